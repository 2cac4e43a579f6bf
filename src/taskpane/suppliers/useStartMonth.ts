import { monthOf, type Month } from "../../engine/month";
import { usePane } from "../shell/pane";

/** The month that a new tariff is first taken to start in: the active one, or else today's. */
export function useStartMonth(): Month {
  const today = new Date();
  return usePane().context.activeMonth ?? monthOf(today.getFullYear(), today.getMonth() + 1);
}
