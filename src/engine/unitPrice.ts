import type { Decimal } from "./decimal";
import { round, type Rounded, type Rounding } from "./rounding";

/** Always from the base price, never from last month's, so that roundings cannot pile up. */
export function unitPrice(base: Decimal, adjustment: Decimal, subsidy: Decimal, rounding: Rounding): Rounded {
  return round(base.plus(adjustment).minus(subsidy), rounding);
}

/** The subsidy is announced with tax; a tariff priced without tax deducts this instead. */
export function subsidyWithoutTax(subsidy: Decimal, taxRate: Decimal, rounding: Rounding): Rounded {
  return round(subsidy.div(taxRate.plus(1)), rounding);
}

/** A price without tax as notices display it with tax. Bills are never computed from it. */
export function displayPriceWithTax(price: Decimal, taxRate: Decimal, rounding: Rounding): Decimal {
  return round(price.times(taxRate.plus(1)), rounding).value;
}
