import { strFromU8, unzipSync } from "fflate";

export type Values = (string | number | undefined)[][];

export function xlsxParts(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, content]) => [path, strFromU8(content)]));
}

export function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", "#10": "\n" };

function unescaped(xml: string): string {
  return xml
    .replace(/&(\w+|#10);/g, (_, name) => ENTITIES[name])
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

function textIn(xml: string): string {
  return [...xml.matchAll(/<t(?: [^>]*)?>([^<]*)<\/t>/g)].map(([, text]) => unescaped(text)).join("");
}

/** The names, stored values and formulas of a file's sheets. */
export function readXlsx(bytes: Uint8Array): { name: string; values: Values; formulas: Values }[] {
  const parts = xlsxParts(bytes);
  const shared = (parts["xl/sharedStrings.xml"] ?? "").split("</si>").map(textIn);
  return [...parts["xl/workbook.xml"].matchAll(/<sheet name="([^"]*)"/g)].map(([, name], index) => {
    const [values, formulas]: Values[] = [[], []];
    const cells = parts[`xl/worksheets/sheet${index + 1}.xml`].matchAll(/<c r="([A-Z]+)(\d+)"([^>/]*)>(.*?)<\/c>/gs);
    for (const [, letters, line, attributes, content] of cells) {
      const row = Number(line) - 1;
      const column = columnNumber(letters);
      const type = / t="(\w+)"/.exec(attributes)?.[1] ?? "n";
      const stored = /<v>([^<]*)<\/v>/.exec(content)?.[1];
      const formula = /<f(?: [^>]*)?>([^<]*)<\/f>/.exec(content)?.[1];
      if (formula) (formulas[row] ??= [])[column] = `=${unescaped(formula)}`;
      values[row] ??= [];
      if (type === "inlineStr") values[row][column] = textIn(content);
      else if (type === "s") values[row][column] = shared[Number(stored)];
      else if (stored !== undefined) values[row][column] = type === "n" ? Number(stored) : unescaped(stored);
    }
    return { name: unescaped(name), values, formulas };
  });
}
