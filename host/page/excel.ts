import { LocaleType, LogLevel, Univer } from "@univerjs/core";
import { IFunctionService, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { Calls, cellKey } from "../functions/calls";
import { CustomFunction } from "../functions/customFunction";
import { Book, type Place } from "../model/book";
import { LOCALES } from "../office/context";
import { type Addin, loadAddin } from "../office/manifest";
import { Runtime } from "../office/runtime";
import type { ExcelOptions } from "../options";
import { fileToOpen, fillNewBook, retryErrorCells } from "./contents";
import { element } from "./element";

/** One open workbook with the add-in installed. */
export interface Excel {
  book: Book;
  addin: Addin;
  runtime: Runtime;
  calls: Calls;
}

function univerWithoutGrid(): Univer {
  const univer = new Univer({
    locale: LocaleType.JA_JP,
    locales: { [LocaleType.JA_JP]: {} },
    logLevel: LogLevel.ERROR,
  });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.NO_CALCULATION });
  return univer;
}

export async function startExcel(options: ExcelOptions): Promise<Excel> {
  const addin = await loadAddin(LOCALES[options.language]);
  const grid = options.grid ? await import(/* webpackChunkName: "grid" */ "./grid") : undefined;
  const book = new Book(grid?.univerWithGrid(addin) ?? univerWithoutGrid(), fileToOpen(options));
  book.misbehaviours = options.misbehaviours;
  const runtime = new Runtime(book, addin, options, element("pane"), element("runtime"));
  const calls = new Calls(book, runtime.invoker);
  const environment = { book, calls, addin, blankCells: options.blankCells };
  book.injector
    .get(IFunctionService)
    .registerExecutors(...addin.functions.map((entry) => new CustomFunction(entry, environment)));
  window.hostExternal = () => runtime.external();

  if (options.manualCalculation) book.calculation.mode = "Manual";
  if (options.saved) retryErrorCells(book);
  else fillNewBook(book, options);
  runtime.setPaneOpen(options.paneOpen);
  if (book.state.loadAddinOnOpen) runtime.start();
  const excel = { book, addin, runtime, calls };
  await grid?.connectGrid(excel);
  return excel;
}

/** What Excel shows on hovering over the warning sign of a cell whose custom function failed. */
export function errorMessageAt({ sheet, area: { row, column } }: Place): string {
  const failed = ["#VALUE!", "#N/A"].includes(String(sheet.cells.value(row, column)));
  return (failed && sheet.book.state.errorMessages[cellKey({ sheet, row, column })]) || "";
}
