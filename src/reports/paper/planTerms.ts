import * as say from "../../messages/paper";
import type { Text } from "../../messages/text";
import type { PricedPlan } from "../../tariffs/pricedPlan";
import { present } from "./furniture";

/** A plan's terms that change its bills, in words for a customer. */
export function planTerms({ plan, pricesFrom, rates }: PricedPlan): Text[] {
  return present([
    pricesFrom.plan !== plan && say.borrowedPrices(pricesFrom.plan.name),
    rates.pricing === "blocks" && say.blockPricing,
    rates.discount && say.discount(rates.discount),
    rates.equipment.gt(0) && say.equipmentCharge(rates.equipment),
  ]);
}
