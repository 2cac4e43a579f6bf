import { Decimal, ZERO } from "../../engine/decimal";
import type { DiscountRule } from "../../engine/discount";
import { blockUsages, usageOf } from "./chargeSteps";
import { exact, rounded, roundedTo, sumOf, type ExactTerm, type Term } from "./exact";
import { cellOf, priceAt, productOf, tierPrice, type PlanSetting, type Step } from "./step";

// With more, the product of a base and a rate would be exact only for discounts below a million yen.
const MOST_PLACES_IN_ONE_PRODUCT = 7;

export interface ChargeLines {
  readonly basic: Term;
  readonly volume: Term;
  readonly equipment?: Term;
}

export function discountSteps(setting: PlanSetting, rule: DiscountRule, lines: ChargeLines): Step[] {
  const base: Step & Term = {
    column: "discountBase",
    ...discountBase(setting, rule, lines),
    value: ({ bill }) => Decimal.max(bill.discount?.base ?? ZERO, ZERO),
  };
  const product = timesRate(cellOf(base), priceAt(setting, "discountRate"), rule);
  const capped = rule.cap ? `MIN({uncappedDiscount},${setting.cells("discountCap")})` : "{uncappedDiscount}";
  return [
    base,
    {
      column: "uncappedDiscount",
      ...rounded(product, rule.rounding),
      value: ({ bill }) => bill.discount?.uncapped.value ?? ZERO,
    },
    {
      column: "discount",
      formula: rule.atZeroUsage ? capped : `IF({billedUsage}=0,0,${capped})`,
      value: ({ bill }) => bill.discount?.amount ?? ZERO,
    },
  ];
}

function discountBase(setting: PlanSetting, { on }: DiscountRule, lines: ChargeLines): Term | ExactTerm {
  const { basic, volume, equipment } = lines;
  switch (on) {
    case "rounded":
      if (!equipment) return { formula: "{charge}", places: 0 };
      return exact({ formula: `MAX(0,{charge}-${equipment.formula})`, places: equipment.places });
    case "unrounded":
      return exact(sumOf([basic, volume]));
    case "withoutAdjustment":
      return exact(sumOf([basic, ...volumeAtBasePrices(setting)]));
  }
}

function volumeAtBasePrices(setting: PlanSetting): Term[] {
  if (setting.priced.rates.pricing === "tiers") return [productOf(tierPrice(setting, "baseUnit"), usageOf(setting))];
  return blockUsages(setting).map((usage, index) => productOf(priceAt(setting, "baseUnit", index), cellOf(usage)));
}

/**
 * Where the product has too many decimals, the base's whole yen and its fraction are multiplied apart. The second
 * product is cut to the decimals of the first, which moves the sum past no step of the rounding that follows.
 */
function timesRate(base: Term, rate: Term, { rounding }: DiscountRule): Term {
  const product = productOf(base, rate);
  if (product.places <= MOST_PLACES_IN_ONE_PRODUCT) return product;
  const whole = { formula: `INT(${base.formula})`, places: 0 };
  const fraction = exact({ formula: `${base.formula}-${whole.formula}`, places: base.places });
  const cut = roundedTo(productOf(fraction, rate), rate.places, rounding.mode === "up" ? "up" : "down");
  return sumOf([productOf(whole, rate), cut]);
}
