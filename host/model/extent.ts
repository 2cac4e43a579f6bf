import { type Area, between, bounding, cellAt, contains, intersection, lastColumn, lastRow, WHOLE_SHEET } from "./area";
import type { Place } from "./book";
import type { Sheet } from "./sheet";

/** The smallest area within a place that holds all its values, and unless `valuesOnly` its formatted cells. */
export function usedArea({ sheet, area }: Place, valuesOnly: boolean): Area | null {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  sheet.model.getCellMatrix().forValue((row, column, cell) => {
    const used = (cell?.v ?? null) !== null || cell?.f || cell?.si || cell?.p || (!valuesOnly && cell?.s);
    if (!used || !contains(area, row, column)) return;
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  });
  const parts = sheet.cells.spillAreas().flatMap((spill) => intersection(spill, area) ?? []);
  if (bottom >= 0) parts.push(between(top, left, bottom, right));
  return parts.length > 0 ? parts.reduce(bounding) : null;
}

function firstFilled(sheet: Sheet, strip: Area): Area | null {
  const area = intersection(strip, WHOLE_SHEET);
  if (!area) return null;
  for (let row = area.row; row <= lastRow(area); row++) {
    for (let column = area.column; column <= lastColumn(area); column++) {
      if (sheet.cells.valueType(row, column) !== "Empty") return cellAt(row, column);
    }
  }
  return null;
}

/** The block around a place's first cell that blank rows and columns enclose. */
export function surroundingRegion({ sheet, area }: Place): Area {
  for (let region = cellAt(area.row, area.column); ;) {
    const [top, left, bottom, right] = [region.row - 1, region.column - 1, lastRow(region) + 1, lastColumn(region) + 1];
    const neighbour =
      firstFilled(sheet, between(bottom, left, bottom, right)) ??
      firstFilled(sheet, between(top, left, top, right)) ??
      firstFilled(sheet, between(top, right, bottom, right)) ??
      firstFilled(sheet, between(top, left, bottom, left));
    if (!neighbour) return region;
    region = bounding(region, neighbour);
  }
}
