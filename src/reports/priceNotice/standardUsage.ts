import type { PricedMonth } from "../../tariffs/pricedMonth";
import type { GasKind } from "../../tariffs/schema";

const ROUND_FIGURES: Record<GasKind, string> = { city: "30", community: "10", lpg: "10" };

/** The m³ of a standard household's month that a form starts from. */
export function standardUsage({ supplier, version }: PricedMonth): { usage: string; published: boolean } {
  const stated = version.standardUsage;
  return { usage: stated ?? ROUND_FIGURES[supplier.gas], published: stated !== undefined };
}
