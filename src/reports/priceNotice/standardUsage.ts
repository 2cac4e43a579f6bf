import type { PricedMonth } from "../../tariffs/pricedMonth";
import { TYPICAL_USAGE } from "../typicalUsage";

/** The m³ of a standard household's month that a form starts from. */
export function standardUsage({ supplier, version }: PricedMonth): { usage: string; published: boolean } {
  const stated = version.standardUsage;
  return { usage: stated ?? TYPICAL_USAGE[supplier.gas], published: stated !== undefined };
}
