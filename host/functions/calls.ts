import { formatAddress } from "../model/address";
import { cellAt, contains } from "../model/area";
import type { Book, Place } from "../model/book";
import type { Sheet } from "../model/sheet";
import type { Call, Invoker, Outcome } from "../office/invoker";

export interface CallingCell {
  sheet: Sheet;
  row: number;
  column: number;
}

interface CellCalls {
  cell: CallingCell;
  /** By function and arguments; null while the add-in hasn't answered. */
  outcomes: Map<string, Outcome | null>;
}

export const cellKey = ({ sheet, row, column }: CallingCell): string => `${sheet.id},${row},${column}`;

const isIn = ({ sheet, area }: Place, cell: CallingCell): boolean =>
  sheet === cell.sheet && contains(area, cell.row, cell.column);

/**
 * Lets Univer, which awaits one call at a time, call as Excel does. A first pass gathers the calls and leaves their
 * cells #BUSY!; they go out as one message; the answers start a second pass. A cell's answers are kept only until it
 * has its value, so whatever makes it dirty afterwards really runs its functions again.
 */
export class Calls {
  readonly #cells = new Map<string, CellCalls>();
  readonly #unresolved = new Map<string, CallingCell>();
  #gathered: { call: Call; key: string; owner: CellCalls }[] = [];
  readonly #answered = new Set<CellCalls>();
  #scheduled = false;

  constructor(
    private readonly book: Book,
    private readonly invoker: Invoker,
  ) {
    book.calculation.forced.subscribe((place) => this.#forget(place));
    book.changes.all.subscribe((change) => {
      if (change.kind !== "cells") return;
      this.#forget(change.place);
      for (const [key, cell] of this.#unresolved) if (isIn(change.place, cell)) this.#unresolved.delete(key);
    });
  }

  /** Whether the host has work in hand, rather than waiting for the add-in. */
  get busy(): boolean {
    return this.#scheduled;
  }

  get awaitingAnswers(): boolean {
    return this.#cells.size > 0;
  }

  /** A formula entered before its function was registered stays #NAME? until it is entered again. */
  isUnresolved(cell: CallingCell): boolean {
    if (this.book.misbehaves("functionsUnregistered")) this.#unresolved.set(cellKey(cell), cell);
    return this.#unresolved.has(cellKey(cell));
  }

  outcome(cell: CallingCell, call: Call): Outcome | null {
    const owner = this.#cells.get(cellKey(cell)) ?? { cell, outcomes: new Map() };
    this.#cells.set(cellKey(cell), owner);
    const key = JSON.stringify(call);
    if (!owner.outcomes.has(key)) {
      owner.outcomes.set(key, null);
      this.#gathered.push({
        call: { ...call, address: formatAddress(cell.sheet.name, cellAt(cell.row, cell.column)) },
        key,
        owner,
      });
    }
    this.#schedule();
    return owner.outcomes.get(key) ?? null;
  }

  #forget(place: Place): void {
    for (const [key, { cell }] of this.#cells) if (isIn(place, cell)) this.#cells.delete(key);
  }

  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    setTimeout(async () => {
      await this.book.calculation.idle();
      this.#scheduled = false;
      this.#dropFinished();
      this.#sendGathered();
      this.#showAnswers();
    });
  }

  #dropFinished(): void {
    const sheets = new Set(this.book.sheets);
    for (const [key, owner] of this.#cells) {
      const finished = !this.#answered.has(owner) && ![...owner.outcomes.values()].includes(null);
      if (finished || !sheets.has(owner.cell.sheet)) this.#cells.delete(key);
    }
  }

  #sendGathered(): void {
    const gathered = this.#gathered;
    if (gathered.length === 0) return;
    this.#gathered = [];
    this.invoker.invoke(
      gathered.map(({ call }) => call),
      (index, outcome) => {
        const asked = gathered[index];
        asked?.owner.outcomes.set(asked.key, outcome);
        if (asked) this.#answered.add(asked.owner);
        this.#schedule();
      },
    );
  }

  #showAnswers(): void {
    const current = [...this.#answered].filter((owner) => this.#cells.get(cellKey(owner.cell)) === owner);
    this.#answered.clear();
    if (current.length === 0) return;
    this.book.calculation.refresh(
      current.map(({ cell }) => ({ sheet: cell.sheet, area: cellAt(cell.row, cell.column) })),
    );
    this.#schedule();
  }
}
