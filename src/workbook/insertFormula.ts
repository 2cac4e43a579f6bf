import { noData } from "../messages/error";
import * as say from "../messages/workbook";
import { assertWritable, runExcel } from "./excel";

/** Writes a formula into the selected cell if that is empty, and returns its address. */
export function insertFormula(formula: string): Promise<string> {
  return runExcel(async (excel) => {
    const cell = excel.workbook.getActiveCell().load(["address", "formulas", "values"]);
    await assertWritable(cell.worksheet);
    if (cell.formulas[0]?.[0] !== "" || cell.values[0]?.[0] !== "") throw noData(say.cellNotEmpty(cell.address));
    // The format comes first: in a text cell the formula would stay text.
    cell.numberFormat = [["#,##0"]];
    cell.formulas = [[formula]];
    await excel.sync();
    return cell.address;
  });
}

/** The selected cell's address within its sheet, and what it holds. */
export function selectedCell(): Promise<{ address: string; value: unknown }> {
  return runExcel(async (excel) => {
    const cell = excel.workbook.getActiveCell().load(["address", "values"]);
    await excel.sync();
    return { address: cell.address, value: cell.values[0]?.[0] as unknown };
  });
}
