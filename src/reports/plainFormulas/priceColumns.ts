import type { Decimal } from "../../engine/decimal";
import { CONTRACT_QUANTITIES, type ContractQuantity, type Rates } from "../../engine/rates";

export const FIGURE_COLUMNS = [
  "upTo",
  "basic",
  "unit",
  ...CONTRACT_QUANTITIES,
  "equipment",
  "baseUnit",
  "discountRate",
  "discountCap",
  "taxRate",
] as const;

export type FigureColumn = (typeof FIGURE_COLUMNS)[number];
export type PriceColumn = "plan" | "tier" | "range" | FigureColumn | "check";

/** The decimals that formulas allow for even where today's figures have fewer, so that a price can be corrected. */
const LEAST_PLACES: Partial<Record<FigureColumn, number>> = { upTo: 1, discountCap: 0, discountRate: 3 };
const USUAL_PLACES = 2;

/** The figures on one tier's row. What holds for the whole plan stands on its first. */
export function figuresOf(rates: Rates, index: number): Partial<Record<FigureColumn, Decimal>> {
  const tier = rates.tiers[index];
  const ofTier = {
    upTo: tier?.upTo,
    basic: rates.pricing === "tiers" || index === 0 ? tier?.basic : undefined,
    unit: tier?.unit.value,
    baseUnit: rates.discount?.on === "withoutAdjustment" ? tier?.baseUnit : undefined,
  };
  if (index > 0) return ofTier;
  const contract: Partial<Record<ContractQuantity, Decimal>> = Object.fromEntries(
    rates.contractPrices.map(({ quantity, price }) => [quantity, price]),
  );
  return {
    ...ofTier,
    ...contract,
    equipment: rates.equipment.isZero() ? undefined : rates.equipment,
    discountRate: rates.discount?.rate,
    discountCap: rates.discount?.cap,
    taxRate: rates.tax.rate,
  };
}

/** The decimals that a plan's figures may have in one column. Its formulas are exact for that many. */
export function placesIn(rates: Rates, column: FigureColumn): number {
  const used = rates.tiers.map((_, index) => figuresOf(rates, index)[column]?.decimalPlaces() ?? 0);
  return Math.max(LEAST_PLACES[column] ?? USUAL_PLACES, ...used);
}

export function isRate(column: FigureColumn): boolean {
  return column === "discountRate" || column === "taxRate";
}

export function isForWholePlan({ pricing }: Rates, column: FigureColumn): boolean {
  return column === "basic" ? pricing === "blocks" : !["upTo", "unit", "baseUnit"].includes(column);
}
