const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const { appendFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { expectedTotal, READINGS_HEADER, readingsRow, SUPPLIER } = require("./support");

const CLI = path.join(__dirname, "../dist/node/cli/main.js");
const BLOCK = 10_000;

function bill(folder, rows) {
  const [input, output, reporter] = ["in.csv", "out.csv", "peak.js"].map((name) => path.join(folder, name));
  writeFileSync(reporter, 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));');
  writeFileSync(input, `${READINGS_HEADER}\r\n`);
  for (let first = 0; first < rows; first += BLOCK) {
    appendFileSync(input, Array.from({ length: BLOCK }, (_, index) => `${readingsRow(first + index)}\r\n`).join(""));
  }
  const args = ["--require", reporter, CLI, "--lang", "en", "bill", input, "--supplier", SUPPLIER, "--out", output];
  const started = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  const seconds = (performance.now() - started) / 1000;
  assert.ok(stderr.includes(`${expectedTotal(rows).toLocaleString("en")} yen`), stderr);
  return { seconds, megabytes: Number(stdout) / 1024 };
}

module.exports = function* (folder) {
  const [small, large] = [100_000, 1_000_000].map((rows) => bill(folder, rows));
  const compare = (name, key, limit, unit) => ({
    name: `gasbill bill, 1,000,000 rows against 100,000: ${name}`,
    figure: large[key] / small[key],
    limit,
    unit: "×",
    detail: `${large[key].toFixed(1)} ${unit} against ${small[key].toFixed(1)} ${unit}`,
  });
  yield compare("time", "seconds", 12, "s");
  yield compare("memory", "megabytes", 2, "MiB");
};
