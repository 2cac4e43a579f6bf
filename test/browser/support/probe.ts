import { type ExcelOptions, openExcel, type SimulatedExcel } from ".";

/** A workbook with the tiny add-in of ./probeAddin, for testing the simulated Excel itself. */
export function openProbe(options: Partial<ExcelOptions> = {}): Promise<SimulatedExcel> {
  return openExcel({ ...options, addinFolder: "test/browser/support/probeAddin" });
}

/** Runs a function, which can't use variables around it, in `Excel.run` in the pane. A failure gives its code. */
export function runInPane<T>(
  excel: SimulatedExcel,
  batch: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions = {},
): Promise<T | string> {
  return excel.pane.evaluate(`Excel.run(${JSON.stringify(options)}, ${batch}).catch((error) => error.code)`);
}
