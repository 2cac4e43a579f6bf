import type { IStyleData, Nullable } from "@univerjs/core";
import { type Area, contains, forEachCell, lastColumn, MAX_ROWS } from "./area";
import { GENERAL } from "./entry";
import type { Sheet } from "./sheet";

/** Univer's style, with the Excel properties that it lacks. */
export type Style = IStyleData & { excel?: { shrinkToFit?: boolean; indentLevel?: number } };

type StyleKey = Nullable<IStyleData | string>;

/** The formats of one sheet's cells. A cell with no style of its own has its column's. */
export class Styles {
  constructor(private readonly sheet: Sheet) {}

  at(row: number, column: number): Style {
    return this.#lookUp(this.#keyAt(row, column));
  }

  numberFormat(row: number, column: number): string {
    return this.at(row, column).n?.pattern ?? GENERAL;
  }

  setNumberFormat(area: Area, pattern: string): void {
    this.change(area, (style) => ({ ...style, n: pattern === GENERAL ? undefined : { pattern } }));
  }

  /** Writes past Univer's commands, which would turn text into numbers, or back, along with the format. */
  change(target: Area, changed: (style: Style) => Style): void {
    this.sheet.checkUnprotected();
    const area = this.sheet.fit(target);
    const { model, book } = this.sheet;
    const matrix = model.getCellMatrix();
    const known = new Map<StyleKey, string | undefined>();
    const newKey = (old: StyleKey): string | undefined => {
      if (!known.has(old)) known.set(old, this.#intern(changed(this.#lookUp(old))));
      return known.get(old);
    };
    const restyle = (row: number, column: number): void => {
      const [cell, s] = [matrix.getValue(row, column), newKey(this.#keyAt(row, column))];
      if (cell) cell.s = s;
      else if (s) matrix.setValue(row, column, { s });
    };
    if (target.rows === MAX_ROWS) {
      matrix.forValue((row, column) => void (contains(area, row, column) && restyle(row, column)));
      for (let column = area.column; column <= lastColumn(area); column++) {
        const data = model.getColumnManager().getColumnOrCreate(column);
        data.s = newKey(data.s);
      }
    } else {
      forEachCell(area, restyle);
    }
    book.changes.repaints.next();
  }

  #keyAt(row: number, column: number): StyleKey {
    const { model } = this.sheet;
    return model.getCellMatrix().getValue(row, column)?.s ?? model.getColumnManager().getColumn(column)?.s;
  }

  #lookUp(key: StyleKey): Style {
    return (typeof key === "string" ? this.sheet.book.facade.getWorkbook().getStyles().get(key) : key) ?? {};
  }

  #intern(style: Style): string | undefined {
    const defined = Object.entries(style).filter(([, value]) => value !== undefined);
    if (defined.length === 0) return undefined;
    return this.sheet.book.facade.getWorkbook().getStyles().setValue(Object.fromEntries(defined)) ?? undefined;
  }
}
