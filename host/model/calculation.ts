import type { IUnitRange } from "@univerjs/core";
import {
  FormulaCalculationTriggerService,
  type IFormulaDirtyData,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { Subject } from "rxjs";
import { type Area, toUniver, WHOLE_SHEET } from "./area";
import { type Book, type Place, UNIT_ID } from "./book";

export type CalculationMode = "Automatic" | "AutomaticExceptTables" | "Manual";

/** Univer has no public way to ask whether a calculation is due; these fields are why its version is pinned. */
interface TriggerInternals {
  _waitingCommandQueue: unknown[];
  _hasPendingCalculation: boolean;
  _executionInProgress: boolean;
}

function unitRange({ sheet, area }: Place): IUnitRange {
  return { unitId: UNIT_ID, sheetId: sheet.id, range: toUniver(area) };
}

/** Decides when Univer's formula engine runs. */
export class Calculation {
  /** Fires with each place whose formulas must really run again, custom functions included. */
  readonly forced = new Subject<Place>();
  #mode: CalculationMode = "Automatic";
  /** In manual mode: what may be calculated now, and what waits for a request. */
  #allowed: IUnitRange[] = [];
  #waiting: IUnitRange[] = [];

  constructor(private readonly book: Book) {
    book.injector.get(FormulaCalculationTriggerService).start();
    book.commands.beforeCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationStartMutation.id) this.#restrict(params as IFormulaDirtyData);
    });
  }

  get mode(): CalculationMode {
    return this.#mode;
  }

  set mode(mode: CalculationMode) {
    this.#mode = mode;
    if (mode !== "Manual") this.recalculate();
  }

  get busy(): boolean {
    const trigger = this.book.injector.get(FormulaCalculationTriggerService) as unknown as TriggerInternals;
    return trigger._waitingCommandQueue.length > 0 || trigger._hasPendingCalculation || trigger._executionInProgress;
  }

  /** Waits for built-in formulas; cells with custom functions may still be #BUSY!. */
  async idle(): Promise<void> {
    while (this.busy) await new Promise((resolve) => setTimeout(resolve, 2));
  }

  /** A formula is calculated on entry even in manual mode. */
  edited(place: Place, enteredFormulas: Area[]): void {
    if (this.#mode === "Manual") for (const area of enteredFormulas) this.#allowed.push(unitRange({ ...place, area }));
    this.#trigger([unitRange(place)]);
  }

  /** F9: only what is out of date. */
  recalculate(): void {
    this.#run(this.#waiting.splice(0));
  }

  calculateFully(): void {
    this.#waiting = [];
    this.force(this.book.sheets.map((sheet) => ({ sheet, area: WHOLE_SHEET })));
  }

  force(places: Place[]): void {
    for (const place of places) this.forced.next(place);
    this.refresh(places.map(({ sheet, area }) => ({ sheet, area: sheet.fit(area) })));
  }

  /** Evaluates the places' formulas and their dependents, in either mode. */
  refresh(places: Place[]): void {
    this.#run(places.map(unitRange));
  }

  /** Evaluates formulas whose references have changed without their text changing. */
  relink(places: Place[]): void {
    if (places.length === 0) return;
    const sheets = Object.fromEntries(places.map(({ sheet }) => [sheet.id, "1"]));
    this.#trigger(places.map(unitRange), { clearDependencyTreeCache: { [UNIT_ID]: sheets } });
  }

  #run(ranges: IUnitRange[]): void {
    if (this.#mode === "Manual") this.#allowed = this.#allowed.concat(ranges);
    this.#trigger(ranges);
  }

  #trigger(dirtyRanges: IUnitRange[], more: Partial<IFormulaDirtyData> = {}): void {
    if (dirtyRanges.length === 0) return;
    this.book.commands.syncExecuteCommand(
      SetTriggerFormulaCalculationStartMutation.id,
      { dirtyRanges, ...more },
      { onlyLocal: true },
    );
  }

  #restrict(dirty: IFormulaDirtyData): void {
    if (this.#mode !== "Manual") return;
    const allowed = this.#allowed.splice(0);
    const keys = new Set(allowed.map((range) => JSON.stringify(range)));
    this.#waiting = this.#waiting.concat(dirty.dirtyRanges.filter((range) => !keys.has(JSON.stringify(range))));
    dirty.dirtyRanges = allowed;
  }
}
