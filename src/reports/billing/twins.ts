import type { Cell } from "../../input/cell";
import type { Layout } from "../../input/readings/table";
import type { BilledRow } from "./rows";

// Keys come from users' cells, so their number must not grow with a file.
const MOST_NODES = 5000;

/** Where the rows that have the same cells, but for whose they are, meet. */
export interface TwinSlot {
  next?: Map<Cell, TwinSlot>;
  visits: number;
  /** One of them that was billed with no warning. */
  row?: BilledRow;
}

/** Most rows of a table of usages differ only in customer and name, and need be billed only once. */
export function twinFinder({ columns }: Layout): (cells: readonly Cell[]) => TwinSlot | undefined {
  // Meter readings hardly ever repeat.
  if (columns.current !== undefined) return () => undefined;
  const root: TwinSlot = { visits: 0 };
  let nodes = 0;
  let found = 0;

  return (cells) => {
    // Where most rows turn out to be unlike any other, looking costs more than it saves.
    if (nodes > MOST_NODES + found) return undefined;
    let slot = root;
    for (let index = 0; index < cells.length; index++) {
      if (index === columns.customer || index === columns.name) continue;
      let next = slot.next?.get(cells[index]);
      if (!next) {
        if (nodes++ >= MOST_NODES) return undefined;
        (slot.next ??= new Map()).set(cells[index], (next = { visits: 0 }));
      }
      slot = next;
    }
    if (slot.visits++ > 0) found++;
    return slot;
  };
}
