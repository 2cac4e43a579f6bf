import type { Plan, Version } from "../../tariffs/schema";

/** The chosen plan, or the first where the choice was made under another supplier or month. */
export function planOrFirst({ plans }: Version, id: string | undefined): Plan {
  const plan = plans.find((each) => each.id === id) ?? plans[0];
  if (!plan) throw new Error("A tariff has at least one plan.");
  return plan;
}
