import { badInput } from "../../messages/error";
import * as say from "../../messages/readings";
import { isBlank, type Cell } from "../cell";
import type { Context } from "../context";
import { parseNumber, UNITS } from "../number";
import { COLUMNS, type Column, type ColumnMap } from "./columns";

/** A row's cells by column. A blank cell and a column that the table lacks are both undefined. */
export type RowCells = Readonly<Record<Column, Cell>>;

const ERROR_CODE = /^#[A-Z][A-Z/0_]+[!?]?$/;
// These are only compared or shown, so an error in one need not hold up the bill.
const NOT_PRICED: readonly Column[] = ["name", "lastUsage", "billed"];

/** Where Excel may have sent 0 for a blank, 0 counts as blank in each column in which it means nothing else. */
export function rowReader({ zeroMayBeBlank }: Context, at: ColumnMap): (cells: readonly Cell[]) => RowCells {
  const filled = (cells: readonly Cell[], index: number | undefined): Cell => {
    const cell = index === undefined ? undefined : cells[index];
    return isBlank(cell) ? undefined : cell;
  };
  const nonZero = (cells: readonly Cell[], index: number | undefined): Cell => {
    const cell = filled(cells, index);
    return cell === 0 && zeroMayBeBlank ? undefined : cell;
  };
  // Spelled out, because an object of one fixed shape is several times faster to build than one filled in a loop.
  return (cells) => ({
    customer: nonZero(cells, at.customer),
    name: nonZero(cells, at.name),
    supplier: nonZero(cells, at.supplier),
    plan: nonZero(cells, at.plan),
    month: nonZero(cells, at.month),
    usage: filled(cells, at.usage),
    previous: filled(cells, at.previous),
    current: filled(cells, at.current),
    digits: nonZero(cells, at.digits),
    oldMeterUsage: nonZero(cells, at.oldMeterUsage),
    previousDate: nonZero(cells, at.previousDate),
    currentDate: nonZero(cells, at.currentDate),
    days: nonZero(cells, at.days),
    event: nonZero(cells, at.event),
    flow: filled(cells, at.flow),
    daytime: filled(cells, at.daytime),
    night: filled(cells, at.night),
    equipment: filled(cells, at.equipment),
    lastUsage: nonZero(cells, at.lastUsage),
    billed: filled(cells, at.billed),
  });
}

export function isErrorCode(cell: Cell): cell is string {
  return typeof cell === "string" && ERROR_CODE.test(cell);
}

/** Names a cell that holds an Excel error, which says more than that `#N/A` is not a number. */
export function assertNoErrorCell(row: RowCells): void {
  for (const column of COLUMNS) {
    const cell = row[column];
    if (isErrorCode(cell) && !NOT_PRICED.includes(column)) throw badInput(say.errorCell(say.columnNames[column], cell));
  }
}

const WHOLE_NUMBER = /^\d{1,15}$/;

/** A cell's number, to show or to compare. Most are whole, and those need no decimal arithmetic. */
export function numberIn(cell: Cell, unit: RegExp = UNITS.volume): number | undefined {
  if (cell === undefined) return undefined;
  if (Number.isInteger(cell) || (typeof cell === "string" && WHOLE_NUMBER.test(cell))) return Number(cell) + 0;
  return parseNumber(cell, unit)?.toNumber();
}
