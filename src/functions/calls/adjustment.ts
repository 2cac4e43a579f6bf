import { toNumber } from "../../engine/decimal";
import { isOmitted } from "../../input/cell";
import { monthOrActive } from "../../input/context";
import { findSupplier } from "../../input/names";
import { readRawPrice } from "../../input/number";
import * as say from "../../messages/functions";
import { terms } from "../../messages/terms";
import { versionFor } from "../../tariffs/catalog";
import { deriveAdjustment } from "../../tariffs/derivation";
import { derivationOf, pricedMonth, taxRateFor } from "../../tariffs/pricedMonth";
import { single, type Argument, type CallContext } from "../arguments";

export function gasAdj(
  context: CallContext,
  supplier: Argument,
  month?: Argument,
  price?: Argument,
  secondPrice?: Argument,
): number {
  const found = findSupplier(context.catalog, single(supplier));
  const readingMonth = monthOrActive(context, single(month));
  const [first, second] = [single(price), single(secondPrice)];
  if (isOmitted(first) && isOmitted(second)) return toNumber(derivationOf(pricedMonth(found, readingMonth)).adjustment);

  // A what-if needs only the month's formula and tax rate, so the month need have no prices.
  const whatIf = isOmitted(second)
    ? { average: readRawPrice(first, terms.average) }
    : { prices: [readRawPrice(first, terms.rawPrice), readRawPrice(second, say.secondPrice)] };
  const version = versionFor(found, readingMonth);
  return toNumber(deriveAdjustment(version, readingMonth, taxRateFor(found, readingMonth), whatIf).adjustment);
}
