import { covers, type MonthSpan } from "../engine/month";
import * as say from "../messages/audit";
import { auditPlan } from "./auditPlan";
import { errorAt, under, type Finding } from "./findings";
import { nameKeys } from "./nameKey";
import type { GasKind, Supplier, Version } from "./schema";

/**
 * Checks the sense of a supplier whose shape is valid. Paths start at the supplier.
 * Whether a month's figures agree depends on the version in force, so `priceMonth` checks that.
 */
export function auditSupplier({ gas, versions, months }: Supplier): Finding[] {
  return [
    ...versions.flatMap((version, index) =>
      under(["versions", index], [...auditSpan(version, versions), ...auditVersion(version, gas)]),
    ),
    ...months.flatMap(({ month }, index) =>
      months.findIndex((other) => other.month === month) < index
        ? [errorAt(["months", index, "month"], say.repeatedMonth(month))]
        : [],
    ),
  ];
}

function auditSpan(version: Version, versions: readonly Version[]): Finding[] {
  const { from, until = from } = version;
  if (until < from) return [errorAt(["until"], say.endsBeforeStart(from, until))];
  const overlapped = versions.find((other) => other !== version && covers({ from, until }, other.from));
  return overlapped ? [errorAt(["from"], say.overlappingVersions(from, overlapped.from))] : [];
}

/** Paths start at the version. */
export function auditVersion(version: Version, gas: GasKind): Finding[] {
  return [
    ...auditRules(version, gas),
    ...under(["formula", "caps"], auditCaps(version.formula?.caps ?? [])),
    ...auditPlanNames(version),
    ...version.plans.flatMap((plan, index) => under(["plans", index], auditPlan(plan, version))),
  ];
}

function auditRules({ tax, formula, average, rounding, proration }: Version, gas: GasKind): Finding[] {
  const findings: Finding[] = [];
  if (formula && (formula.tax === "none") !== (tax === "excluded")) {
    findings.push(errorAt(["formula", "tax"], say.adjustmentTaxMismatch(tax === "included")));
  }
  if (gas === "city" && tax === "excluded" && !rounding.subsidy) {
    findings.push(errorAt(["rounding", "subsidy"], say.missingSubsidyRounding));
  }
  const unweighted = average?.fuels.filter(({ weight }) => weight === undefined) ?? [];
  if (unweighted.length === 1 && average?.fuels.length === 2) {
    findings.push(errorAt(["average", "fuels"], say.oneWeightMissing(unweighted[0]?.name ?? "")));
  }
  for (const period of ["regular", "startOrEnd"] as const) {
    const { shortAtMost = 0, longAtLeast = Infinity } = proration[period];
    if (shortAtMost >= longAtLeast) {
      findings.push(errorAt(["proration", period, "shortAtMost"], say.prorationLimitsCross(shortAtMost, longAtLeast)));
    }
  }
  return findings;
}

function auditCaps(caps: readonly (MonthSpan & { amount: string })[]): Finding[] {
  const starts = ({ from = "0000" }: MonthSpan): string => from;
  return caps.flatMap((cap, index) => {
    if (cap.from && cap.until && cap.until < cap.from) {
      return [errorAt([index, "until"], say.endsBeforeStart(cap.from, cap.until))];
    }
    const other = caps.find((each) => each !== cap && covers(each, starts(cap)));
    return other ? [errorAt([index, "from"], say.overlappingCaps(cap.amount, other.amount))] : [];
  });
}

function auditPlanNames({ plans }: Version): Finding[] {
  const owners = new Map<string, string>();
  return plans.flatMap((plan, index) => {
    const keys = nameKeys(plan);
    const owner = keys.map((key) => owners.get(key)).find((name) => name !== undefined);
    for (const key of keys) owners.set(key, plan.name);
    return owner === undefined ? [] : [errorAt(["plans", index, "name"], say.sharedPlanName(owner, plan.name))];
  });
}
