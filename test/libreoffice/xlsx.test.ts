import { readXlsx, xlsxParts } from "../support/readXlsx";
import { converted } from "./support";

test("LibreOffice reads our text as text, and finds the chart", async () => {
  const texts = ["=1+1", "00123", "2026-06", "'90s", " a<b>&c", "_x0041_"];
  const data = { row: 1, column: 0, rows: 2, columns: 2 };
  const charts = [{ type: "column", title: "比較", data, at: { row: 4, column: 0, rows: 10, columns: 5 } }];
  const rows = [texts, ["月", "料金"], ["6月", { formula: "=6*7", cached: -1 }]];
  const saved = await converted([{ name: "一覧", columns: [{ width: 10 }], rows, charts }], "xlsx");
  expect(readXlsx(saved)[0].values).toEqual([texts, ["月", "料金"], ["6月", 42]]);
  expect(xlsxParts(saved)["xl/charts/chart1.xml"]).toMatch(/比較.*\$B\$3/s);
});

test("a sheet far wider than the paper prints one A4 page for each break", async () => {
  const page = { orientation: "portrait", breaksBefore: [3, 6] };
  const sheet = { name: "一覧", columns: Array(5).fill({ width: 40 }), rows: Array(9).fill([1, 2, 3, 4, 5]), page };
  const pdf = (await converted([sheet], "pdf")).toString("latin1");
  expect(pdf.match(/\/Type\s*\/Page\b/g)).toHaveLength(3);
  expect(pdf).toMatch(/\/MediaBox\s*\[\s*0 0 595[.\d]* 84[12]/);
});
