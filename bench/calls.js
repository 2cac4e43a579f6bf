const assert = require("node:assert/strict");
const { openExcel } = require("../test/browser/support/index.ts");
const { expectedBill, median, MONTH, realisticUsage, SUPPLIER } = require("./support");

const CALLS = 10_000;
const RUNS = 9;

module.exports = async function* () {
  const excel = await openExcel({ activeMonth: MONTH, paneOpen: false });
  const usages = Array.from({ length: CALLS }, (_, index) => realisticUsage(index));
  const argumentLists = usages.map((usage) => [[[SUPPLIER]], [["一般契約"]], [[usage]], ...Array(7).fill(null)]);
  const { outcomes } = await excel.invoke("GASBILL", argumentLists);
  assert.deepEqual(
    outcomes,
    usages.map((usage) => ({ value: expectedBill(usage) })),
  );
  await excel.page.frame("runtime").evaluate('CustomFunctions.associate("NOTHING", async () => 0)');

  const requestsBefore = (await excel.batches()).count;
  const times = { GASBILL: [], NOTHING: [] };
  for (let run = 0; run < RUNS; run++) {
    for (const id of run % 2 ? ["GASBILL", "NOTHING"] : ["NOTHING", "GASBILL"]) {
      const result = await excel.invoke(id, argumentLists);
      assert.ok(
        result.outcomes.every((outcome) => "value" in outcome),
        `${id} failed`,
      );
      times[id].push(result.milliseconds);
    }
  }
  const requests = (await excel.batches()).count - requestsBefore;
  const [ours, nothing] = [median(times.GASBILL), median(times.NOTHING)];
  const detail = `${ours.toFixed(0)} ms against ${nothing.toFixed(0)} ms`;
  yield {
    name: "10,000 GASBILL calls through office.js",
    figure: ours / nothing,
    limit: 1.25,
    unit: "× no-op",
    detail,
  };
  yield { name: "Excel requests made by those calls", figure: requests, limit: 0, unit: "requests" };
};
