/** A sheet's rows without their empty cells, and without the rows that are left empty. */
export function filledRows(rows) {
  return rows
    .map((row) => row.filter((cell) => cell !== undefined && cell !== null && cell !== ""))
    .filter((row) => row.length > 0);
}

/** The filled rows of each printed page. */
export function pagesOf({ rows, page }) {
  const starts = [0, ...page.breaksBefore];
  return starts.map((start, index) => filledRows(rows.slice(start, starts[index + 1])));
}

export function textOf(rows) {
  return filledRows(rows).flat().join("\n");
}

/** The first row that starts with the label, less the label. */
export function rowAfter(rows, label) {
  return filledRows(rows)
    .find(([first]) => first === label)
    ?.slice(1);
}

/** A quick table's usage, bill and tax, from its side-by-side columns. */
export function quickTableEntries(rows) {
  const body = rows.filter(([first]) => typeof first === "number");
  return [0, 3, 6, 9].flatMap((column) => filledRows(body.map((row) => row.slice(column, column + 3))));
}
