import { computeBill, type Bill, type Quantities } from "../engine/bill";
import { pricedMonth, type PricedMonth } from "../tariffs/pricedMonth";
import { pricedPlan, type PricedPlan } from "../tariffs/pricedPlan";
import type { Cell } from "./cell";
import { monthOrActive, type Context } from "./context";
import { findPlan, findSupplier } from "./names";
import { readQuantities, type QuantityCells } from "./quantities";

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
  return { priced, quantities, bill: computeBill(priced.rates, quantities) };
}

export function quote(context: Context, cells: BillCells): Quote {
  return quoteUnder(context, readPricedPlan(readPricedMonth(context, cells.supplier, cells.month), cells.plan), cells);
}
