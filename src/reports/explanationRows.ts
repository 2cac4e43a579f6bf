import * as say from "../messages/explanation";
import { roundingText, terms } from "../messages/terms";
import type { GridValue } from "./grid";
import { isFigure, type Step } from "./step";

export function explanationRows(steps: readonly Step[]): GridValue[][] {
  const { headings } = say;
  return [
    [headings.step, headings.working, headings.exact, headings.rounding, headings.result, headings.unit, terms.note],
    ...steps.map(({ label, working, result, unit, assumed }) => {
      const rounding = isFigure(result) && result.rule ? [result.exact, roundingText(result.rule)] : ["", ""];
      return [
        label,
        working,
        ...rounding,
        isFigure(result) ? result.value : result,
        unit,
        assumed ? say.assumedRule : "",
      ];
    }),
  ];
}
