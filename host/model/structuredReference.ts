// Excel writes "this row of a column" as [@Column]; Univer knows only the older Table[[#This Row],[Column]].

const TEXT = /("[^"]*")/;
const SHORT = /([\p{L}\p{N}_.]*)\[@(?:\[([^\]]+)\]|([^\]]+))\]/gu;
const LONG = /([\p{L}\p{N}_.]+)\[\[#This Row\],\[([^\]]+)\]\]/gu;

function outsideText(formula: string, rewrite: (code: string) => string): string {
  return formula
    .split(TEXT)
    .map((part, index) => (index % 2 === 0 ? rewrite(part) : part))
    .join("");
}

/** `ownTable` is the table that the formula's cell lies in, if any. */
export function toLongReferences(formula: string, ownTable: string | undefined): string {
  return outsideText(formula, (code) =>
    code.replace(
      SHORT,
      (_, table, bracketed, bare) => `${table || (ownTable ?? "")}[[#This Row],[${bracketed ?? bare}]]`,
    ),
  );
}

export function toShortReferences(formula: string, ownTable: string | undefined): string {
  return outsideText(formula, (code) =>
    code.replace(
      LONG,
      (_, table, column) =>
        `${table === ownTable ? "" : table}[@${/^[\p{L}\p{N}]+$/u.test(column) ? column : `[${column}]`}]`,
    ),
  );
}
