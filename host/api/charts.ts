import { found } from "../model/excelError";
import type { Recording } from "../model/fileState";
import type { Sheet } from "../model/sheet";
import { type ApiObject, Collection } from "./apiObject";
import type { Range } from "./range";
import { Recorder } from "./recorder";

class ChartSeriesCollection extends Collection<Recorder> {
  readonly #series: Recording[];

  constructor(series: Recording[]) {
    super();
    this.#series = series;
  }

  items(): Recorder[] {
    return this.#series.map((series) => new Recorder(series));
  }

  getItemAt(index: number): Recorder {
    return found(this.items()[index], `Series ${index}`);
  }

  add(name?: string): Recorder {
    return this.getItemAt(this.#series.push({ name }) - 1);
  }
}

class Chart extends Recorder {
  override getChild(name: string): ApiObject {
    return name === "series" ? new ChartSeriesCollection(this.getMember(name) as Recording[]) : super.getChild(name);
  }

  override identity(): Record<string, unknown> {
    return { Id: this.getMember("id") };
  }
}

/** Excel takes the first column for categories when it holds text, and makes a series of each other one. */
function seriesOf(source: Range, seriesBy: string): Recording[] {
  const rows = source.values ?? [];
  const lines = seriesBy === "Rows" ? rows : (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
  const hasCategories = lines.length > 1 && typeof lines[0]?.at(-1) !== "number";
  return lines.slice(hasCategories ? 1 : 0).map(([name]) => ({ name }));
}

export class ChartCollection extends Collection<Chart> {
  readonly #sheet: Sheet;

  constructor(sheet: Sheet) {
    super();
    this.#sheet = sheet;
  }

  items(): Chart[] {
    return this.#sheet.state.charts.map((chart) => new Chart(chart, () => this.#sheet.checkUnprotected()));
  }

  getItem(key: string): Chart {
    const chart = this.items().find((item) => item.getMember("id") === key || item.getMember("name") === key);
    return found(chart, `The chart "${key}"`);
  }

  add(chartType: string, source: Range, seriesBy = "Auto"): Chart {
    this.#sheet.checkUnprotected();
    const { charts } = this.#sheet.state;
    const [id, name] = [`{${crypto.randomUUID()}}`, `グラフ ${charts.length + 1}`];
    charts.push({ id, name, chartType, source: source.address, seriesBy, series: seriesOf(source, seriesBy) });
    return this.getItem(id);
  }
}
