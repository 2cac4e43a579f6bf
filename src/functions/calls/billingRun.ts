import { numberRows, readLayout, HEADER_WITHIN_ROWS } from "../../input/readings/table";
import { remembered } from "../../input/remembered";
import * as say from "../../messages/billingRun";
import { badInput } from "../../messages/error";
import { sentences, type Language } from "../../messages/text";
import { createBiller } from "../../reports/billing/biller";
import { ROW_LIMITS } from "../../reports/billing/limits";
import { listColumns, plainListValue, type ListColumn, type ListKey } from "../../reports/billing/listColumns";
import { isListed, type ListedRow } from "../../reports/billing/rows";
import { addRow, noTotals, summaryOf, type Totals } from "../../reports/billing/totals";
import type { Grid } from "../../reports/grid";
import { cellsOf, single, type Argument, type CallContext } from "../arguments";

/** A header, then a row for each further row of the table, so that the two line up side by side. */
export function gasBills(context: CallContext, table: Argument, supplier?: Argument, month?: Argument): Grid {
  if (Array.isArray(table) && table.length > ROW_LIMITS.inMemory + HEADER_WITHIN_ROWS) {
    throw badInput(say.tooManyRows(ROW_LIMITS.inMemory, sentences(say.notWholeColumns, say.useCommandLine)));
  }
  // Converted row by row: a copy of the whole table would cost as much as billing it.
  const rows: readonly Argument[] = Array.isArray(table) ? table : [table];
  const { layout, header } = readLayout(numberRows(rows.slice(0, HEADER_WITHIN_ROWS).map(cellsOf)));
  const zeroMayBeBlank = context.zeroMayBeBlank && !holdsNull(table);
  const defaults = { supplier: single(supplier), month: single(month) };
  const bill = createBiller({ ...context, zeroMayBeBlank }, layout, defaults, rows.length);
  const columns = listColumns(layout, context.language, { brief: true });

  const lineOf = lineMaker(columns);

  const totals = noTotals();
  const totalRows: number[] = [];
  const grid: Grid = rows.map((given, index) => {
    const row = index > header ? bill({ line: index + 1, cells: cellsOf(given) }) : undefined;
    if (row) addRow(totals, row);
    if (row?.kind === "total") totalRows.push(index);
    return row && isListed(row) ? lineOf(row) : columns.map(() => "");
  });
  grid[0] = columns.map(({ heading }) => heading);
  // Beside a subtotal, the whole table's total would mislead.
  const [totalRow, ...subtotals] = totalRows;
  if (totalRow && subtotals.length === 0) grid[totalRow] = totalLine(columns, totals, context.language);
  return grid;
}

/** A twin's line is copied, which is several times faster than asking each column again. */
function lineMaker(columns: readonly ListColumn[]): (row: ListedRow) => Grid[number] {
  const make = (row: ListedRow): Grid[number] => columns.map(({ value }) => plainListValue(value(row)));
  const twinsLine = remembered(make);
  const [customer, name] = ["customer", "name"].map((key) => columns.findIndex((column) => column.key === key)) as [
    number,
    number,
  ];
  return (row) => {
    if (row.kind === "failed" || !row.twin || row.warnings.length > 0) return make(row);
    const line = twinsLine(row.twin).slice();
    line[customer] = row.customer;
    line[name] = row.name;
    return line;
  };
}

/** An Excel that sent one blank cell as null sends all of them so, and its zeros are real. */
function holdsNull(table: Argument): boolean {
  return Array.isArray(table) && table.some((row) => Array.isArray(row) && row.includes(null));
}

/** In words, so that a SUM over the column of bills does not count them twice. */
function totalLine(columns: readonly ListColumn[], totals: Totals, language: Language): string[] {
  const line: Partial<Record<ListKey, string>> = {
    customer: say.grandTotal[language],
    remarks: sentences(...summaryOf({ ...totals, totalRows: 0 }))[language],
  };
  return columns.map(({ key }) => (key && line[key]) ?? "");
}
