import fc from "fast-check";
import { gap, line } from "../../../src/reports/paper/furniture";
import { equalWidths, layOut } from "../../../src/reports/paper/layOut";
import { joinAreas } from "../../../src/reports/paper/styledAreas";

const paper = (blocks, page = {}) => layOut({ name: "見本", widths: equalWidths(6), blocks, page }, "ja");

test("a block that does not fit moves whole to the next page, under its continuation", () => {
  const block = (name) => ({ rows: [line(name), gap(300)], continuation: [line("続き")] });
  const { rows, page } = paper(["A", "B", "C"].map(block));
  expect(page.breaksBefore).toEqual([4]);
  expect(rows.slice(4, 6).map(([first]) => first)).toEqual(["続き", "C"]);
});

test("a row is tall enough for its wrapped text", () => {
  // At 10 points, a line of A4 holds about 52 full-width characters.
  const { rowHeights } = paper([{ rows: [line("あ".repeat(40)), line("あ".repeat(110)), line("a\nb")] }]);
  expect(Object.values(rowHeights).map((height) => Math.floor(height / 14))).toEqual([1, 3, 2]);
});

test("joining styled areas gives every cell its own style, once", () => {
  const style = fc.constantFrom({ bold: true }, { border: "grid" }, { border: "bottom" });
  const grid = fc.array(fc.array(style, { maxLength: 5 }), { maxLength: 6 });
  const property = fc.property(grid, (rows) => {
    const cells = rows.flatMap((styles, row) =>
      styles.map((style, column) => ({ row, column, rows: 1, columns: 1, style })),
    );
    const joined = joinAreas(cells);
    const holds = (area, { row, column }) =>
      row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
    for (const cell of cells)
      expect(joined.filter((area) => holds(area, cell)).map(({ style }) => style)).toEqual([cell.style]);
    expect(joined.reduce((size, area) => size + area.rows * area.columns, 0)).toBe(cells.length);
    for (const area of joined.filter(({ style }) => style.border === "bottom")) expect(area.rows).toBe(1);
  });
  fc.assert(property, { seed: 5 });
});

test("merges only what cannot run over its neighbours: long, centred or numeric content", () => {
  const rows = [
    line("左"),
    line("右", { align: "right" }),
    line("中", { align: "center" }),
    line("あ".repeat(60)),
    line(1),
  ];
  const sheet = paper([{ rows }]);
  expect(sheet.merges.map(({ row }) => row)).toEqual([2, 3, 4]);
  expect(sheet.rows.map((row) => row.findIndex(Boolean))).toEqual([0, 5, 0, 0, 0]);
});
