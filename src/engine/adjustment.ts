import { Decimal, sum } from "./decimal";
import { round, type Rounded, type Rounding } from "./rounding";

/**
 * How tax enters the adjustment: multiplied in before rounding, multiplied into the rounded figure,
 * already inside the coefficient, or not at all (prices without tax).
 */
export const ADJUSTMENT_TAX_METHODS = ["beforeRounding", "afterRounding", "inCoefficient", "none"] as const;
export type AdjustmentTaxMethod = (typeof ADJUSTMENT_TAX_METHODS)[number];

export interface WeightedPrice {
  readonly price: Decimal;
  readonly weight: Decimal;
}

export interface AdjustmentFormula {
  readonly baseAverage: Decimal;
  readonly cap?: Decimal;
  /** Yen per m³ for each `per` yen per tonne of change. */
  readonly coefficient: Decimal;
  readonly per: Decimal;
  readonly tax: AdjustmentTaxMethod;
  readonly taxRate: Decimal;
  readonly changeRounding: Rounding;
  readonly adjustmentRounding: Rounding;
}

export interface AdjustmentWorkings {
  readonly formula: AdjustmentFormula;
  readonly cappedAverage: Decimal;
  readonly change: Rounded;
  /** Only where tax is applied after rounding. */
  readonly beforeTax?: Rounded;
  readonly adjustment: Rounded;
}

export function averagePrice(fuels: readonly WeightedPrice[], rounding: Rounding): Rounded {
  return round(sum(fuels.map(({ price, weight }) => price.times(weight))), rounding);
}

/** 原料費調整額 in yen per m³, from the average raw price in yen per tonne. */
export function adjustmentFor(average: Decimal, formula: AdjustmentFormula): AdjustmentWorkings {
  const { adjustmentRounding, cap, tax } = formula;
  const cappedAverage = cap ? Decimal.min(average, cap) : average;
  const change = round(cappedAverage.minus(formula.baseAverage), formula.changeRounding);
  const perCubicMetre = change.value.div(formula.per).times(formula.coefficient);
  const taxFactor = formula.taxRate.plus(1);

  if (tax === "afterRounding") {
    const beforeTax = round(perCubicMetre, adjustmentRounding);
    const adjustment = round(beforeTax.value.times(taxFactor), adjustmentRounding);
    return { formula, cappedAverage, change, beforeTax, adjustment };
  }
  const exact = tax === "beforeRounding" ? perCubicMetre.times(taxFactor) : perCubicMetre;
  return { formula, cappedAverage, change, adjustment: round(exact, adjustmentRounding) };
}
