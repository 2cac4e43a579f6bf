import type { GasKind, Supplier } from "../../tariffs/schema";

// As each supplier's notice of June 2026 prints it.
const PUBLISHED = new Map([
  ["echizen", "47"],
  ["hokuriku-ojiya", "33"],
]);

const ROUND_FIGURES: Record<GasKind, string> = { city: "30", community: "10", lpg: "10" };

/** The m³ of a standard household's month that a form starts from. */
export function standardUsage({ id, gas }: Pick<Supplier, "id" | "gas">): { usage: string; published: boolean } {
  return { usage: PUBLISHED.get(id) ?? ROUND_FIGURES[gas], published: PUBLISHED.has(id) };
}
