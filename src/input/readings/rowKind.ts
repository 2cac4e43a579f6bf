import { isBlank, isBlankOrZero, plainText, type Cell } from "../cell";
import type { Context } from "../context";
import { columnOf } from "./columns";
import type { RowCells } from "./row";
import type { Layout } from "./table";

// A word before the label needs a space after it: 山田設計 is a customer.
const TOTAL_LABEL =
  /^[[(【<*-]*\s*(?:\S+\s+)?(?:総?\s*合\s*計|総\s*計|小\s*計|計|(?:grand|sub)?[ -]?totals?|sum)\s*:?\s*(?:\(?[\d,]+\s*[件名戸]\)?)?\s*[\])】>*-]*$/i;
const COUNT = /^[\d,]+\s*[件名戸]$/;
const LONGEST_LABEL = 40;

function matches(pattern: RegExp, cell: Cell): boolean {
  return typeof cell === "string" && cell.length <= LONGEST_LABEL && pattern.test(plainText(cell));
}

/** A total has a label, and nothing that only a customer has: somebody named 計 still has a number, a plan or a date. */
function isTotal({ customer, name, plan, currentDate }: RowCells, cells: readonly Cell[]): boolean {
  const isLabel = (cell: Cell): boolean => matches(TOTAL_LABEL, cell);
  const isNobodys = (cell: Cell): boolean => cell === undefined || isLabel(cell) || matches(COUNT, cell);
  if (![customer, name, plan, currentDate].every(isNobodys)) return false;
  return cells.some(isLabel);
}

/** Tells the rows that are no customer's. Undefined for a customer's. */
export function rowClassifier(
  { zeroMayBeBlank }: Context,
  { columns }: Layout,
): (row: RowCells, cells: readonly Cell[]) => "blank" | "total" | "header" | undefined {
  // In a table of figures alone, a row of zeros may be a customer who used no gas.
  const hasText = [columns.customer, columns.name, columns.supplier, columns.plan].some((at) => at !== undefined);
  const isEmpty = zeroMayBeBlank && hasText ? isBlankOrZero : isBlank;
  return (row, cells) => {
    if (cells.every(isEmpty)) return "blank";
    if (isTotal(row, cells)) return "total";
    return columnOf(row.usage ?? row.current) ? "header" : undefined;
  };
}
