import type { SimulatedExcel } from "./support";
import { openProbe, runInPane } from "./support/probe";

let excel: SimulatedExcel;
beforeAll(async () => {
  excel = await openProbe({ activeMonth: "2026-06" });
});
afterEach(() => expect(excel.pageErrors).toEqual([]));

describe("the simulated Excel API", () => {
  it("converts text unless it is protected, and leaves a cell alone for null", async () => {
    await excel.type("G1", "kept");
    const read = await runInPane(excel, async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      sheet.getRange("D1:F1").numberFormat = [["@", "@", "@"]];
      const range = sheet.getRange("A1:I1");
      range.values = [["00123", "2026-06", "=1+1", "00123", "2026-06", "=1+1", null, "'=1+1", "=1/0"]];
      await context.sync();
      range.load("values,valueTypes,text,formulas,address");
      await context.sync();
      return range.toJSON();
    });
    expect(read).toMatchObject({
      address: "Sheet1!A1:I1",
      values: [[123, 46174, 2, "00123", "2026-06", "=1+1", "kept", "=1+1", "#DIV/0!"]],
      text: [["123", "Jun-26", "2", "00123", "2026-06", "=1+1", "kept", "=1+1", "#DIV/0!"]],
      formulas: [[123, 46174, "=1+1", "00123", "2026-06", "=1+1", "kept", "=1+1", "=1/0"]],
      valueTypes: [["Double", "Double", "Double", "String", "String", "String", "String", "String", "Error"]],
    });
  });

  it("keeps what came before a failing call", async () => {
    const code = await runInPane(excel, async (context) => {
      const sheet = context.workbook.worksheets.add("Half");
      sheet.getRange("A1").values = [[1]];
      sheet.getRange("A2:B2").values = [[1, 2, 3]];
    });
    expect(code).toBe("InvalidArgument");
    expect(await excel.values("Half")).toEqual([[1]]);
    expect(await excel.activeSheet()).toBe("Sheet1");
  });

  it("refuses what it lacks, members above its level, and bad sheet names", async () => {
    expect([
      await runInPane(excel, async ({ workbook }) => void workbook.comments.add("A1", "x")),
      await runInPane(excel, async ({ workbook }) => void workbook.getActiveCell().getDependents()),
      await runInPane(excel, async ({ workbook }) => void workbook.worksheets.add("2026/6")),
      await runInPane(excel, async ({ workbook }) => void workbook.worksheets.add("SHEET1")),
      await runInPane(excel, async ({ workbook }) => void workbook.worksheets.getItem("none").load("name")),
    ]).toEqual(["ApiNotFound", "ApiNotFound", "InvalidArgument", "ItemAlreadyExists", "ItemNotFound"]);
  });

  it("finds used ranges, regions, spills, tables and collections' items", async () => {
    await excel.addSheet("検針 6月", [
      [],
      [null, "a", "b"],
      [null, 1, 2],
      [null, 3],
      [],
      [null, null, null, null, "=COUNTUP(2)"],
    ]);
    const found = await runInPane(excel, async (context) => {
      const sheet = context.workbook.worksheets.getItem("検針 6月");
      sheet.tables.add("B2:C4", true).name = "Readings";
      const ranges = [
        sheet.getUsedRange(true),
        sheet.getRange("C3").getSurroundingRegion(),
        sheet.getRange("E6").getSpillingToRangeOrNullObject(),
        sheet.getRange("F7").getSpillParentOrNullObject(),
        sheet.getRange("B3").getTables(false).getFirst().getDataBodyRange(),
        sheet.tables.getItem("Readings").columns.getItem("b").getRange(),
        sheet.getRange("A1").getIntersectionOrNullObject(sheet.getRange("B:B")),
      ].map((range) => range.load("address"));
      const sheets = context.workbook.worksheets.load("items/name");
      const tables = context.workbook.tables.load("items/name,items/worksheet/name");
      await context.sync();
      const last = sheets.items.at(-1)!.getRange("B3").load("values");
      await context.sync();
      return [
        ...ranges.map((range) => (range.isNullObject ? null : range.address.split("!")[1])),
        last.values,
        tables.items[0]!.worksheet.name,
      ];
    });
    expect(found).toEqual(["B2:F7", "B2:C4", "E6:F7", "E6", "B3:C4", "C2:C4", null, [[1]], "検針 6月"]);
  });

  it("formats a report and records its page layout and chart", async () => {
    const result = await runInPane(excel, async (context) => {
      const sheet = context.workbook.worksheets.add("Report");
      sheet.getRange("A2:B4").values = [
        ["plan", "yen"],
        ["x", 1234],
        ["y", 5],
      ];
      sheet.getRange("C3:C4").formulas = [["=B3*2"]];
      sheet.getRange("B:C").numberFormat = [['#,##0"円"']];
      const { format } = sheet.getRange("A2:B2");
      format.set({
        font: { bold: true },
        fill: { color: "#DDEEFF" },
        columnWidth: 90,
        rowHeight: 30,
        horizontalAlignment: "Center",
      });
      format.borders.getItem("EdgeBottom").style = "Continuous";
      sheet.getRanges("A3,C3:C4").format.font.size = 9;
      sheet.getRanges("A3,C3:C4").format.borders.getItem("EdgeTop").color = "#000000";
      sheet.getRange("A1:C1").merge();
      sheet.getRange("C3").format.autofitColumns();
      sheet.getRange("A3").format.autofitRows();
      sheet.getRange("A3").dataValidation.rule = { list: { inCellDropDown: true, source: "x,y" } };
      sheet.set({ showGridlines: false, tabColor: "#112233", position: 0 });
      sheet.freezePanes.freezeRows(2);
      sheet.pageLayout.set({ paperSize: "A4", zoom: { horizontalFitToPages: 1 } });
      sheet.pageLayout.setPrintArea(sheet.getRange("A1:C4"));
      sheet.pageLayout.headersFooters.defaultForAllPages.centerFooter = "&P";
      sheet.horizontalPageBreaks.add("A4");
      const chart = sheet.charts.add("ColumnClustered", sheet.getRange("A2:B4"), "Columns");
      await context.sync();
      chart.title.text = "Plans";
      chart.series.getItemAt(0).format.fill.setSolidColor("#123456");
      chart.setPosition("E1", "J9");
    });
    expect(result).toBeUndefined();
    expect(await excel.texts("Report!B3:C4")).toEqual([
      ["1,234円", "2,468円"],
      ["5円", "10円"],
    ]);
    expect(await excel.cellFormat("Report!B2")).toMatchObject({
      bold: true,
      fill: "#DDEEFF",
      columnWidth: 90,
      rowHeight: 30,
    });
    expect(await excel.cellFormat("Report!C4")).toMatchObject({ size: 9 });
    expect((await excel.sheetNames())[0]).toBe("Report");
    expect(await excel.sheetDetails("Report")).toMatchObject({
      showGridlines: false,
      frozen: { rows: 2, columns: 0 },
      merges: ["A1:C1"],
      pageBreaks: [4],
      pageLayout: {
        paperSize: "A4",
        printArea: "Report!A1:C4",
        headersFooters: { defaultForAllPages: { centerFooter: "&P" } },
      },
      charts: [
        { chartType: "ColumnClustered", title: { text: "Plans" }, series: [{ name: "yen" }], position: ["E1", "J9"] },
      ],
    });
  });

  it("inserts, deletes, copies and clears cells", async () => {
    await excel.addSheet("Edit", [[1, "=A1+1"], [2, "=COUNTUP(2)"], [3]]);
    await runInPane(excel, async (context) => {
      const sheet = context.workbook.worksheets.getItem("Edit");
      sheet.getRange("B2:C3").copyFrom("B2:C3", "Values");
      sheet.getRange("1:1").insert("Down");
      sheet.getRange("A3").delete("Up");
      sheet.getRange("C:C").clear();
    });
    expect(await excel.formulas("Edit")).toEqual([
      ["", ""],
      [1, "=A2+1"],
      [3, 1],
      ["", 2],
    ]);
  });

  it("raises events that tell the add-in's edits from a co-author's", async () => {
    await runInPane(excel, async ({ workbook }) => {
      const events: unknown[] = Object.assign(window, { events: [] }).events;
      workbook.worksheets.onChanged.add(async (event) =>
        events.push(`${event.address} ${event.source} ${event.triggerSource}`),
      );
      workbook.worksheets.onCalculated.add(async () => Object.assign(window, { calculated: true }));
      workbook.worksheets.onAdded.add(async () => events.push("added"));
      workbook.worksheets.onDeleted.add(async () => events.push("deleted"));
      workbook.worksheets
        .getItem("Sheet1")
        .onSelectionChanged.add(async (event) => events.push(`selected ${event.address}`));
      workbook.onSelectionChanged.add(async () => events.push("selected"));
    });
    await excel.typeAsCoauthor("A5", 1);
    await runInPane(
      excel,
      async ({ workbook }) => void (workbook.worksheets.add("Gone").getRange("A1:B1").values = [[1, "=A1"]]),
    );
    await excel.deleteSheet("Gone");
    await excel.select("B2:C3");
    expect(await excel.pane.evaluate("calculated")).toBe(true);
    expect(await excel.pane.evaluate("events")).toEqual([
      "A5 Remote Unknown",
      "added",
      "A1:B1 Local ThisLocalAddin",
      "deleted",
      "selected B2:C3",
      "selected",
    ]);
  });

  it("keeps a name on its cell through a rename and an insertion, and breaks it on deletion", async () => {
    const describeName = () =>
      runInPane(excel, async (context) => {
        const name = context.workbook.names.getItem("gas_month").load("type,value,formula");
        const range = name.getRangeOrNullObject().load("values");
        await context.sync();
        return [name.type, name.value, range.isNullObject ? null : range.values];
      });
    await excel.type("A7", "=ARGUMENTS(GAS_MONTH)");
    await excel.renameSheet("gasbill設定", "my settings");
    await excel.insertRows("'my settings'!1:1");
    await excel.type("GAS_MONTH", "2026-05");
    expect(await describeName()).toEqual(["Range", "'my settings'!B3", [["2026-05"]]]);
    expect(await excel.value("A7")).toBe('[[["2026-05"]],null,null]');
    await excel.deleteSheet("my settings");
    expect(await describeName()).toEqual(["Error", "#REF!", null]);
    expect(await excel.value("A7")).toContain("#REF!");
    await excel.deleteName("GAS_MONTH");
    expect(await describeName()).toBe("ItemNotFound");
    expect(await excel.value("A7")).toContain("#NAME?");
  });

  it("tells the add-in when its pane is hidden, and remembers its start-up behaviour", async () => {
    const modes = await excel.pane.evaluate(async () => {
      const seen: string[] = [];
      const shown = new Promise((resolve) =>
        Office.addin.onVisibilityModeChanged(({ visibilityMode }) => seen.push(visibilityMode) === 2 && resolve(0)),
      );
      await Office.addin.setStartupBehavior(Office.StartupBehavior.load);
      await Office.addin.hide();
      await Office.addin.showAsTaskpane();
      await shown;
      return [...seen, await Office.addin.getStartupBehavior()];
    });
    expect(modes).toEqual(["Hidden", "Taskpane", "Load"]);
  });

  it("follows the options for language, theme, dates and requirement sets, and asks no other host for anything", async () => {
    const other = await openProbe({
      language: "en",
      theme: "dark",
      date1904: true,
      requirementSets: { ExcelApi: "1.9" },
    });
    const seen = await runInPane(other, async (context) => {
      const date = context.workbook.functions.date(2000, 1, 1).load("value");
      await context.sync();
      const { displayLanguage, officeTheme, requirements } = Office.context;
      return [
        displayLanguage,
        officeTheme.bodyBackgroundColor,
        date.value,
        requirements.isSetSupported("ExcelApi", "1.10"),
      ];
    });
    expect(seen).toEqual(["en-US", "#262626", 35064, false]);
    await other.type("A1", "=DATE(2000,1,1)");
    expect(await other.value("A1")).toBe(35064);
    expect(
      await runInPane(other, async ({ workbook }) => void workbook.getActiveCell().getSpillParentOrNullObject()),
    ).toBe("ApiNotFound");
    expect(other.requests.filter((url) => !url.startsWith("http://127.0.0.1:"))).toEqual([]);
  });
});
