import { type ICommandInfo, ObjectMatrix } from "@univerjs/core";
import {
  type ISetFormulaCalculationResultMutation,
  SetFormulaCalculationResultMutation,
} from "@univerjs/engine-formula";
import type { IInsertSheetMutationParams, ISetRangeValuesMutationParams } from "@univerjs/sheets";
import { Subject } from "rxjs";
import { formatArea } from "./address";
import { type Area, bounding, cellAt, fromUniver, MAX_COLUMNS, MAX_ROWS } from "./area";
import { type Book, type Place, UNIT_ID } from "./book";

export type Author = "user" | "addin" | "coauthor";

export type Change = { author: Author } & (
  | { kind: "cells"; place: Place; changeType: string }
  | { kind: "selection"; place: Place }
  | { kind: "added" | "deleted" | "calculated" | "activated"; sheetId: string }
);

type Params = ISetRangeValuesMutationParams & IInsertSheetMutationParams & { range: Parameters<typeof fromUniver>[0] };

const SHIFTS: Record<string, [changeType: string, whole: Partial<Area>]> = {
  "sheet.mutation.insert-row": ["RowInserted", { column: 0, columns: MAX_COLUMNS }],
  "sheet.mutation.remove-rows": ["RowDeleted", { column: 0, columns: MAX_COLUMNS }],
  "sheet.mutation.insert-col": ["ColumnInserted", { row: 0, rows: MAX_ROWS }],
  "sheet.mutation.remove-col": ["ColumnDeleted", { row: 0, rows: MAX_ROWS }],
};

function editedArea({ cellValue }: ISetRangeValuesMutationParams): Area | undefined {
  let area: Area | undefined;
  new ObjectMatrix(cellValue).forValue((row, column, cell) => {
    if (cell && !("v" in cell || "f" in cell || "p" in cell)) return;
    area = bounding(area ?? cellAt(row, column), cellAt(row, column));
  });
  return area;
}

/** Tells what happens to the workbook, whether through the grid, the Excel API or a test. */
export class Changes {
  readonly all = new Subject<Change>();
  /** Fires when cells were written in a way that the grid doesn't notice. */
  readonly repaints = new Subject<void>();
  #author: Author = "user";
  #selection: Place;
  readonly #ignoredPrefixes: string[] = [];

  constructor(private readonly book: Book) {
    this.#selection = book.selection;
    book.commands.onCommandExecuted((command, options) => {
      const isResult = command.id === "sheet.mutation.set-range-values" && options?.onlyLocal;
      const isIgnored = this.#ignoredPrefixes.some((prefix) => command.id.startsWith(prefix));
      if (!isIgnored && !isResult) this.#translate(command);
    });
  }

  by<T>(author: Author, action: () => T): T {
    const previous = this.#author;
    this.#author = author;
    try {
      return action();
    } finally {
      this.#author = previous;
    }
  }

  /** Reports what the action does, except for its moves between sheets and cells. */
  withoutNavigation(action: () => void): void {
    this.#ignoring("sheet.operation.", action);
  }

  /** Reports whatever the action does as one change. */
  edit(place: Place, action: () => void, changeType = "RangeEdited"): void {
    this.#ignoring("sheet.", () => this.book.keepingActiveSheet(action));
    this.all.next({ kind: "cells", place, changeType, author: this.#author });
    this.repaints.next();
  }

  #ignoring(commandPrefix: string, action: () => void): void {
    this.#ignoredPrefixes.push(commandPrefix);
    try {
      action();
    } finally {
      this.#ignoredPrefixes.pop();
    }
  }

  #translate({ id, params: untyped }: Readonly<ICommandInfo>): void {
    const params = untyped as Params;
    const author = this.#author;
    const cells = (area: Area | undefined, changeType: string): void => {
      const sheet = this.book.findSheet(params.subUnitId);
      if (sheet && area) this.all.next({ kind: "cells", place: { sheet, area }, changeType, author });
    };
    const shift = SHIFTS[id];
    if (shift) return cells({ ...fromUniver(params.range), ...shift[1] }, shift[0]);
    switch (id) {
      case "sheet.mutation.set-range-values":
        return cells(editedArea(params), "RangeEdited");
      case SetFormulaCalculationResultMutation.id: {
        const sheetIds = Object.keys((untyped as ISetFormulaCalculationResultMutation).unitData[UNIT_ID] ?? {});
        return sheetIds.forEach((sheetId) => this.all.next({ kind: "calculated", sheetId, author }));
      }
      case "sheet.mutation.insert-sheet":
        return this.all.next({ kind: "added", sheetId: params.sheet.id, author });
      case "sheet.mutation.remove-sheet":
        return this.all.next({ kind: "deleted", sheetId: params.subUnitId, author });
      case "sheet.operation.set-worksheet-active":
      case "sheet.operation.set-selections":
        return this.#reportNavigation();
    }
  }

  #reportNavigation(): void {
    const [before, place, author] = [this.#selection, this.book.selection, this.#author];
    this.#selection = place;
    if (place.sheet !== before.sheet) this.all.next({ kind: "activated", sheetId: place.sheet.id, author });
    if (place.sheet !== before.sheet || formatArea(place.area) !== formatArea(before.area))
      this.all.next({ kind: "selection", place, author });
  }
}
