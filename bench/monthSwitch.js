const assert = require("node:assert/strict");
const { openExcel } = require("../test/browser/support/index.ts");
const { median, MONTH, realisticUsage, SUPPLIER } = require("./support");

const FORMULAS = 1000;
/** The published bills for 33 m³. */
const BILLS = { "2026-05": 5514, "2026-06": 5537 };

module.exports = async function* () {
  const rows = Array.from({ length: FORMULAS }, (_, index) => [
    index === FORMULAS - 1 ? 33 : realisticUsage(index),
    `=GASBILL("${SUPPLIER}","一般",A${index + 1})`,
  ]);
  const excel = await openExcel({ activeMonth: MONTH, grid: true, sheets: { Sheet1: rows } });
  const times = [];
  for (const month of ["2026-05", "2026-06", "2026-05", "2026-06", "2026-05"]) {
    const started = performance.now();
    await excel.pane.getByRole("combobox", { name: "適用する検針月" }).selectOption(month);
    const last = await excel.value(`Sheet1!B${FORMULAS}`);
    times.push(performance.now() - started);
    assert.equal(last, BILLS[month]);
  }
  yield { name: "Month switch over 1,000 formulas, until settled", figure: median(times) / 1000, limit: 2, unit: "s" };
};
