import type { SimulatedExcel } from "./support";
import { openProbe, runInPane } from "./support/probe";

const setRate = (excel: SimulatedExcel, rate: number) => excel.pane.evaluate(`window.rate = ${rate}`);
const calculateFully = (excel: SimulatedExcel) =>
  runInPane(excel, async ({ application }) => application.calculate("Full"));

describe("custom functions in the simulated Excel", () => {
  let excel: SimulatedExcel;
  beforeAll(async () => {
    excel = await openProbe({ sheets: { Sheet1: [[1, "'007", "'2026-06", true, null, "=NA()", "2026/6/1"]] } });
  });
  afterEach(() => expect(excel.pageErrors).toEqual([]));

  it("receive matrices, with null for what is left out, and text as text", async () => {
    const cases = {
      "=ARGUMENTS(A1:E1)": [[[1, "007", "2026-06", true, null]], null, null],
      "=ARGUMENTS(47,,E1)": [[[47]], null, [[null]]],
      '=ARGUMENTS("2026-06","1,000","47")': [[["2026-06"]], [["1,000"]], [["47"]]],
      '=ARGUMENTS("2026/6","","a""b")': [[["2026/6"]], [[""]], [['a"b']]],
      '=ARGUMENTS({1,"a";2,"b"},IF(A1=1,"2026-06"),G1)': [
        [
          [1, "a"],
          [2, "b"],
        ],
        [["2026-06"]],
        [[46174]],
      ],
      "=ARGUMENTS(C1,-0.1,)": [[["2026-06"]], [[-0.1]], null],
    };
    await excel.paste(
      "A3",
      Object.keys(cases).map((formula) => [formula]),
    );
    expect((await excel.values("A3:A8")).map(([json]) => JSON.parse(String(json)))).toEqual(Object.values(cases));
  });

  it("hand over errors, and refuse too few or too many arguments", async () => {
    await excel.paste("C3", [["=ARGUMENTS(F1)"], ["=ARGUMENTS()"], ["=ARGUMENTS(1,2,3,4)"], ["=UNKNOWN(1)"]]);
    expect(await excel.values("C3:C6")).toEqual([
      [expect.stringContaining('"code":"#N/A"')],
      ["#VALUE!"],
      ["#VALUE!"],
      ["#NAME?"],
    ]);
  });

  it("show errors with their messages, also inside a matrix", async () => {
    await excel.paste("A10", [['=REFUSE("だめ")'], ["=MIXED()"]]);
    expect(await excel.values("A10:C11")).toEqual([
      ["#N/A", "", ""],
      [1, "#N/A", 0],
    ]);
    expect(await excel.errorMessages("A10:B11")).toEqual([
      ["だめ", ""],
      ["", "second"],
    ]);
  });

  it("keep text results as text, and nest", async () => {
    await excel.paste("A13", [
      ["=ECHO(A1:D1)"],
      ["=ECHO(C1)", "=ECHO(B1)", "=SCALED(SCALED(A13)+1)*2", "=ARGUMENTS(A14,B14,ECHO(C1))"],
    ]);
    expect(await excel.values("A13:D14")).toEqual([
      [1, "007", "2026-06", true],
      ["2026-06", "007", 4, '[[["2026-06"]],[["007"]],[["2026-06"]]]'],
    ]);
  });

  it("spill, shrink and get blocked", async () => {
    await excel.addSheet("Spill", [[3, "=COUNTUP(A1)", null, "=SCALED(SUM(B1:B3))"]]);
    expect(await excel.values("Spill")).toEqual([
      [3, 1, "x", 6],
      ["", 2, "x", ""],
      ["", 3, "x", ""],
    ]);
    await excel.type("Spill!A1", 2);
    expect(await excel.values("Spill")).toEqual([
      [2, 1, "x", 3],
      ["", 2, "x", ""],
    ]);
    await excel.type("Spill!C2", "in the way");
    expect(await excel.value("Spill!B1")).toBe("#SPILL!");
    await excel.type("Spill!C2", "");
    expect(await excel.values("Spill!B1:C2")).toEqual([
      [1, "x"],
      [2, "x"],
    ]);
  });

  it("work in tables with structured references, where nothing spills", async () => {
    await excel.addSheet("Table", [["使用量", "料金", "内訳"], [5], [7]]);
    await excel.addTable("検針", "Table!A1:C3");
    await excel.paste("Table!B2", [
      ["=SCALED([@使用量])", "=COUNTUP(2)"],
      ["=SCALED(検針[@使用量])"],
      [],
      ["=ECHO(検針[#All])"],
    ]);
    expect(await excel.values("Table!B2:C3")).toEqual([
      [5, "#SPILL!"],
      [7, ""],
    ]);
    expect(await excel.values("Table!B5:C6")).toEqual([
      ["使用量", "料金"],
      [5, 5],
    ]);
  });

  it("can be registered and called in bulk with no sheet", async () => {
    await excel.pane.evaluate(() => CustomFunctions.associate("NOTHING", () => 0));
    const { outcomes } = await excel.invoke("NOTHING", Array(1000).fill([]));
    expect(outcomes).toEqual(Array(1000).fill({ value: 0 }));
  });
});

describe("calculation in the simulated Excel", () => {
  it("reruns a function for a changed argument, re-entry or a full calculation, and for nothing else", async () => {
    const rows = Array.from({ length: 1000 }, (_, index) => [index + 1, `=SCALED(A${index + 1})`]);
    const excel = await openProbe({ sheets: { Sheet1: rows } });
    expect(await excel.functionCallCount()).toBe(1000);
    await setRate(excel, 10);
    await excel.type("D1", "=SUM(B1:B3)");
    await excel.calculate();
    expect(await excel.value("D1")).toBe(6);
    await excel.type("A1", 5);
    await excel.type("B2", "=SCALED(A2)");
    expect(await excel.values("B1:B3")).toEqual([[50], [20], [3]]);
    expect(await excel.functionCallCount()).toBe(1002);
    await calculateFully(excel);
    expect([await excel.value("B1000"), await excel.value("D1")]).toEqual([10_000, 100]);
    expect(await excel.functionCallCount()).toBe(2002);
  });

  it("in manual mode calculates a formula on entry and the rest on request", async () => {
    const excel = await openProbe({
      manualCalculation: true,
      blankCells: 0,
      sheets: { Sheet1: [[1, "=SCALED(A1)", "=A1*2", "=ARGUMENTS(Z9)"]] },
    });
    await excel.type("A1", 2);
    expect(await excel.values("A1:D1")).toEqual([[2, 1, 2, "[[[0]],null,null]"]]);
    await excel.calculate();
    expect(await excel.values("A1:C1")).toEqual([[2, 2, 4]]);
  });

  it("keeps saved results on reopening, and starts the add-in only when a function must run", async () => {
    const first = await openProbe({
      sheets: { Sheet1: [[1, "=SCALED(A1)", "=COUNTUP(2)"]] },
      names: { INPUT: "Sheet1!A1" },
    });
    await setRate(first, 10);
    await calculateFully(first);
    const excel = await openProbe({ saved: await first.save(), paneOpen: false });
    expect(await excel.values("Sheet1")).toEqual([
      [1, 10, 1, "x"],
      ["", "", 2, "x"],
    ]);
    expect(await excel.addinState()).toMatchObject({ started: false });
    await excel.type("INPUT", 3);
    expect(await excel.value("B1")).toBe(3);
    expect(await excel.addinState()).toMatchObject({ started: true, paneOpen: false });
  });
});
