import { createGasbill, GasbillError } from "../../src";
import { BUNDLED_SUPPLIERS } from "../../src/tariffs/bundled";
import { createCatalog } from "../../src/tariffs/catalog";
import { versionWithUsualRules } from "../../src/tariffs/usualRules";

export function contextWith(added = [], more = {}) {
  return { catalog: createCatalog(added), date1904: false, language: "ja", ...more };
}

export function gasbillWith(suppliers, options = {}) {
  return createGasbill({ tariffs: { format: "gasbill-tariffs", version: 1, suppliers }, language: "ja", ...options });
}

/** Added months for a bundled supplier. */
export function monthsFor(id, ...months) {
  const { name, gas } = BUNDLED_SUPPLIERS.find((supplier) => supplier.id === id);
  return { id, name, gas, versions: [], months };
}

/** A made-up supplier, "sample", with one general plan and the usual rules unless the overrides say otherwise. */
export function sampleSupplier({ tiers, season, plan, version, rounding, months, gas = "city", tax = "included" }) {
  const plans = [{ id: "general", name: "一般契約", ...plan, seasons: [{ tiers, ...season }] }];
  const usual = versionWithUsualRules({ from: "2000-01", resolution: gas === "city" ? "1" : "0.1", tax, plans });
  return {
    id: "sample",
    name: "見本ガス",
    gas,
    versions: [{ ...usual, ...version, rounding: { ...usual.rounding, ...rounding } }],
    months: months ?? [{ month: "2026-06", adjustment: "0" }],
  };
}

export function errorOf(compute) {
  try {
    compute();
  } catch (error) {
    if (error instanceof GasbillError) return error;
    throw error;
  }
  throw new Error("It gave a result where an error was expected.");
}
