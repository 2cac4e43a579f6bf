import type { DateSystem } from "../../input/calendar";
import type { Fault } from "../../tariffs/catalog";
import type { Supplier } from "../../tariffs/schema";

export interface StoredTariffs {
  readonly suppliers: readonly Supplier[];
  readonly faults: readonly Fault[];
  /** The sheet to watch for edits, if the workbook has one. */
  readonly sheetId?: string;
}

export const readStoredTariffs: (excel: Excel.RequestContext, system?: DateSystem) => Promise<StoredTariffs> = () =>
  Promise.resolve({ suppliers: [], faults: [] });
