import * as say from "../../messages/billCommand";
import { verdicts } from "../../messages/billingRun";
import { inBoth, type Text } from "../../messages/text";
import { remarksOn } from "../../reports/billing/remarks";
import { isListed, verdictOn, type RunRow } from "../../reports/billing/rows";
import { addRow, noTotals, summaryOf } from "../../reports/billing/totals";

const MOST_SHOWN = 20;

/** What standard error says about a run. It keeps only a few rows, however many go by. */
export class RunReport {
  readonly totals = noTotals();
  hasLeadingZeros = false;
  private readonly shown = { error: [] as Text[], check: [] as Text[] };

  add(row: RunRow): void {
    addRow(this.totals, row);
    if (!isListed(row)) return;
    this.hasLeadingZeros ||= /^0\d+$/.test(row.customer);
    const verdict = verdictOn(row);
    const remarks = verdict !== "ok" && this.shown[verdict].length < MOST_SHOWN && remarksOn(row);
    if (remarks) this.shown[verdict].push(say.rowProblem(row.line, row.customer, verdicts[verdict], remarks));
  }

  lines(): Text[] {
    const problems = [...this.shown.error, ...this.shown.check];
    const more = this.totals.failed + this.totals.doubtful - problems.length;
    return [
      // They repeat cells of the file, whose control characters a terminal would obey.
      ...problems.map((text) => inBoth((language) => text[language].replace(/\p{Cc}/gu, " "))),
      ...(more > 0 ? [say.moreProblems(more)] : []),
      ...summaryOf(this.totals),
    ];
  }
}
