import { LifecycleService, LifecycleStages, LocaleType, LogLevel, Univer } from "@univerjs/core";
import { FunctionType, type IFunctionInfo } from "@univerjs/engine-formula";
import { IEditorBridgeService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import japanese from "@univerjs/preset-sheets-core/locales/ja-JP";
import { CalculationMode } from "@univerjs/sheets-formula";
import { debounceTime } from "rxjs";
import type { Addin, FunctionMetadata } from "../office/manifest";
import type { Excel } from "./excel";

function helpFor({ name, description = "", parameters }: FunctionMetadata): IFunctionInfo {
  const functionParameter = parameters.map((parameter) => ({
    name: parameter.name,
    detail: parameter.description ?? "",
    example: "",
    require: Number(!parameter.optional),
    repeat: 0,
  }));
  return { functionName: name, functionType: FunctionType.User, description, abstract: description, functionParameter };
}

export function univerWithGrid(addin: Addin): Univer {
  const univer = new Univer({
    locale: LocaleType.JA_JP,
    locales: { [LocaleType.JA_JP]: japanese },
    logLevel: LogLevel.ERROR,
  });
  const { plugins } = UniverSheetsCorePreset({
    container: "grid",
    ribbonType: "simple",
    disableTextFormatAlert: true,
    disableTextFormatMark: true,
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    formula: { description: addin.functions.map(helpFor), initialFormulaComputing: CalculationMode.NO_CALCULATION },
  });
  for (const entry of plugins) {
    if (Array.isArray(entry)) univer.registerPlugin(entry[0], entry[1]);
    else univer.registerPlugin(entry);
  }
  return univer;
}

export async function connectGrid({ book, runtime }: Excel): Promise<void> {
  await book.injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  book.injector.get(IEditorBridgeService).visible$.subscribe(({ visible }) => runtime.batches.setEditMode(visible));
  book.changes.repaints.pipe(debounceTime(20)).subscribe(() => book.facade.getActiveSheet().refreshCanvas());
}
