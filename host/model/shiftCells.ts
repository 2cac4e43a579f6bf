import type { Dimension } from "@univerjs/core";
import { MAX_COLUMNS, MAX_ROWS } from "./area";
import type { Place } from "./book";

/** Inserts or deletes cells, moving their neighbours and the references to them. */
export function shiftCells(place: Place, action: "Inserted" | "Deleted", dimension: Dimension): void {
  const { sheet, area } = place;
  const { facade, book } = sheet;
  const inserting = action === "Inserted";
  sheet.checkUnprotected();
  sheet.merges.flush();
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
