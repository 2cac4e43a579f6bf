import { parseAddress } from "./address";
import { ExcelError } from "./excelError";

interface Named {
  readonly name: string;
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function unusedName(stem: string, taken: readonly Named[]): string {
  for (let number = taken.length + 1; ; number++) {
    if (!taken.some(({ name }) => sameName(name, stem + number))) return stem + number;
  }
}

function checkUnused(name: string, taken: readonly Named[]): void {
  if (taken.some((other) => sameName(other.name, name))) {
    throw new ExcelError("ItemAlreadyExists", `The name "${name}" is taken.`);
  }
}

export function checkSheetName(name: string, others: readonly Named[]): void {
  // Japanese Excel refuses the full-width forms of these characters too, and reserves 履歴.
  const forbidden = /[:\\/?*[\]：￥／？＊［］]|^'|'$|^(history|履歴)$/i;
  if (name.length === 0 || name.length > 31 || forbidden.test(name)) {
    throw new ExcelError("InvalidArgument", `"${name}" is not a valid sheet name.`);
  }
  checkUnused(name, others);
}

/** For defined names and tables. */
export function checkIdentifier(name: string, others: readonly Named[]): void {
  if (!/^[\p{L}_\\][\p{L}\p{N}_.]{0,254}$/u.test(name) || parseAddress(name)) {
    throw new ExcelError("InvalidArgument", `"${name}" is not a valid name.`);
  }
  checkUnused(name, others);
}
