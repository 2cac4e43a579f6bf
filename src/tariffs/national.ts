import { covers, type Month } from "../engine/month";

/** By reading month: continuing supply kept the old rate in the month of each change. */
export function statutoryTaxRate(month: Month): string {
  if (month <= "2014-04") return "0.05";
  return month <= "2019-10" ? "0.08" : "0.10";
}

const SUBSIDY_KNOWN_UNTIL: Month = "2026-07";

// 電気・ガス料金支援 by reading month. The sources are in docs/bundled-tariffs.md.
const SUBSIDIES = [
  { from: "2023-02", until: "2023-09", yen: "30" },
  { from: "2023-10", until: "2024-05", yen: "15" },
  { from: "2024-06", until: "2024-06", yen: "7.5" },
  { from: "2024-09", until: "2024-10", yen: "17.5" },
  { from: "2024-11", until: "2024-11", yen: "10" },
  { from: "2025-02", until: "2025-03", yen: "10" },
  { from: "2025-04", until: "2025-04", yen: "5" },
  { from: "2025-08", until: "2025-08", yen: "8" },
  { from: "2025-09", until: "2025-09", yen: "10" },
  { from: "2025-10", until: "2025-10", yen: "8" },
  { from: "2026-02", until: "2026-03", yen: "18" },
  { from: "2026-04", until: "2026-04", yen: "6" },
];

/** The government's subsidy on city gas in yen per m³ with tax, or undefined where the clerk must state it. */
export function governmentSubsidy(month: Month): string | undefined {
  if (month > SUBSIDY_KNOWN_UNTIL) return undefined;
  return SUBSIDIES.find((span) => covers(span, month))?.yen ?? "0";
}
