import { openExcel, type SimulatedExcel } from "./support";
import { openProbe, runInPane } from "./support/probe";

let excel: SimulatedExcel;
beforeAll(async () => {
  excel = await openProbe();
});

const writeTwoCells = (options?: Excel.RunOptions) =>
  runInPane(
    excel,
    async ({ workbook }) => {
      workbook.getActiveCell().values = [["first"]];
      workbook.getActiveCell().getCell(0, 1).values = [["second"]];
    },
    options,
  );

describe("the simulated Excel's limits and faults", () => {
  beforeEach(() => excel.paste("A1", [["", ""]]));

  it("refuses a batch in edit mode, or holds it until the edit ends", async () => {
    await excel.setEditMode(true);
    expect(await writeTwoCells()).toBe("InvalidOperationInCellEditMode");
    const delayed = writeTwoCells({ delayForCellEdit: true });
    expect(await excel.value("A1")).toBe("");
    await excel.setEditMode(false);
    await delayed;
    expect(await excel.value("A1")).toBe("first");
  });

  it("refuses to change what is protected", async () => {
    await excel.protectSheet("Sheet1");
    await excel.protectStructure();
    expect(await writeTwoCells()).toBe("AccessDenied");
    expect(await runInPane(excel, async ({ workbook }) => void workbook.worksheets.add())).toBe("AccessDenied");
    await excel.protectSheet("Sheet1", false);
    await excel.protectStructure(false);
  });

  it("fails a chosen batch midway, once", async () => {
    await excel.addFault({ kind: "fail", matching: "second", afterChanges: 1, code: "Conflict" });
    expect(await writeTwoCells()).toBe("Conflict");
    expect(await excel.values("A1:B1")).toEqual([["first", ""]]);
    expect(await writeTwoCells()).toBeUndefined();
  });

  it("hangs a batch until the faults are cleared", async () => {
    await excel.addFault({ kind: "hang", writesOnly: true });
    const hung = writeTwoCells();
    expect(await excel.value("A1")).toBe("");
    await excel.clearFaults();
    await hung;
    expect(await excel.value("A1")).toBe("first");
  });

  it("queues 50 batches and no more", async () => {
    const outcomes = await excel.pane.evaluate(() =>
      Promise.allSettled(
        Array.from({ length: 60 }, () =>
          Excel.run(async ({ application }) => void application.load("calculationMode")),
        ),
      ).then((all) => all.map(({ status }) => status)),
    );
    expect(outcomes.filter((status) => status === "fulfilled")).toHaveLength(50);
  });

  it("takes 100,000 rows of 20 columns in chunks, but not 5 MB at once", async () => {
    await excel.addSheet("Big");
    await excel.type("C1", "=SCALED(1)");
    const write = await runInPane(excel, async (context) => {
      const sheet = context.workbook.worksheets.getItem("Big");
      for (let top = 0; top < 100_000; top += 5000) {
        const range = sheet.getRangeByIndexes(top, 0, 5000, 20);
        range.getColumn(0).numberFormat = [["@"]];
        range.values = Array.from({ length: 5000 }, (_, row) => [
          `0${top + row}`,
          "見本",
          ...Array(18).fill(top + row),
        ]);
        await context.sync();
      }
    });
    expect(write).toBeUndefined();
    expect(await excel.values("Big!A100000:C100000")).toEqual([["099999", "見本", 99_999]]);
    expect(
      await runInPane(
        excel,
        async ({ workbook }) => void workbook.worksheets.getItem("Big").getUsedRange().load("values"),
      ),
    ).toBe("ResponsePayloadSizeLimitExceeded");
    expect(
      await runInPane(
        excel,
        async ({ workbook }) =>
          void (workbook.getActiveCell().getResizedRange(199, 0).values = Array(200).fill(["あ".repeat(10_000)])),
      ),
    ).toBe("RequestPayloadSizeLimitExceeded");
  });
});

it("goes on calculating after a sheet is deleted in the middle of a calculation", async () => {
  const bill = '=GASBILL("hokuriku-ojiya","一般",33,"2026-06")';
  const excel = await openExcel({ paneOpen: false, sheets: { Sheet1: [[bill]] } });
  await excel.page.evaluate(async (formula) => {
    // The moment that matters is short, so each round deletes a little later.
    for (let delay = 0; delay < 60; delay += 2) {
      window.driver.addSheet("doomed", Array(600).fill([formula]));
      await new Promise((resolve) => setTimeout(resolve, delay));
      window.driver.deleteSheet("doomed");
    }
  }, bill);
  await excel.withoutSettling.settle(20_000);
  await excel.type("A2", bill);
  expect(await excel.values("A1:A2")).toEqual([[5537], [5537]]);
});
