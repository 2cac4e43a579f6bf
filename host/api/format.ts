import { HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/core";
import { lastColumn, lastRow } from "../model/area";
import type { Place } from "../model/book";
import { ExcelError, oneOf } from "../model/excelError";
import { usedArea } from "../model/extent";
import type { Style } from "../model/styles";
import { RangeBorderCollection } from "./borders";
import { checkedColor, StyledObject } from "./styledObject";

const PIXELS_PER_POINT = 4 / 3;
const MAX_ROW_HEIGHT = 409.5;
const DEFAULT_FONT_SIZE = 11;

const HORIZONTAL = {
  General: HorizontalAlign.UNSPECIFIED,
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
  Justify: HorizontalAlign.JUSTIFIED,
  Distributed: HorizontalAlign.DISTRIBUTED,
  CenterAcrossSelection: HorizontalAlign.CENTER,
};
const VERTICAL = { Bottom: VerticalAlign.BOTTOM, Top: VerticalAlign.TOP, Center: VerticalAlign.MIDDLE };

function nameOf(choices: Record<string, number>, code: unknown): string | undefined {
  const names = Object.keys(choices);
  return names.find((name) => choices[name] === code) ?? names[0];
}

class RangeFont extends StyledObject {
  get name(): string {
    return this.style.ff ?? "游ゴシック";
  }
  set name(ff: string) {
    this.patch({ ff });
  }
  get size(): number {
    return this.style.fs ?? DEFAULT_FONT_SIZE;
  }
  set size(fs: number) {
    this.patch({ fs });
  }
  get bold(): boolean {
    return Boolean(this.style.bl);
  }
  set bold(bold: boolean) {
    this.patch({ bl: Number(bold) });
  }
  get italic(): boolean {
    return Boolean(this.style.it);
  }
  set italic(italic: boolean) {
    this.patch({ it: Number(italic) });
  }
  get color(): string {
    return this.style.cl?.rgb ?? "#000000";
  }
  set color(color: string) {
    this.patch({ cl: checkedColor(color) });
  }
  set underline(underline: string) {
    this.patch({ ul: { s: Number(underline !== "None") } });
  }
}

class RangeFill extends StyledObject {
  get color(): string {
    return this.style.bg?.rgb ?? "#FFFFFF";
  }
  set color(color: string) {
    this.patch({ bg: checkedColor(color) });
  }
  clear(): void {
    this.patch({ bg: undefined });
  }
}

/** An estimate that needs no fonts: a full-width character is one em, any other a little over half. */
function textWidth({ sheet }: Place, row: number, column: number): number {
  const ems = [...sheet.cells.text(row, column)].reduce((sum, letter) => sum + (letter > "\u00ff" ? 1 : 0.6), 0);
  return ems * (sheet.styles.at(row, column).fs ?? DEFAULT_FONT_SIZE);
}

export class RangeFormat extends StyledObject {
  get font(): RangeFont {
    return new RangeFont(this.place);
  }
  get fill(): RangeFill {
    return new RangeFill(this.place);
  }
  get borders(): RangeBorderCollection {
    return new RangeBorderCollection(this.place);
  }
  get horizontalAlignment(): string | undefined {
    return nameOf(HORIZONTAL, this.style.ht);
  }
  set horizontalAlignment(alignment: string) {
    this.patch({ ht: oneOf(HORIZONTAL, alignment) });
  }
  get verticalAlignment(): string | undefined {
    return nameOf(VERTICAL, this.style.vt);
  }
  set verticalAlignment(alignment: string) {
    this.patch({ vt: oneOf(VERTICAL, alignment) });
  }
  get wrapText(): boolean {
    return this.style.tb === WrapStrategy.WRAP;
  }
  set wrapText(wrap: boolean) {
    this.patch({ tb: wrap ? WrapStrategy.WRAP : undefined });
  }
  get shrinkToFit(): boolean {
    return this.style.excel?.shrinkToFit ?? false;
  }
  set shrinkToFit(shrinkToFit: boolean) {
    this.#patchExcelOnly({ shrinkToFit });
  }
  get indentLevel(): number {
    return this.style.excel?.indentLevel ?? 0;
  }
  set indentLevel(indentLevel: number) {
    this.#patchExcelOnly({ indentLevel });
  }

  get columnWidth(): number {
    return this.place.sheet.model.getColumnWidth(this.place.area.column) / PIXELS_PER_POINT;
  }
  set columnWidth(points: number) {
    const { sheet } = this.place;
    sheet.checkUnprotected();
    const { column, columns } = sheet.fit(this.place.area);
    sheet.facade.setColumnWidths(column, columns, points * PIXELS_PER_POINT);
  }
  get rowHeight(): number {
    return this.place.sheet.model.getRowHeight(this.place.area.row) / PIXELS_PER_POINT;
  }
  set rowHeight(points: number) {
    if (points > MAX_ROW_HEIGHT) throw new ExcelError("InvalidArgument", `A row can't be ${points} points high.`);
    this.place.sheet.setRowHeights(this.place.area, points * PIXELS_PER_POINT);
  }

  autofitColumns(): void {
    const { sheet } = this.place;
    sheet.checkUnprotected();
    const used = usedArea(this.place, true);
    if (!used) return;
    for (let column = used.column; column <= lastColumn(used); column++) {
      let widest = 0;
      for (let row = used.row; row <= lastRow(used); row++)
        widest = Math.max(widest, textWidth(this.place, row, column));
      if (widest > 0) sheet.facade.setColumnWidth(column, (widest + 8) * PIXELS_PER_POINT);
    }
  }

  autofitRows(): void {
    const { sheet } = this.place;
    sheet.checkUnprotected();
    const used = usedArea(this.place, true);
    if (used) sheet.facade.setRowAutoHeight(used.row, used.rows);
  }

  #patchExcelOnly(excel: Style["excel"]): void {
    this.place.sheet.styles.change(this.place.area, (style) => ({ ...style, excel: { ...style.excel, ...excel } }));
  }
}
