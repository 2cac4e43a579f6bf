import type { Plan } from "./schema";

const GENERAL_PLAN_NAMES = ["一般", "一般契約", "一般料金", "一般料金契約", "general"];

/** What is left of a name once the spellings that make no difference are gone. */
export function nameKey(name: string): string {
  const key = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/株式会社|\(株\)|[\s\u200b()[\]{}「」『』【】〔〕〈〉《》・_‐−-]/g, "")
    .replace("契約料金", "契約")
    .replace(/第(?=\d種)/, "");
  return GENERAL_PLAN_NAMES.includes(key) ? "general" : key;
}

export type Named = Pick<Plan, "id" | "name" | "aliases">;

/** Every key that a supplier or plan answers to. Notices often print a nickname after the name. */
export function nameKeys({ id, name, aliases = [] }: Named): string[] {
  return [...new Set([id, name, ...aliases, ...aliases.map((alias) => name + alias)].map(nameKey))];
}
