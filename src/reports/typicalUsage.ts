import type { GasKind } from "../tariffs/schema";

/** A household's month in m³, in round figures. */
export const TYPICAL_USAGE: Record<GasKind, string> = { city: "30", community: "10", lpg: "10" };
