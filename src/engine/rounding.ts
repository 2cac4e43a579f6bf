import { Decimal } from "./decimal";

export const ROUNDING_STEPS = ["0.0001", "0.001", "0.01", "0.1", "1", "10", "100"] as const;

/** `down` and `up` go toward and away from zero; `floor` goes toward minus infinity. */
export const ROUNDING_MODES = ["down", "up", "halfUp", "floor"] as const;

export type RoundingStep = (typeof ROUNDING_STEPS)[number];
export type RoundingMode = (typeof ROUNDING_MODES)[number];

export interface Rounding {
  readonly step: RoundingStep;
  readonly mode: RoundingMode;
}

/** A figure before and after rounding. It has no rule where the tariff leaves the figure as it is. */
export interface Rounded {
  readonly exact: Decimal;
  readonly value: Decimal;
  readonly rule?: Rounding;
}

const DECIMAL_MODES = {
  down: Decimal.ROUND_DOWN,
  up: Decimal.ROUND_UP,
  halfUp: Decimal.ROUND_HALF_UP,
  floor: Decimal.ROUND_FLOOR,
} as const;

/** The step as Excel's ROUND takes it: 2 for 0.01, −1 for 10. */
export function decimalPlaces(step: RoundingStep): number {
  return 4 - ROUNDING_STEPS.indexOf(step);
}

export function round(exact: Decimal, rule: Rounding | undefined): Rounded {
  if (!rule) return { exact, value: exact };
  const places = decimalPlaces(rule.step);
  const mode = DECIMAL_MODES[rule.mode];
  const value = places >= 0 ? exact.toDecimalPlaces(places, mode) : exact.toNearest(rule.step, mode);
  return { exact, value, rule };
}
