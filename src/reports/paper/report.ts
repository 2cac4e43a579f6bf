import type { Text } from "../../messages/text";
import type { SheetSpec } from "../sheet";

export interface Report {
  readonly sheet: SheetSpec;
  /** What the clerk should know before handing it over. */
  readonly cautions: readonly Text[];
  /** A second sheet for the clerk's eyes, and the words that point to it by the name that it got. */
  readonly appendix?: { readonly sheet: SheetSpec; readonly caution: (name: string) => Text };
}
