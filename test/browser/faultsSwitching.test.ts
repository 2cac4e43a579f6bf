import { openExcel, type SimulatedExcel } from "./support";
import { bills, JUNE, MAY, OJIYA_SHEETS } from "./support/ojiya";
import { chooseMonth, messageIn, monthPicker } from "./support/pane";

const SETTINGS = "gasbill設定";

let excel: SimulatedExcel;
beforeAll(async () => {
  excel = await openExcel({ activeMonth: "2026-06", sheets: OJIYA_SHEETS });
});
beforeEach(() => chooseMonth(excel, "2026-06"));
afterEach(() => expect(excel.pageErrors).toEqual([]));

async function expectMonth(month: string, bill: number) {
  expect([await bills(excel), await excel.value("GAS_MONTH"), await monthPicker(excel).inputValue()]).toEqual([
    [bill, bill],
    month,
    month,
  ]);
}

describe("switching the month", () => {
  it("asks the user to leave a cell in edit mode, and changes nothing until then", async () => {
    await excel.setEditMode(true);
    await chooseMonth(excel, "2026-05");
    expect(await messageIn(excel, "セルを編集中")).toContain("Enter");
    await excel.setEditMode(false);
    await expectMonth("2026-06", JUNE);
    await chooseMonth(excel, "2026-05");
    await expectMonth("2026-05", MAY);
  });

  it("finishes after an edit that begins between the write and the recalculation", async () => {
    await excel.addFault({ kind: "edit", matching: '"Calculate"' });
    await chooseMonth(excel, "2026-05");
    await excel.setEditMode(false);
    await expectMonth("2026-05", MAY);
  });

  it("names a protected settings sheet, and leaves it protected", async () => {
    await excel.protectSheet(SETTINGS);
    await chooseMonth(excel, "2026-05");
    expect(await messageIn(excel, "保護されています")).toContain(SETTINGS);
    await expectMonth("2026-06", JUNE);
    await excel.protectSheet(SETTINGS, false);
  });

  it("warns when the recalculation fails, and recalculates from the warning", async () => {
    await excel.addFault({ kind: "fail", matching: '"Calculate"' });
    await chooseMonth(excel, "2026-05");
    await messageIn(excel, "変更前のまま");
    await excel.pane.getByRole("button", { name: "再計算する" }).click();
    await expectMonth("2026-05", MAY);
    expect(await excel.pane.getByText("変更前のまま").count()).toBe(0);
  });

  it("warns when the recalculation hangs, until it ends", async () => {
    await excel.addFault({ kind: "hang", matching: '"Calculate"' });
    await chooseMonth(excel, "2026-05");
    await messageIn(excel, "変更前のまま");
    await excel.clearFaults();
    await expectMonth("2026-05", MAY);
    expect(await excel.pane.getByText("変更前のまま").count()).toBe(0);
  });

  it("ends on the last of many quick switches, from the pane and from the cell", async () => {
    await monthPicker(excel).evaluate((select: HTMLSelectElement) => {
      for (const month of ["2026-05", "2026-07", "2026-06", "2026-07", "2026-06", "2026-05"]) {
        select.value = month;
        select.dispatchEvent(new Event("change", { bubbles: true }));
      }
    });
    await expectMonth("2026-05", MAY);
    for (const month of ["2026-06", "2026-07", "2026-05", "2026-06"])
      await excel.withoutSettling.type("GAS_MONTH", month);
    await expectMonth("2026-06", JUNE);
  });

  it("follows a co-author, and says what is wrong with what they typed", async () => {
    await excel.typeAsCoauthor("GAS_MONTH", "2026-05");
    await expectMonth("2026-05", MAY);
    await excel.typeAsCoauthor("GAS_MONTH", "来月");
    expect(await bills(excel)).toEqual(["#N/A", "#VALUE!"]);
    expect(await excel.errorMessage("B1")).toContain("「来月」");
    await messageIn(excel, "「来月」");
  });

  it("follows a month cell that takes its value from another sheet", async () => {
    await excel.type("E1", "'2026-06");
    await excel.setNumberFormat("GAS_MONTH", "General");
    await excel.type("GAS_MONTH", "=Sheet1!E1");
    await excel.type("E1", "'2026-05");
    await expectMonth("2026-05", MAY);
  });

  it("warns in manual mode, and recalculates on request without changing the mode", async () => {
    await excel.setManualCalculation(true);
    await chooseMonth(excel, "2026-05");
    expect(await bills(excel)).toEqual([JUNE, JUNE]);
    await messageIn(excel, "変更前のまま");
    await excel.pane.getByRole("button", { name: "再計算する" }).click();
    await expectMonth("2026-05", MAY);
    await messageIn(excel, "計算方法が「手動」です");
    await excel.setManualCalculation(false);
  });

  it("keeps a month of its own in each of two workbooks", async () => {
    const other = await openExcel({ activeMonth: "2026-06", sheets: OJIYA_SHEETS });
    await chooseMonth(other, "2026-05");
    await excel.calculate("full");
    await expectMonth("2026-06", JUNE);
    expect(await bills(other)).toEqual([MAY, MAY]);
    await other.close();
  });
});

describe("damage to the settings", () => {
  it("follows a renamed sheet and a moved cell", async () => {
    await excel.renameSheet(SETTINGS, "Bob's 設定");
    await excel.insertRows("'Bob''s 設定'!1:2");
    await chooseMonth(excel, "2026-05");
    await expectMonth("2026-05", MAY);
    expect(await excel.sheetNames()).toEqual(["Sheet1", "Bob's 設定"]);
  });

  it("gives errors once the sheet is deleted, until a month is chosen again", async () => {
    await excel.deleteSheet((await excel.sheetNames())[1]!);
    expect(await bills(excel)).toEqual(["#N/A", "#VALUE!"]);
    expect(await excel.errorMessage("B1")).toContain("検針月");
    await chooseMonth(excel, "2026-05");
    await expectMonth("2026-05", MAY);
  });

  it("gives errors once the name is deleted and its cell edited, until a month is chosen again", async () => {
    await excel.deleteName("GAS_MONTH");
    await excel.type(`${SETTINGS}!B2`, "2026-05");
    expect(await bills(excel)).toEqual(["#N/A", "#VALUE!"]);
    await chooseMonth(excel, "2026-05");
    await expectMonth("2026-05", MAY);
    expect(await excel.sheetNames()).toEqual(["Sheet1", SETTINGS]);
  });

  it("gives errors once the name is renamed, as soon as the pane is looked at", async () => {
    await excel.addName("RENAMED", `${SETTINGS}!B2`);
    await excel.deleteName("GAS_MONTH");
    await excel.pane.evaluate(() => dispatchEvent(new Event("focus")));
    expect(await bills(excel)).toEqual(["#N/A", "#VALUE!"]);
    await chooseMonth(excel, "2026-05");
    await expectMonth("2026-05", MAY);
    expect(await excel.value("RENAMED")).toBe("2026-05");
  });

  it("loses nothing that the user keeps on the sheet when the month's row is deleted", async () => {
    await excel.type(`${SETTINGS}!B3`, "メモ");
    await excel.deleteRows(`${SETTINGS}!2:2`);
    expect(await bills(excel)).toEqual(["#N/A", "#VALUE!"]);
    await chooseMonth(excel, "2026-05");
    await expectMonth("2026-05", MAY);
    expect(await excel.value(`${SETTINGS}!B2`)).toBe("メモ");
  });
});
