import type { Place } from "../model/book";
import { ExcelError } from "../model/excelError";
import type { Style } from "../model/styles";
import { ApiObject } from "./apiObject";

export function checkedColor(color: string): { rgb: string } {
  const rgb = /^[\da-f]{6}$/i.test(color) ? `#${color}` : color;
  if (/^(#[\da-f]{6}|[a-z]+)$/i.test(rgb)) return { rgb };
  throw new ExcelError("InvalidArgument", `"${color}" is not a colour.`);
}

/** A part of a range's format. It reads as the range's first cell does. */
export abstract class StyledObject extends ApiObject {
  constructor(protected readonly place: Place) {
    super();
  }

  protected get style(): Style {
    return this.place.sheet.styles.at(this.place.area.row, this.place.area.column);
  }

  protected patch(changes: Style): void {
    this.place.sheet.styles.change(this.place.area, (style) => ({ ...style, ...changes }));
  }
}
