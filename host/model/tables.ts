import { RemoveSuperTableMutation, SetSuperTableMutation } from "@univerjs/engine-formula";
import { intersection, toUniver } from "./area";
import { type Book, type Place, UNIT_ID } from "./book";
import { ExcelError } from "./excelError";
import type { TableState } from "./fileState";
import { checkIdentifier, sameName, unusedName } from "./naming";

/** Tables with a header row and a fixed extent, known to the formula engine for structured references. */
export class Tables {
  constructor(private readonly book: Book) {
    for (const table of this.all) this.#register(table);
  }

  get all(): TableState[] {
    return this.book.state.tables.filter((table) => this.book.findSheet(table.sheetId));
  }

  find(nameOrId: string): TableState | undefined {
    return this.all.find((table) => table.id === nameOrId || sameName(table.name, nameOrId));
  }

  overlapping({ sheet, area }: Place): TableState[] {
    return this.all.filter((table) => table.sheetId === sheet.id && intersection(table.area, area));
  }

  bodyOf(name: string): Place | undefined {
    const table = this.find(name);
    if (!table) return undefined;
    const area = { ...table.area, row: table.area.row + 1, rows: table.area.rows - 1 };
    return { sheet: this.book.sheet(table.sheetId), area };
  }

  add(place: Place, name = unusedName("テーブル", this.all)): TableState {
    place.sheet.checkUnprotected();
    checkIdentifier(name, this.all);
    if (this.overlapping(place).length > 0) throw new ExcelError("InvalidOperation", "A table can't overlap another.");
    const area = { ...place.area, rows: Math.max(2, place.area.rows) };
    const table = { id: `{${crypto.randomUUID()}}`, name, sheetId: place.sheet.id, area, look: {} };
    this.book.state.tables.push(table);
    this.#register(table);
    return table;
  }

  rename(table: TableState, name: string): void {
    checkIdentifier(
      name,
      this.all.filter((other) => other !== table),
    );
    this.book.commands.syncExecuteCommand(RemoveSuperTableMutation.id, { unitId: UNIT_ID, tableName: table.name });
    table.name = name;
    this.#register(table);
  }

  #register({ name, sheetId, area }: TableState): void {
    const { cells } = this.book.sheet(sheetId);
    const titles = Array.from({ length: area.columns }, (_, index) => cells.text(area.row, area.column + index));
    const titleMap = new Map(titles.map((title, index) => [title, index]));
    const reference = { sheetId, range: toUniver(area), titleMap, showHeader: true };
    this.book.commands.syncExecuteCommand(SetSuperTableMutation.id, { unitId: UNIT_ID, tableName: name, reference });
  }
}
