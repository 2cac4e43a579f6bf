import type { Decimal } from "../../engine/decimal";
import { badInput } from "../../messages/error";
import * as say from "../../messages/priceTable";
import type { Version } from "../../tariffs/schema";
import { byCell, figuresOf, isNote, isSentence, rangesOf, textsOf, wordsOf, type Line } from "../printed/line";
import type { Figure } from "../printed/tokens";
import { roleOf, taxMarksIn, taxOf, type Role } from "../printed/vocabulary";
import { hasHeadings, headingsOver } from "./headings";
import type { Layout, Part } from "./parts";
import { cellsOfRows, fillShortRow, type FigureCell } from "./rowCells";

/** One figure for each tier, whichever way the table prints them. */
export interface Column {
  /** From 1, as a clerk picks it. */
  readonly number: number;
  /** Missing for a charge that stands outside the table, which has one value. */
  readonly part?: Part;
  /** The title of its part. */
  readonly title: string;
  readonly heading: string;
  readonly role?: Role;
  readonly tax?: Version["tax"];
  readonly values: readonly (Decimal | undefined)[];
}

type Draft = Omit<Column, "number">;

const MOST_COLUMNS = 400;
const OUTSIDE_ROLES: readonly (Role | undefined)[] = ["basic", "equipment", "flow", "daytime", "night", "adjustment"];
export const UNIT_ROLES: readonly (Role | undefined)[] = ["unit", "adjusted", "base"];

/** The table's columns, and the lines with figures that gave none. */
export function findColumns(lines: readonly Line[], { parts, outside }: Layout): { columns: Column[]; unused: Line[] } {
  const legend = (aside: Figure["aside"]): string =>
    lines.find(({ text }) => (aside === "(" ? /(?:\( ?\)|かっこ|カッコ|括弧) ?(?:内|は)/ : /^※ ?(?:印|は)/).test(text))
      ?.text ?? "";
  const legends = { "(": legend("("), "※": legend("※") };

  let headed: readonly Line[] = [];
  const inParts = parts.flatMap((part) => {
    if (headed.length === 0 || hasHeadings(part.above)) headed = part.above;
    return withShapeRoles(partColumns(part, headed, legends), headed);
  });
  const beside = outside.map((line) => outsideColumns(line, parts[0]?.above ?? [], legends));
  const drafts = [...inParts, ...beside.flat()];
  if (drafts.length > MOST_COLUMNS) throw badInput(say.tooManyColumns(MOST_COLUMNS));
  return {
    columns: withTaxPairs(drafts).map((draft, index) => ({ ...draft, number: index + 1 })),
    unused: outside.filter((_, index) => beside[index]?.length === 0),
  };
}

type Legends = Readonly<Record<"(" | "※", string>>;

function partColumns(part: Part, above: readonly Line[], legends: Legends): Draft[] {
  const { tiers } = part;
  for (const row of tiers.flatMap(({ rows }) => rows)) assertReadable(row, above);
  const cells = tiers.map(({ rows }) => cellsOfRows(rows));
  const title = titleOf(part);
  return (cells[0] ?? []).flatMap((_, position) => {
    const lines = tiers.flatMap(({ rows }) => rows[position] ?? []);
    const { grid, headings } = lineUp(
      lines,
      cells.map((rows) => rows[position] ?? []),
      above,
    );
    return headings.flatMap((heading, index) => {
      const down = grid.map((row) => row[index]);
      const filled = down.filter((cell) => cell?.figures[0]?.value !== undefined);
      const shape = (cell: FigureCell | undefined): string => `${roleOf(cell?.lead ?? "")} ${cell?.figures.length}`;
      const odd = lines[down.findIndex((cell) => filled.includes(cell) && shape(cell) !== shape(filled[0]))];
      if (odd) throw badInput(say.columnsDoNotLineUp(odd));
      return cellColumns(down, heading, legends).map((draft) => ({ ...draft, part, title }));
    });
  });
}

function titleOf({ above, tiers: [first] }: Part): string {
  const tokens = first?.line.tokens ?? [];
  const start = tokens.findIndex(({ kind }) => kind !== "word");
  const titles = above.filter((line) => !isNote(line) && !hasHeadings([line])).slice(-2);
  const short = titles.filter((line) => byCell(line.tokens).length === 1 || !line.width).map(wordsOf);
  return [...short, wordsOf({ tokens: tokens.slice(0, start) })].join(" ").trim();
}

// A word with a digit in it, among the figures, is a mistyped figure.
function assertReadable(line: Line, above: readonly Line[]): void {
  const mistyped = textsOf(line, "word").find((word) => /^[\d.,OolI]*\d[\d.,OolI]*円?$|^03/.test(word));
  const unreadable = textsOf(line, "unreadable")[0] ?? mistyped;
  if (unreadable) throw badInput(say.notAnAmount(line, unreadable));
  // More cells than headings: a comma inside a figure has split it.
  const widths = above.flatMap((heading) => (hasHeadings([heading]) ? (heading.width ?? []) : []));
  const splitsThousands = /(?:^|\t)\d{1,3}\t\d{3}(?:\.\d+)?円?(?:\t|$)/.test(line.text);
  if (splitsThousands && above.length === 1 && widths.some((width) => (line.width ?? 0) > width)) {
    throw badInput(say.columnsDoNotLineUp(line));
  }
}

function lineUp(
  lines: readonly Line[],
  rows: readonly FigureCell[][],
  above: readonly Line[],
): { grid: (FigureCell | undefined)[][]; headings: string[] } {
  const place = (line: Line): string => `${line.width} ${rangesOf(line)[0]?.column}`;
  const isGrid = lines[0]?.width !== undefined && new Set(lines.map(place)).size === 1;
  const sharesCells = rows.some((row) => new Set(row.map(({ column }) => column)).size < row.length);
  if (isGrid && !sharesCells) {
    const columns = [...new Set(rows.flat().map(({ column }) => column))].sort((a, b) => a - b);
    const grid = rows.map((row) => columns.map((column) => row.find((cell) => cell.column === column)));
    return { grid, headings: headingsOver(above, columns, true) ?? columns.map(() => "") };
  }
  const full = rows.reduce((longest, row) => (row.length > longest.length ? row : longest));
  const columns = full.map(({ column }) => column);
  const inGrid = lines[rows.indexOf(full)]?.width !== undefined && !sharesCells;
  const headings = headingsOver(above, columns, inGrid) ?? columns.map(() => "");
  const roles = full.map(({ lead }, index) => roleOf(lead) ?? roleOf(headings[index] ?? ""));
  const grid = lines.map((line, index) => {
    const row = rows[index] ?? [];
    return row.length === full.length ? row : fillShortRow(line, row, full, roles);
  });
  return { grid, headings };
}

function cellColumns(
  down: readonly (FigureCell | undefined)[],
  over: string,
  legends: Legends,
): Omit<Draft, "title">[] {
  const model = down.find((cell) => cell?.figures[0]?.value) ?? down.find(Boolean);
  const lead = model?.lead ?? "";
  const inHeading = /税込.*税[抜別]/.test(over) ? ["税込", "税抜"] : ["税抜", "税込"];
  return (model?.figures ?? []).map(({ mark, aside }, index, figures) => {
    const legend = aside ? legends[aside].replace(/^※/, "") : "";
    const byOrder = figures.length === 2 && taxMarksIn(over).length === 2 ? inHeading[index] : undefined;
    const values = down.map((cell) => cell?.figures[index]?.value);
    const own = roleOf(lead);
    return {
      heading: [lead.includes(over) ? "" : over, lead, aside === "(" ? "( )" : aside, mark, legend]
        .filter(Boolean)
        .join(" "),
      role: own && !(own === "unit" && UNIT_ROLES.includes(roleOf(over))) ? own : roleOf(over),
      tax: [mark, legend, byOrder ?? "", lead, over].map(taxOf).find(Boolean),
      values,
    };
  });
}

function outsideColumns(line: Line, above: readonly Line[], legends: Legends): Draft[] {
  const [cells = []] = cellsOfRows([line]);
  const isProse = isNote(line) || isSentence(line);
  const isLostRow = wordsOf(line) === "" || textsOf(line, "label").length > 0;
  const hasPrices = cells.some(({ lead }) => UNIT_ROLES.includes(roleOf(lead)));
  if (
    !isProse &&
    (isLostRow || hasPrices) &&
    rangesOf(line).length === 0 &&
    figuresOf(line).some(({ value }) => value)
  ) {
    throw badInput(say.lineNotUnderstood(line));
  }
  if (/[=×]/.test(line.text) || rangesOf(line).length > 0) return [];
  const columns = cells.map(({ column }) => column);
  const headings = cells.length > 1 ? headingsOver(above, columns, line.width !== undefined) : undefined;
  return cells
    .flatMap((cell, index) => cellColumns([cell], headings?.[index] ?? "", legends))
    .filter(({ role }) => OUTSIDE_ROLES.includes(role))
    .map((draft) => ({ ...draft, title: "" }));
}

// With no headings at all, a basic charge is known by rising from tier to tier while the unit price falls.
function withShapeRoles(drafts: readonly Draft[], above: readonly Line[]): readonly Draft[] {
  if (hasHeadings(above) || drafts.some(({ role }) => role)) return drafts;
  const rises = ({ values }: Draft, sign: number): boolean =>
    values.every((value, index) => !value || (values[index - 1] ?? value).cmp(value) * sign <= 0);
  const last = ({ values }: Draft): Decimal | undefined => values.filter(Boolean).at(-1);
  const [first, second, ...more] = drafts;
  if (!first || more.length > 0 || first.values.length < 2) return drafts;
  if (!second) return [{ ...first, role: rises(first, -1) ? "unit" : undefined }];
  const fits = (basic: Draft, unit: Draft): boolean =>
    rises(basic, 1) && rises(unit, -1) && (last(basic)?.gt(last(unit) ?? Infinity) ?? false);
  if (fits(first, second))
    return [
      { ...first, role: "basic" },
      { ...second, role: "unit" },
    ];
  return fits(second, first)
    ? [
        { ...first, role: "unit" },
        { ...second, role: "basic" },
      ]
    : drafts;
}

// Suppliers bracket either figure of a pair, so only the arithmetic tells which one holds the tax.
function withTaxPairs(drafts: readonly Draft[]): Draft[] {
  const holdsTax = (gross: Draft, net: Draft): boolean =>
    gross.values.some((value) => value?.gt(10)) &&
    ["1.1", "1.08", "1.05"].some((factor) =>
      gross.values.every((value, index) => {
        const other = net.values[index];
        if (!value || !other) return value === other;
        return other
          .times(factor)
          .minus(value)
          .abs()
          .lt(value.isInteger() ? 1 : "0.011");
      }),
    );
  const name = ({ heading }: Draft): string => heading.replace(/\( \).*|\s/g, "");
  return drafts.map((draft) => {
    const twins = drafts.filter((other) => other !== draft && other.part === draft.part && name(other) === name(draft));
    if (twins.some((other) => holdsTax(draft, other))) return { ...draft, tax: "included" };
    return twins.some((other) => holdsTax(other, draft)) ? { ...draft, tax: "excluded" } : draft;
  });
}
