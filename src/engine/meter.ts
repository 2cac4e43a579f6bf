import { Decimal } from "./decimal";

/** The smallest billed volume in m³: 1 for city gas, 0.1 for community gas and LPG. */
export const RESOLUTIONS = ["1", "0.1"] as const;
export type Resolution = (typeof RESOLUTIONS)[number];

// Excel subtracts in doubles: 1024.4 − 1016.4 is just over 8, which would be the wrong tier.
export const FLOAT_NOISE = new Decimal("1e-6");

function placesOf(resolution: Resolution): number {
  return resolution === "1" ? 0 : 1;
}

/** The volume at the resolution, or undefined if it is really finer than that. */
export function snapToResolution(volume: Decimal, resolution: Resolution): Decimal | undefined {
  const places = placesOf(resolution);
  if (volume.decimalPlaces() <= places) return volume;
  const snapped = volume.toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
  return snapped.minus(volume).abs().lte(FLOAT_NOISE) ? snapped : undefined;
}

function cutReading(reading: Decimal, resolution: Resolution): Decimal {
  return snapToResolution(reading, resolution) ?? reading.toDecimalPlaces(placesOf(resolution), Decimal.ROUND_DOWN);
}

/** The reading at which a meter with so many whole digits returns to 0. */
export function meterCapacity(digits: number): Decimal {
  return new Decimal(10).pow(digits);
}

/** Each reading is cut before subtracting. Undefined if the reading fell and the meter's digits are not known. */
export function usageBetween(
  previous: Decimal,
  current: Decimal,
  resolution: Resolution,
  digits?: number,
): Decimal | undefined {
  const difference = cutReading(current, resolution).minus(cutReading(previous, resolution));
  if (difference.gte(0)) return difference;
  return digits === undefined ? undefined : difference.plus(meterCapacity(digits));
}
