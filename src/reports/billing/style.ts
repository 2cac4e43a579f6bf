import type { CellStyle } from "../sheet";

export const STYLES = {
  title: { bold: true, fontSize: 14 },
  header: { bold: true, fill: "#DDE6F0", border: "grid", align: "center" },
  error: { fill: "#FDE7E9", verticalAlign: "top" },
  check: { fill: "#FFF4CE", verticalAlign: "top" },
} satisfies Record<string, CellStyle>;
