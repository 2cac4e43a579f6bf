import { BorderStyleTypes, type IBorderStyleData } from "@univerjs/core";
import { type Area, lastColumn, lastRow } from "../model/area";
import type { Place } from "../model/book";
import { oneOf } from "../model/excelError";
import { ApiObject } from "./apiObject";
import { checkedColor } from "./styledObject";

type Side = "t" | "b" | "l" | "r";

const EDGES: Record<string, (area: Area) => [Side, Area]> = {
  EdgeTop: (area) => ["t", { ...area, rows: 1 }],
  EdgeBottom: (area) => ["b", { ...area, row: lastRow(area), rows: 1 }],
  EdgeLeft: (area) => ["l", { ...area, columns: 1 }],
  EdgeRight: (area) => ["r", { ...area, column: lastColumn(area), columns: 1 }],
  InsideHorizontal: (area) => ["b", { ...area, rows: area.rows - 1 }],
  InsideVertical: (area) => ["r", { ...area, columns: area.columns - 1 }],
};
const { NONE, THIN, DASHED, DOTTED, DOUBLE, HAIR, MEDIUM, THICK } = BorderStyleTypes;
const STYLES = { None: NONE, Continuous: THIN, Dash: DASHED, Dot: DOTTED, Double: DOUBLE };
const WEIGHTS = { Hairline: HAIR, Thin: THIN, Medium: MEDIUM, Thick: THICK };
const PLAIN_LINE: IBorderStyleData = { s: THIN, cl: { rgb: "#000000" } };

class RangeBorder extends ApiObject {
  constructor(
    private readonly place: Place,
    private readonly edge: string,
  ) {
    super();
  }

  get style(): string {
    const [side, { row, column }] = oneOf(EDGES, this.edge)(this.place.area);
    const line = this.place.sheet.styles.at(row, column).bd?.[side]?.s ?? NONE;
    return Object.entries(STYLES).find(([, code]) => code === line)?.[0] ?? "Continuous";
  }
  set style(style: string) {
    this.#patch({ s: oneOf(STYLES, style) });
  }
  set weight(weight: string) {
    this.#patch({ s: oneOf(WEIGHTS, weight) });
  }
  set color(color: string) {
    this.#patch({ cl: checkedColor(color) });
  }

  override identity(): Record<string, unknown> {
    return { Id: this.edge };
  }

  #patch(changes: Partial<IBorderStyleData>): void {
    const [side, area] = oneOf(EDGES, this.edge)(this.place.area);
    this.place.sheet.styles.change(area, (style) => ({
      ...style,
      bd: { ...style.bd, [side]: { ...PLAIN_LINE, ...style.bd?.[side], ...changes } },
    }));
  }
}

export class RangeBorderCollection extends ApiObject {
  constructor(private readonly place: Place) {
    super();
  }

  getItem(edge: string): RangeBorder {
    return new RangeBorder(this.place, edge);
  }
}
