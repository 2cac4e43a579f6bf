import { readFileSync } from "node:fs";
import type { Frame } from "playwright-core";

/** What axe-core finds serious or critical in the pane as it stands. */
export async function seriousFindings(pane: Frame): Promise<string[]> {
  if (!(await pane.evaluate("'axe' in window")))
    await pane.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  return pane.evaluate(async () => {
    await Promise.allSettled(
      document
        .getAnimations()
        .filter((each) => each.effect.getComputedTiming().endTime < Infinity)
        .map((each) => each.finished),
    );
    const { violations } = await window.axe.run(document, { iframes: false });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  });
}

/** The elements that stick out of the pane's width, or make it scroll sideways. */
export function tooWide(pane: Frame): Promise<string[]> {
  return pane.evaluate(() =>
    [...document.querySelectorAll("html, [role=tabpanel] > div")]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => element.textContent.slice(0, 80)),
  );
}
