import { ExcelError } from "./excelError";

export type Value = string | number | boolean;

/** What a cell holds once Excel has interpreted what was typed or written into it. */
export type Entry = { formula: string } | { value: Value; impliedFormat?: string };

export const GENERAL = "General";
const TEXT_FORMAT = "@";
const MAX_TEXT_LENGTH = 32_767;
const MAX_FORMULA_LENGTH = 8_192;
const DAY_MS = 86_400_000;
const YEAR_BEFORE_REIWA = 2018;

export function dateSerial(year: number, month: number, day: number, date1904: boolean): number {
  const dayZero = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (Date.UTC(year, month - 1, day) - dayZero) / DAY_MS;
}

const DATE_SHAPES: [RegExp, string][] = [
  [/^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)$/, "m/d/yyyy"],
  [/^(?<year>\d{4})[-/](?<month>\d\d?)$/, "mmm-yy"],
  [/^(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日$/, 'yyyy"年"m"月"d"日"'],
  [/^(?<year>\d{4})年(?<month>\d\d?)月$/, 'yyyy"年"m"月"'],
  [/^(?:R|令和)(?<reiwa>\d\d?)[./年](?<month>\d\d?)[./月](?<day>\d\d?)日?$/, "m/d/yyyy"],
  [/^(?<month>\d\d?)[-/月](?<day>\d\d?)日?$/, 'm"月"d"日"'],
];

function asDate(text: string, date1904: boolean): Entry | null {
  for (const [shape, impliedFormat] of DATE_SHAPES) {
    const parts = shape.exec(text)?.groups;
    if (!parts) continue;
    const year = parts.reiwa ? YEAR_BEFORE_REIWA + Number(parts.reiwa) : Number(parts.year ?? new Date().getFullYear());
    const [month, day] = [Number(parts.month), Number(parts.day ?? 1)];
    const exists = new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1;
    const value = dateSerial(year, month, day, date1904);
    return exists && value > 0 ? { value, impliedFormat } : null;
  }
  return null;
}

function asNumber(text: string): Entry | null {
  const shape = /^([-+]?)[¥$]?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?(?:e[-+]?\d{1,2})?|\.\d+)(%?)$/i;
  const [, sign, digits, percent] = shape.exec(text.replace(/^\((.*)\)$/, "-$1")) ?? [];
  if (!digits) return null;
  // Excel keeps 15 digits, which is how long customer numbers get spoilt.
  const value = Number((Number(sign + digits.replaceAll(",", "")) / (percent ? 100 : 1)).toPrecision(15));
  if (percent) return { value, impliedFormat: "0%" };
  return digits.includes(",") ? { value, impliedFormat: "#,##0" } : { value };
}

function asFormula(formula: string): Entry {
  const code = formula.replace(/"[^"]*"|'[^']*'/g, "_");
  const balanced = !code.includes('"') && code.split("(").length === code.split(")").length;
  if (balanced && formula.length <= MAX_FORMULA_LENGTH) return { formula };
  throw new ExcelError("InvalidArgument", `${formula.slice(0, 80)} is not a valid formula.`);
}

/** Text becomes a formula, number, date or boolean wherever it can, unless the format or an apostrophe protects it. */
export function interpret(input: Value, numberFormat: string, date1904: boolean): Entry {
  if (typeof input !== "string") return { value: input };
  if (input.length > MAX_TEXT_LENGTH) throw new ExcelError("InvalidArgument", "A cell holds 32,767 characters.");
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (numberFormat === TEXT_FORMAT) return { value: input };
  if (/^=./s.test(input)) return asFormula(input);
  const text = input.normalize("NFKC").trim();
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  const converted = asNumber(text) ?? asDate(text, date1904);
  if (converted) return converted;
  return /^[-+][^-+]/.test(input) ? asFormula(`=${input}`) : { value: input };
}
