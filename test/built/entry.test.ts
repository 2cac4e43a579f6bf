import { execFileSync } from "node:child_process";
import { gasbill, PROJECT_ROOT } from "./support";

const node = (script, locale, ...flags) =>
  execFileSync(process.execPath, [...flags, "-e", script], {
    cwd: PROJECT_ROOT,
    env: { ...process.env, LC_ALL: locale },
    encoding: "utf8",
  }).trim();

test("the package's entry serves require and import", () => {
  const call = 'console.log(GASBILL("echizen", "一般契約", 47, "2026-06"))';
  expect(node(`const { GASBILL } = require("gasbill"); ${call}`, "C")).toBe("13646");
  expect(node(`import { GASBILL } from "gasbill"; ${call}`, "C", "--input-type=module")).toBe("13646");
});

test("it throws an Error worded in the locale's language", () => {
  const script =
    'try { require("gasbill").GASMONTH() } catch (e) { console.log(e instanceof Error, e.kind, e.message) }';
  expect(node(script, "ja_JP.UTF-8")).toMatch(/^true data 適用する検針月/);
  expect(node(script, "en_US.UTF-8")).toMatch(/^true data There is no active month/);
});

test("the command's help follows the locale or --lang, and a wrong use exits with 2", () => {
  expect(gasbill(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("使い方:") });
  expect(gasbill(["site", "--help", "--lang", "en"]).stdout).toContain("Usage: gasbill site");
  expect(gasbill(["--help"], { env: { LC_ALL: "en_GB.UTF-8" } }).stdout).toContain("Usage:");
  expect(gasbill(["bil"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^コマンド bil はありません。bill の/),
  });
  expect(gasbill(["bill"]).stderr).toMatch(/^引数 file がありません/);
  expect(gasbill([]).status).toBe(2);
});
