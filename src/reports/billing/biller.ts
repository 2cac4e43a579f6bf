import { toNumber } from "../../engine/decimal";
import type { Month } from "../../engine/month";
import { isBlank, plainText, type Cell } from "../../input/cell";
import type { Context } from "../../input/context";
import type { QuantityCells } from "../../input/quantities";
import { quoteUnder } from "../../input/quote";
import { usageReader } from "../../input/readings/meter";
import { overlookedChecker } from "../../input/readings/overlooked";
import { periodReader, type RowPeriod } from "../../input/readings/period";
import { monthReader, planReader, type Defaults } from "../../input/readings/plan";
import { remembered, rememberedOnRepeat } from "../../input/remembered";
import { assertNoErrorCell, cellAt, rowReader, type RowCells } from "../../input/readings/row";
import { rowClassifier } from "../../input/readings/rowKind";
import { hasSameColumns, type Layout, type SourceRow } from "../../input/readings/table";
import { attempt, badInput, GasbillError } from "../../messages/error";
import { tooFewFields, tooManyFields } from "../../messages/files";
import * as say from "../../messages/readings";
import type { Text } from "../../messages/text";
import type { PricedPlan } from "../../tariffs/pricedPlan";
import { checkAgainstBilled, checkAgainstLastUsage } from "./checks";
import { repeatFinder } from "./repeats";
import type { BilledRow, Priced, RunRow } from "./rows";
import { twinFinder } from "./twins";

// Excel saves a number of twelve digits or more to CSV as it shows it.
const ROUNDED_BY_EXCEL = /^\d(\.\d+)?E\+\d+$/;
// A customer number that cannot be a label, a blank sent as 0, or rounded.
const ORDINARY_NUMBER = /^[A-Z]{0,3}[0-]*[1-9][\d-]*$/;

/** The one billing run behind GASBILLS, the pane and the command line. Give it a table's rows in order. */
export function createBiller(
  context: Context,
  layout: Layout,
  defaults: Defaults = {},
  expectedRows = 0,
): (source: SourceRow) => RunRow {
  const { columns, titleMonth } = layout;
  const readRow = rowReader(context, columns);
  const classify = rowClassifier(context, layout);
  const checkFields = fieldChecker(layout);
  const planOf = planReader(context, columns, defaults);
  const monthOf = monthReader(context, columns, defaults);
  const periodOf = periodReader(context, columns);
  const usageOf = usageReader(context, columns);
  const checkOverlooked = overlookedChecker(context, layout);
  const price = pricer(context);
  const firstLineOf = repeatFinder(expectedRows);
  const twinSlotOf = twinFinder(layout);
  const namesCustomers = columns.customer !== undefined || columns.name !== undefined;
  let otherTable: Text | undefined;

  const repeatWarnings = (customer: string, month: Month, line: number): Text[] | undefined => {
    const firstLine = customer && firstLineOf(comparable(customer), month, line);
    return firstLine ? [say.repeatedCustomer(firstLine)] : undefined;
  };

  const bill = ({ line, cells, damage }: SourceRow): RunRow => {
    const row = readRow(cells);
    const kind = classify(row, cells);
    if (kind === "header") otherTable = hasSameColumns(layout, cells) ? undefined : say.headerChanged(line);
    if (kind && (!damage || kind === "total")) return { kind, line, cells };

    const customer = textOf(row.customer);
    const name = textOf(row.name);
    const warnings: Text[] = [];
    let month: Month | undefined;
    try {
      if (damage) throw badInput(damage);
      if (otherTable) throw badInput(otherTable);
      checkFields(cells, warnings);
      // With no plan of its own either, it may be a total that has no label.
      if (namesCustomers && !customer && !name && row.plan === undefined) throw badInput(say.nobodysRow);
      const period = periodOf(row, warnings);
      const { previousDate, currentDate } = period;
      month = monthOf(row, currentDate);
      if (currentDate && !currentDate.startsWith(month)) warnings.push(say.dateOutsideMonth(currentDate, month));
      if (titleMonth && titleMonth !== month && row.month === undefined && !currentDate) {
        warnings.push(say.titleNamesOtherMonth(titleMonth, month));
      }
      checkOverlooked(cells, month, period.event, warnings);
      if (ROUNDED_BY_EXCEL.test(customer)) warnings.push(say.customerRounded(customer));
      warnings.push(...(repeatWarnings(customer, month, line) ?? []));

      const plan = planOf(row, month);
      const read = usageOf(row, plan.version.resolution, period.event === "start", warnings);
      const priced = price(plan, read.usage, period, row);
      checkAgainstLastUsage(priced, row.lastUsage, warnings);
      const reconciliation = checkAgainstBilled(context, priced, row.billed, warnings);
      const { quote, usage, total, tax } = priced;
      const { previous, current, oldMeterUsage } = read;
      // prettier-ignore
      return {
        kind: "billed", line, cells, customer, name, warnings, quote, usage, total, tax,
        previous, current, oldMeterUsage, previousDate, currentDate, reconciliation, twin: undefined,
      } satisfies BilledRow;
    } catch (error) {
      if (!(error instanceof GasbillError)) throw error;
      const { text } = attempt(() => assertNoErrorCell(row)) ?? error;
      const supplier = row.supplier ?? defaults.supplier;
      return { kind: "failed", line, cells, customer, name, warnings, supplier, month, error: text };
    }
  };

  return (source) => {
    const { line, cells, damage } = source;
    const customer = textOf(cellAt(cells, columns.customer));
    const isOrdinary = !damage && !otherTable && (!namesCustomers || ORDINARY_NUMBER.test(customer));
    const slot = isOrdinary ? twinSlotOf(cells) : undefined;
    const twin = slot?.row;
    if (twin && twin.cells.length === cells.length) {
      const name = textOf(cellAt(cells, columns.name, context.zeroMayBeBlank));
      const warnings = repeatWarnings(customer, twin.quote.priced.month, line) ?? twin.warnings;
      return { ...twin, line, cells, customer, name, warnings, twin };
    }
    const row = bill(source);
    // Only from the second visit, for the reason given at `rememberedOnRepeat`.
    if (slot && slot.visits > 1 && row.kind === "billed" && row.warnings.length === 0) slot.row = row;
    return row;
  };
}

function textOf(cell: Cell): string {
  return cell === undefined ? "" : String(cell).trim();
}

function comparable(customer: string): string {
  return /[^ -~]/.test(customer) ? plainText(customer) : customer;
}

/** In a text file, a stray or missing comma shifts every later value into the wrong column. */
function fieldChecker({ headings, fields }: Layout): (cells: readonly Cell[], warnings: Text[]) => void {
  if (fields === undefined) return () => undefined;
  const headed = headings.map(Boolean).lastIndexOf(true) + 1;
  return (cells, warnings) => {
    if (cells.length === headed) return;
    if (cells.length < headed) warnings.push(tooFewFields(cells.length, headed));
    else if (cells.length > fields || !cells.slice(headed).every(isBlank)) {
      throw badInput(tooManyFields(cells.length, headed));
    }
  };
}

/** Prices each distinct set of inputs once. Rows with contracted quantities are few, and each is priced by itself. */
function pricer(context: Context): (plan: PricedPlan, usage: Cell, period: RowPeriod, row: RowCells) => Priced {
  const price = (plan: PricedPlan, cells: QuantityCells): Priced => {
    const quote = quoteUnder(context, plan, cells);
    const { total, tax } = quote.bill;
    return { quote, usage: toNumber(quote.quantities.usage), total: toNumber(total), tax: toNumber(tax.value) };
  };
  const known = remembered((plan: PricedPlan) =>
    remembered((days: number | undefined) => rememberedOnRepeat((usage: Cell) => price(plan, { usage, days }))),
  );
  return (plan, usage, { days, event }, { flow, daytime, night, equipment }) => {
    const isPlain = event === "regular" && equipment === undefined && plan.rates.contractPrices.length === 0;
    return isPlain ? known(plan)(days)(usage) : price(plan, { usage, days, event, flow, daytime, night, equipment });
  };
}
