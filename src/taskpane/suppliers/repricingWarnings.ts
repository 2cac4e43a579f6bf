import * as say from "../../messages/suppliersScreen";
import type { Text } from "../../messages/text";
import { repricings } from "../../reports/tariffChanges";
import { createCatalog, type Catalog } from "../../tariffs/catalog";
import type { Supplier } from "../../tariffs/schema";

export function repricingWarnings(catalog: Catalog, added: readonly Supplier[]): Text[] {
  return repricings(catalog, createCatalog(added)).flatMap(({ supplier, repriced, lost }) => [
    ...(repriced.length > 0 ? [say.reprices(supplier, repriced)] : []),
    ...(lost[0]
      ? [
          say.stopsPricing(
            lost.map(({ month }) => month),
            lost[0].reason,
          ),
        ]
      : []),
  ]);
}
