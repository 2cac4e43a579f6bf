import { formatArea } from "../model/address";
import { cellAt } from "../model/area";
import { element } from "./element";
import { errorMessageAt, type Excel } from "./excel";

/** Wires what surrounds the grid: the pane's buttons, and a status line that says why the selected cell failed. */
export function connectFrame({ book, addin, runtime }: Excel): void {
  element("pane-title").textContent = addin.displayName;
  element("open-pane").textContent = addin.displayName;
  element("open-pane").onclick = () => runtime.setPaneOpen(true);
  element("close-pane").onclick = () => runtime.setPaneOpen(false);

  const showStatus = (): void => {
    const { sheet, area } = book.selection;
    const message = errorMessageAt(book.selection);
    const cell = formatArea(cellAt(area.row, area.column));
    element("status").textContent = message && `${cell} ${sheet.cells.value(area.row, area.column)}: ${message}`;
  };
  book.commands.onCommandExecuted(({ id }) => {
    if (/set-selections|set-worksheet-active|calculation-notification/.test(id)) showStatus();
  });
}
