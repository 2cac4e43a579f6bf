import { Decimal, ZERO } from "./decimal";
import { round, type Rounded, type Rounding } from "./rounding";

/** What the rate applies to: the charge after or before its rounding, or the charge at base unit prices. */
export const DISCOUNT_BASES = ["rounded", "unrounded", "withoutAdjustment"] as const;
export type DiscountBase = (typeof DISCOUNT_BASES)[number];

export interface DiscountRule {
  readonly rate: Decimal;
  readonly on: DiscountBase;
  readonly rounding: Rounding;
  readonly cap?: Decimal;
  readonly atZeroUsage: boolean;
}

export interface Discount {
  readonly rule: DiscountRule;
  readonly base: Decimal;
  readonly uncapped: Rounded;
  readonly limitedBy?: "cap" | "zeroUsage";
  readonly amount: Decimal;
}

export function discountOn(base: Decimal, usage: Decimal, rule: DiscountRule): Discount {
  const uncapped = round(Decimal.max(base, ZERO).times(rule.rate), rule.rounding);
  if (usage.isZero() && !rule.atZeroUsage) return { rule, base, uncapped, limitedBy: "zeroUsage", amount: ZERO };
  if (rule.cap?.lt(uncapped.value)) return { rule, base, uncapped, limitedBy: "cap", amount: rule.cap };
  return { rule, base, uncapped, amount: uncapped.value };
}
