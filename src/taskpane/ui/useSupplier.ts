import { useState } from "react";
import { monthsOf, type CatalogSupplier } from "../../tariffs/catalog";
import { usePane } from "../shell/pane";

// A clerk mostly works for one supplier, so each screen starts from the last one chosen on any.
let lastChosen: string | undefined;

/** A screen's chosen supplier. It starts from `initial`, the last choice, or one that has the active month. */
export function useSupplier(initial?: string): [CatalogSupplier, (id: string) => void] {
  const { catalog, activeMonth = "" } = usePane().context;
  const [id, setId] = useState(
    () =>
      initial ??
      lastChosen ??
      catalog.added.at(-1)?.id ??
      catalog.suppliers.find((each) => monthsOf(each).includes(activeMonth))?.id,
  );
  const supplier = catalog.suppliers.find((each) => each.id === id) ?? catalog.suppliers[0];
  if (!supplier) throw new Error("The catalog always holds the bundled suppliers.");
  return [supplier, (next) => setId((lastChosen = next))];
}
