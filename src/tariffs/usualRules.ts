import type { Resolution } from "../engine/meter";
import type { Month } from "../engine/month";
import type { Plan, Version } from "./schema";

/** The industry's usual roundings of an adjustment, for a form to start from. */
export const USUAL_ADJUSTMENT_ROUNDING = {
  average: { step: "10", mode: "halfUp" },
  change: { step: "100", mode: "down" },
  adjustment: { step: "0.01", mode: "floor" },
} as const;

interface Outline {
  readonly from: Month;
  readonly resolution: Resolution;
  readonly tax: Version["tax"];
  readonly plans: Plan[];
}

/** A tariff of which only the prices are known: every other rule is the industry's usual one, marked as assumed. */
export function versionWithUsualRules({ from, resolution, tax, plans }: Outline): Version {
  const withoutTax = tax === "excluded";
  return {
    from,
    resolution,
    tax,
    rounding: {
      ...(withoutTax && { subsidy: { step: "0.01", mode: "up" } }),
      unitPrice: { step: "0.01", mode: "down" },
      total: { step: "1", mode: "down" },
      tax: { step: "1", mode: "down" },
    },
    proration: {
      monthDays: 30,
      regular: { shortAtMost: 24, longAtLeast: 36 },
      startOrEnd: { shortAtMost: 29, longAtLeast: 36 },
      rounding: { step: "0.01", mode: "down" },
    },
    assumed: [...(withoutTax ? (["subsidyWithoutTax"] as const) : []), "totalRounding", "tax", "proration"],
    plans,
  };
}
