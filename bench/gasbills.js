const assert = require("node:assert/strict");
const { createGasbill } = require("../dist/node");
const { recalculateInCalc } = require("./libreOffice");
const {
  customerNumber,
  expectedTotal,
  median,
  MONTH,
  READINGS_HEADER,
  readingsRow,
  realisticUsage,
  SUPPLIER,
} = require("./support");

const ROWS = 100_000;
const RUNS = 11;

/** Each run has a catalog of its own, so that no prepared price or bill carries over. */
function timeGasBills(table, expected) {
  const times = Array.from({ length: RUNS + 1 }, () => {
    const { GASBILLS } = createGasbill({ language: "en" });
    const started = performance.now();
    const result = GASBILLS(table, SUPPLIER, MONTH);
    const time = performance.now() - started;
    const column = result[0].indexOf("Bill");
    assert.equal(
      result.slice(1).reduce((total, row) => total + row[column], 0),
      expected,
    );
    return time;
  });
  // Calc, too, recalculates once before it is timed.
  return { first: times[0], milliseconds: median(times.slice(1)) };
}

module.exports = async function* (folder) {
  const cases = [
    ["400 distinct usages", realisticUsage, 0.5],
    ["all usages distinct", (index) => index, 2],
  ];
  for (const [name, usageOf, limit] of cases) {
    const usages = Array.from({ length: ROWS }, (_, index) => usageOf(index));
    const table = [
      ["お客さま番号", "契約種別", "使用量"],
      ...usages.map((usage, index) => [customerNumber(index), "一般契約", usage]),
    ];
    const expected = expectedTotal(ROWS, usageOf);
    const ours = timeGasBills(table, expected);
    const calc = await recalculateInCalc(folder, usages, RUNS);
    // Calc's doubles may lose a yen in a row, but no more.
    assert.ok(Math.abs(calc.total - expected) < ROWS, "Calc did not compute the same bills");
    const detail = `${ours.milliseconds.toFixed(0)} ms against ${calc.milliseconds} ms; first call ${ours.first.toFixed(0)} ms`;
    yield {
      name: `GASBILLS, 100,000 rows, ${name}`,
      figure: ours.milliseconds / calc.milliseconds,
      limit,
      unit: "× Calc",
      detail,
    };
  }
  const readings = [READINGS_HEADER, ...Array.from({ length: ROWS }, (_, index) => readingsRow(index))];
  yield {
    name: "GASBILLS, 100,000 rows, readings and dates",
    figure: Math.round(timeGasBills(readings, expectedTotal(ROWS)).milliseconds),
    unit: "ms",
  };
};
