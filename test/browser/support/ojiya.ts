import type { SimulatedExcel } from ".";

// 北陸ガス 小千谷's published bills for 33 m³.
export const MAY = 5_514;
export const JUNE = 5_537;

/** The usage in A1, then its bill in the active month: once with the month left out, once through the name. */
export const OJIYA_SHEETS = {
  Sheet1: [[33, '=GASBILL("hokuriku-ojiya","一般",A1)', '=GASBILL("hokuriku-ojiya","一般",A1,GAS_MONTH)']],
};

export async function bills(excel: SimulatedExcel) {
  return (await excel.values("Sheet1!B1:C1")).flat();
}
