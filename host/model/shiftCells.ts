import { Dimension } from "@univerjs/core";
import { AddWorksheetMergeMutation, RemoveWorksheetMergeMutation } from "@univerjs/sheets";
import { fromUniver, intersection, MAX_COLUMNS, MAX_ROWS, toUniver } from "./area";
import { type Place, UNIT_ID } from "./book";
import { ExcelError } from "./excelError";

/** Inserts or deletes cells, moving their neighbours and the references to them. */
export function shiftCells(place: Place, action: "Inserted" | "Deleted", dimension: Dimension): void {
  const { sheet, area } = place;
  const { facade, book } = sheet;
  const inserting = action === "Inserted";
  sheet.checkUnprotected();
  const range = sheet.range(area);
  if (area.columns === MAX_COLUMNS) {
    const shift = (): unknown =>
      inserting ? facade.insertRows(area.row, area.rows) : facade.deleteRows(area.row, area.rows);
    book.changes.edit(place, shift, `Row${action}`);
  } else if (area.rows === MAX_ROWS) {
    const shift = (): unknown =>
      inserting ? facade.insertColumns(area.column, area.columns) : facade.deleteColumns(area.column, area.columns);
    book.changes.edit(place, shift, `Column${action}`);
  } else {
    const shift = (): void => {
      // These two commands work on the active sheet, whichever the range is on.
      book.facade.setActiveSheet(facade);
      if (inserting) range.insertCells(dimension);
      else range.deleteCells(dimension);
    };
    book.changes.edit(place, shift, `Cell${action}`);
  }
}

export function mergeCells({ sheet, area }: Place, eachRow: boolean): void {
  sheet.checkUnprotected();
  if (sheet.book.tables.overlapping({ sheet, area }).length > 0) {
    throw new ExcelError("InvalidOperation", "Cells of a table can't be merged.");
  }
  unmergeCells({ sheet, area });
  const fitted = sheet.fit(area);
  const parts = eachRow
    ? Array.from({ length: fitted.rows }, (_, down) => ({ ...fitted, row: area.row + down, rows: 1 }))
    : [fitted];
  const params = { unitId: UNIT_ID, subUnitId: sheet.id, ranges: parts.map(toUniver) };
  sheet.book.commands.syncExecuteCommand(AddWorksheetMergeMutation.id, params);
}

export function unmergeCells({ sheet, area }: Place): void {
  sheet.checkUnprotected();
  const ranges = sheet.model.getMergeData().filter((merged) => intersection(fromUniver(merged), area));
  if (ranges.length === 0) return;
  sheet.book.commands.syncExecuteCommand(RemoveWorksheetMergeMutation.id, {
    unitId: UNIT_ID,
    subUnitId: sheet.id,
    ranges,
  });
}
