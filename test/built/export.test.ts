import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readXlsx } from "../support/readXlsx";
import { sampleSupplier } from "../support/tariffs";
import { gasbill, temporaryFolder } from "./support";

const ECHIZEN = ["--supplier", "echizen", "--month", "2026-06"];

function exportOf(rows: string, args: string[], files = {}) {
  const cwd = temporaryFolder();
  const all = { "in.csv": `お客さま番号,お名前,契約種別,使用量\n${rows}`, ...files };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(cwd, name), content);
  const result = gasbill(["export", "in.csv", "--out", "out.xlsx", ...args], { cwd });
  const made = readdirSync(cwd).filter((name) => !(name in all));
  return { ...result, made, sheets: () => readXlsx(readFileSync(join(cwd, "out.xlsx"))) };
}

test("it writes formulas with their values, over a price sheet", () => {
  const { status, sheets } = exportOf("00123,=1+1,一般契約,47\n", ECHIZEN);
  expect(status).toBe(0);
  const [list, prices] = sheets();
  expect([list.name, prices.name]).toEqual(["請求一覧（数式）", "単価表（数式）"]);
  const total = list.values[5].indexOf("ガス料金\n（税込）");
  expect(list.values[6].slice(0, 4)).toEqual(["00123", "=1+1", "一般契約", 47]);
  expect(list.formulas[6].slice(0, 6).filter(Boolean)).toEqual([]);
  expect([list.values[6][total], list.values[1][1]]).toEqual([13_646, 13_646]);
  expect(list.formulas[6][total]).toMatch(/^=IF\(/);
});

test("a bad row stays listed with its reason, and the status is 1", () => {
  const { status, stderr, sheets } = exportOf("1,見本,一般契約,47\n2,見本,一般契約,\n", [...ECHIZEN, "--lang", "en"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Row 3 (2)")]);
  const [{ values }] = sheets();
  expect(values[1].slice(1)).toEqual([13_646, " Rows in the totals: 1. Rows to check, which the totals leave out: 1."]);
  expect(values[7]).toContainEqual(expect.stringMatching(/Usage is blank/));
});

test("a bill that formulas cannot hold exactly is reported as a failure, and is in no total", () => {
  const suppliers = [
    sampleSupplier({
      gas: "lpg",
      rounding: { unitPrice: { step: "0.0001", mode: "down" } },
      tiers: [{ basic: "1000", unit: "500.0001" }],
    }),
  ];
  const files = { "own.json": JSON.stringify({ format: "gasbill-tariffs", version: 1, suppliers }) };
  const args = ["--supplier", "sample", "--month", "2026-06", "--tariffs", "own.json"];
  const { status, stderr, sheets } = exportOf("1,見本,一般,10\n2,見本,一般,9000000\n", args, files);
  expect([status, sheets()[0].values[1][1]]).toEqual([1, 6000]);
  expect(stderr).toMatch(/3行目.*桁数が多く.*\n.*6,000円/s);
});

test("a table in which no row can be billed still lists them", () => {
  const { status, sheets } = exportOf("1,見本,ない契約,47\n", ECHIZEN);
  expect([status, sheets()[0].values[6][2]]).toEqual([1, "ない契約"]);
});

test.each([
  ["no rows", "", [], /行がありません|データがありません/],
  ["too many rows", "1,見本,一般,1\n".repeat(50_001), [], /50,000/],
  ["an output that is not xlsx", "1,見本,一般,1\n", ["--out", "out.csv"], /\.xlsx で終わる/],
  ["a folder that does not exist", "1,見本,一般,1\n", ["--out", "none/out.xlsx"], /フォルダーがありません/],
])("with %s, it says why, exits with 2 and writes nothing", (_, rows, args, reason) => {
  const { status, stderr, made } = exportOf(rows, [...ECHIZEN, ...args]);
  expect([status, stderr, made]).toEqual([2, expect.stringMatching(reason), []]);
});
