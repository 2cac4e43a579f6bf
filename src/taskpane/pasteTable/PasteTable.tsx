import type { Month } from "../../engine/month";
import type { PastedPlan } from "../../input/priceTable/pastedPlan";
import type { Version } from "../../tariffs/schema";

export interface PasteTableProps {
  /** The month that finished prices are first taken to be for. The clerk can change it. */
  readonly month: Month;
  /** The tariff that the plan will join, if it has other plans. The result then has its tax basis and resolution. */
  readonly joining?: Pick<Version, "tax" | "resolution">;
  readonly onAccept: (pasted: PastedPlan) => void;
}

export const PasteTable: (props: PasteTableProps) => null = () => null;
