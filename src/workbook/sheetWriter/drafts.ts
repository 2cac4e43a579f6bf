import { runExcel } from "../excel";

/** A sheet that a write has added, or may have: a batch can fail after part of it has run. */
export interface Draft {
  /** Its id once that is known, since the user may rename it. Until then, its name. */
  key?: string;
}

/** Adds an empty sheet, notes it in `drafts`, and returns its id. */
export function addSheet(name: string, drafts: Draft[]): Promise<string> {
  const draft: Draft = { key: name };
  drafts.push(draft);
  return runExcel(async (excel) => {
    const sheet = excel.workbook.worksheets.add(name).load("id");
    try {
      await excel.sync();
    } catch (error) {
      // Somebody else has just taken the name, and that sheet is not ours to delete.
      if (error instanceof OfficeExtension.Error && error.code === "ItemAlreadyExists") draft.key = undefined;
      throw error;
    }
    return (draft.key = sheet.id);
  });
}

/** Deletes the sheets now or, while a cell is being edited, as soon as the user leaves it. */
export async function discardSheets(drafts: readonly Draft[]): Promise<void> {
  const keys = drafts.flatMap(({ key }) => key ?? []);
  if (keys.length === 0) return;
  const discard = async (excel: Excel.RequestContext): Promise<void> => {
    const sheets = keys.map((key) => excel.workbook.worksheets.getItemOrNullObject(key));
    await excel.sync();
    for (const sheet of sheets) if (!sheet.isNullObject) sheet.delete();
    await excel.sync();
  };
  try {
    await runExcel(discard);
  } catch {
    // Not awaited: it is the message of the failed write that asks the user to leave the cell.
    runExcel(discard, { waitForEdit: true }).catch(console.error);
  }
}
