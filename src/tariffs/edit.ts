import type { MonthEntry, Supplier, Version } from "./schema";

/** Who a change is for: a bundled supplier, an added one, or a new one. */
export type SupplierIdentity = Pick<Supplier, "id" | "name" | "aliases" | "gas">;

/** The added suppliers with one changed, or appended if it has no added data yet. */
export function withSupplier(
  added: readonly Supplier[],
  { id, name, aliases, gas }: SupplierIdentity,
  change: (supplier: Supplier) => Supplier,
): Supplier[] {
  if (added.some((supplier) => supplier.id === id)) {
    return added.map((supplier) => (supplier.id === id ? change(supplier) : supplier));
  }
  return [...added, change({ id, name, ...(aliases?.length ? { aliases } : {}), gas, versions: [], months: [] })];
}

function replacing<T>(items: readonly T[], item: T, keyOf: (item: T) => string): T[] {
  return [...items.filter((other) => keyOf(other) !== keyOf(item)), item].sort((a, b) =>
    keyOf(a).localeCompare(keyOf(b)),
  );
}

/** Adds the month, or replaces the added one. */
export function withMonth(added: readonly Supplier[], identity: SupplierIdentity, entry: MonthEntry): Supplier[] {
  return withSupplier(added, identity, (supplier) => ({
    ...supplier,
    months: replacing(supplier.months, entry, ({ month }) => month),
  }));
}

/** Adds the version, or replaces the added one that starts in the same month. */
export function withVersion(added: readonly Supplier[], identity: SupplierIdentity, version: Version): Supplier[] {
  return withSupplier(added, identity, (supplier) => ({
    ...supplier,
    versions: replacing(supplier.versions, version, ({ from }) => from),
  }));
}
