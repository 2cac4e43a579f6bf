import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { type Area, mapCells, MAX_COLUMNS, MAX_ROWS } from "../model/area";
import type { Place } from "../model/book";
import type { Value } from "../model/entry";
import { ExcelError } from "../model/excelError";

const MAX_CELLS_READ = 5_000_000;

type Matrix = (Value | null)[][];

const isUnbounded = (area: Area): boolean => area.rows === MAX_ROWS || area.columns === MAX_COLUMNS;

/** Excel answers null for whole rows and columns, and for more cells than it will read. */
export function readMatrix<T>(area: Area, read: (row: number, column: number) => T): T[][] | null {
  return isUnbounded(area) || area.rows * area.columns > MAX_CELLS_READ ? null : mapCells(area, read);
}

/** A bare value, or a 1×1 matrix, stands for every cell of the range. */
function checkedMatrix(area: Area, input: unknown): { matrix: Matrix; single: boolean } {
  const matrix: unknown[] = Array.isArray(input) ? input : [[input]];
  const hasShape = (rows: number, columns: number): boolean =>
    matrix.length === rows && matrix.every((row) => Array.isArray(row) && row.length === columns);
  const single = hasShape(1, 1);
  if (!single && !hasShape(area.rows, area.columns)) {
    throw new ExcelError("InvalidArgument", `The input doesn't match the range's ${area.rows}×${area.columns} cells.`);
  }
  if ((matrix as unknown[][]).some((row) => row.some((cell) => cell !== null && typeof cell === "object"))) {
    throw new ExcelError("InvalidArgument", "A cell takes text, a number or a boolean.");
  }
  return { matrix: matrix as Matrix, single };
}

export function writeContents({ sheet, area }: Place, input: unknown): void {
  if (isUnbounded(area)) throw new ExcelError("InvalidArgument", "Whole rows and columns can't be written.");
  const { matrix, single } = checkedMatrix(area, input);
  const first = matrix[0]?.[0] ?? null;
  const lexer = sheet.book.injector.get(LexerTreeBuilder);
  sheet.cells.enter(area, (row, column) => {
    const [down, across] = [row - area.row, column - area.column];
    if (!single) return matrix[down]?.[across] ?? null;
    const isFilledFormula = down + across > 0 && typeof first === "string" && first.startsWith("=");
    return isFilledFormula ? lexer.moveFormulaRefOffset(first, across, down) : first;
  });
}

export function writeNumberFormats({ sheet, area }: Place, input: unknown): void {
  const { matrix, single } = checkedMatrix(area, input);
  const apply = (part: Area, format: Value | null | undefined): void => {
    if (format !== null && format !== undefined) sheet.styles.setNumberFormat(part, String(format));
  };
  if (single) return apply(area, matrix[0]?.[0]);
  // Formats mostly run down a column, and a run is much quicker to apply than its cells.
  for (let across = 0; across < area.columns; across++) {
    for (let start = 0, end = 1; start < area.rows; end++) {
      if (matrix[end]?.[across] === matrix[start]?.[across]) continue;
      apply(
        { row: area.row + start, column: area.column + across, rows: end - start, columns: 1 },
        matrix[start]?.[across],
      );
      start = end;
    }
  }
}
