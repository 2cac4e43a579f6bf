import * as say from "../../messages/billingRun";
import { sentences, type Text } from "../../messages/text";
import type { ListedRow, Reconciliation } from "./rows";

export function causeOf({ causes }: Reconciliation): Text {
  return causes.length > 0 ? say.anyOf(causes) : say.noKnownCause;
}

/** All that is doubtful about a row besides its error. */
export function warningsOn(row: ListedRow): readonly Text[] {
  if (row.kind === "failed" || !row.reconciliation?.difference) return row.warnings;
  return [...row.warnings, say.billedDiffers(row.reconciliation.difference, causeOf(row.reconciliation))];
}

/** The error, then the warnings. Undefined if all is well. */
export function remarksOn(row: ListedRow): Text | undefined {
  if (row.kind === "failed") return sentences(row.error, ...row.warnings);
  const warnings = warningsOn(row);
  return warnings.length > 0 ? sentences(...warnings) : undefined;
}
