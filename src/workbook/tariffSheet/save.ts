import type { Supplier } from "../../tariffs/schema";

/** Applies `change` to the suppliers that the tariff sheet holds now, and stores the result. */
export const saveTariffs: (change: (added: readonly Supplier[]) => Supplier[]) => Promise<void> = () =>
  Promise.reject(new Error("The tariff sheet cannot be written yet."));
