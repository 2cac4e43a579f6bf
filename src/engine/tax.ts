import type { Decimal } from "./decimal";
import { round, type Rounded, type Rounding } from "./rounding";

export interface TaxRule {
  readonly rate: Decimal;
  /** Whether the tariff's prices already hold the tax. */
  readonly included: boolean;
  readonly rounding: Rounding;
}

export interface Taxed {
  readonly net: Decimal;
  readonly tax: Rounded;
  readonly total: Decimal;
}

interface Share {
  /** Left out where it is 1. */
  readonly part?: Decimal;
  readonly whole: Decimal;
}

const shares = new WeakMap<Decimal, Share>();

/** rate ÷ (1 + rate) in whole numbers, 1 in 11 for 10%: decimal.js divides by those several times faster. */
function taxShare(rate: Decimal): Share {
  let share = shares.get(rate);
  if (!share) {
    const scale = 10 ** rate.decimalPlaces();
    const part = rate.times(scale);
    shares.set(rate, (share = { part: part.eq(1) ? undefined : part, whole: rate.plus(1).times(scale) }));
  }
  return share;
}

/** Only an explanation needs the digits that are cut off, and they are the slowest part of a bill. */
class WholeQuotient implements Rounded {
  readonly value: Decimal;

  constructor(
    private readonly dividend: Decimal,
    private readonly divisor: Decimal,
    readonly rule: Rounding,
  ) {
    this.value = dividend.divToInt(divisor);
  }

  get exact(): Decimal {
    return this.dividend.div(this.divisor);
  }
}

/** Splits the tax out of an amount that holds it, or adds it to one that does not. */
export function applyTax(amount: Decimal, { rate, included, rounding }: TaxRule): Taxed {
  if (included) {
    const { part, whole } = taxShare(rate);
    const dividend = part ? amount.times(part) : amount;
    const isCutToYen = rounding.step === "1" && rounding.mode === "down";
    const tax = isCutToYen ? new WholeQuotient(dividend, whole, rounding) : round(dividend.div(whole), rounding);
    return { net: amount.minus(tax.value), tax, total: amount };
  }
  const tax = round(amount.times(rate), rounding);
  return { net: amount, tax, total: amount.plus(tax.value) };
}
