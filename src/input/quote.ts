import { computeBill, type Bill, type Quantities } from "../engine/bill";
import { discountExceedsCharge } from "../messages/catalog";
import { noData } from "../messages/error";
import { memoBy } from "../tariffs/memo";
import { pricedMonth, type PricedMonth } from "../tariffs/pricedMonth";
import { pricedPlan, type PricedPlan } from "../tariffs/pricedPlan";
import { isOmitted, type Cell } from "./cell";
import { monthOrActive, type Context } from "./context";
import { findPlan, findSupplier } from "./names";
import { readQuantities, type QuantityCells } from "./quantities";
import { rememberedOnRepeat } from "./remembered";

/** In GASBILL's order. */
export const BILL_ARGUMENTS = [
  "supplier",
  "plan",
  "usage",
  "month",
  "flow",
  "days",
  "event",
  "daytime",
  "night",
  "equipment",
] as const;

/** GASBILL's arguments, as typed. */
export interface BillCells extends QuantityCells {
  readonly supplier: Cell;
  readonly plan: Cell;
  readonly month?: Cell;
}

/** A bill with all that went into it: the one source of every amount, explanation and report. */
export interface Quote {
  readonly priced: PricedPlan;
  readonly quantities: Quantities;
  readonly bill: Bill;
}

export function readPricedMonth(context: Context, supplier: Cell, month: Cell): PricedMonth {
  return pricedMonth(findSupplier(context.catalog, supplier), monthOrActive(context, month));
}

export function readPricedPlan(priced: PricedMonth, plan: Cell): PricedPlan {
  return pricedPlan(priced, findPlan(priced.supplier, priced.version, plan));
}

export function quoteUnder(context: Context, priced: PricedPlan, cells: QuantityCells): Quote {
  const quantities = readQuantities(context, priced, cells);
  const bill = computeBill(priced.rates, quantities);
  // No tariff says what becomes of a discount that is larger than the charge.
  if (bill.discount && bill.total.lt(0)) throw noData(discountExceedsCharge(priced.plan.name, bill.discount.amount));
  return { priced, quantities, bill };
}

// A column of formulas prices the same few hundred usages over and over.
const quotesByUsage = memoBy((context: Context, priced: PricedPlan) =>
  rememberedOnRepeat((usage: Cell) => quoteUnder(context, priced, { usage })),
);

export function quote(context: Context, cells: BillCells): Quote {
  const priced = readPricedPlan(readPricedMonth(context, cells.supplier, cells.month), cells.plan);
  const isUsageAlone =
    isOmitted(cells.days ?? cells.event ?? cells.equipment) && priced.rates.contractPrices.length === 0;
  return isUsageAlone ? quotesByUsage(context, priced)(cells.usage) : quoteUnder(context, priced, cells);
}
