import type { Decimal } from "../../engine/decimal";
import type { Resolution } from "../../engine/meter";
import type { Month } from "../../engine/month";
import { badInput } from "../../messages/error";
import * as say from "../../messages/priceTable";
import type { Text } from "../../messages/text";
import type { GasKind, Version } from "../../tariffs/schema";
import { hasAmounts, readLines, type Line } from "../printed/line";
import { monthsBefore, taxMarksIn, taxOf } from "../printed/vocabulary";
import {
  chooseCharge,
  chooseUnits,
  columnNumbered,
  monthsOfSeason,
  Question,
  seasonOf,
  taxQuestion,
  unitCandidates,
  type Wanted,
} from "./choose";
import { findColumns, type Column } from "./columns";
import { findParts } from "./parts";
import type { PastedPlan } from "./pastedPlan";
import { reshape } from "./reshape";
import { amountOf, buildSeason, hasOneBasicCharge, type Charges } from "./season";

/** What the clerk has said. The rest is taken from the table, or asked. */
export interface TableRequest {
  readonly month: Month;
  /** Left out, base prices only where the table has no others. */
  readonly prices?: "base" | "final";
  readonly tax?: Version["tax"];
  readonly pricing?: "tiers" | "blocks";
  readonly resolution?: Resolution;
  readonly gas?: GasKind;
  /** The numbers that a question offered. */
  readonly column?: string;
  readonly basicColumn?: string;
  /** The tariff that the plan will join. */
  readonly joining?: Pick<Version, "tax" | "resolution">;
}

export interface TableReading {
  readonly pasted: PastedPlan;
  /** The headings of the columns that gave the unit prices. */
  readonly headings: readonly string[];
  /** What was assumed, and what was left unread. */
  readonly warnings: readonly Text[];
}

/** What a pasted price table says, or the first thing that must be asked. What it cannot read for certain, it refuses. */
export function readPriceTable(text: string, request: TableRequest): TableReading | Question {
  const printed = readLines(text);
  const lines = reshape(printed);
  const { columns, unused } = findColumns(lines, findParts(lines));
  const offered = unitCandidates(columns);
  const picked = request.column === undefined ? undefined : columnNumbered(request.column, offered);
  const prices =
    request.prices ?? ((picked ? [picked] : offered).every(({ role }) => role === "base") ? "base" : "final");
  const prose = printed.map((line) => line.text).join("\n");
  const wanted = { month: request.month, prices, tax: request.tax ?? request.joining?.tax, text: prose };

  const units = picked ? [picked] : chooseUnits(columns, wanted);
  if (units instanceof Question) return units;
  const seasons: Charges[] = [];
  for (const unit of units) {
    const charges = chargesWith(unit, columns, wanted, request.basicColumn);
    if (charges instanceof Question) return charges;
    seasons.push(charges);
  }
  const [first] = seasons;
  if (!first) throw badInput(say.noUnitPrices);

  const printedTax = taxPrinted(seasons, printed);
  const tax = request.tax ?? printedTax ?? (request.joining?.tax === "excluded" ? "unclear" : "included");
  if (tax === "unclear") return taxQuestion(printedTax ? say.taxMarksConflict : say.taxOfSupplier);
  const taxAssumed = !request.tax && !printedTax;
  const pricing = request.pricing ?? (seasons.every(hasOneBasicCharge) ? "blocks" : "tiers");
  const resolution = request.resolution ?? request.joining?.resolution ?? resolutionOf(first, pricing, request.gas);

  const warnings: Text[] = [
    ...(taxAssumed ? [say.taxAssumed] : []),
    ...(printedTax && printedTax !== "unclear" && printedTax !== tax ? [say.taxOverruled(tax === "included")] : []),
    ...doubts(first, columns, wanted, units.length),
    ...unused.slice(0, 10).map(say.lineUnused),
  ];
  const built = seasons.map((charges) => ({
    ...(seasons.length > 1 && { name: seasonOf(charges.unit), months: monthsOfSeason(charges.unit, offered, wanted) }),
    ...buildSeason(charges, { pricing, resolution, warn: (warning) => warnings.push(warning) }),
  }));
  const equipment = equipmentOf(first);
  const pasted: PastedPlan = {
    prices: {
      ...(pricing === "blocks" && { pricing }),
      ...(prices === "final" && { finalFor: request.month }),
      ...(equipment && { equipment }),
      seasons: built,
    },
    tax,
    taxAssumed,
    resolution,
  };
  return { pasted, headings: units.map(({ heading }) => heading), warnings };
}

function chargesWith(
  unit: Column,
  columns: readonly Column[],
  wanted: Wanted,
  basicColumn?: string,
): Charges | Question {
  const beside = columns.filter((column) => (column.part ?? unit.part) === unit.part && column !== unit);
  const basic = basicColumn ? columnNumbered(basicColumn, beside) : chooseCharge("basic", unit, columns, wanted);
  if (basic instanceof Question) return basic;
  if (!basic) throw badInput(say.noBasicCharge);
  const [flow, daytime, night, equipment] = (["flow", "daytime", "night", "equipment"] as const)
    .map((role) => chooseCharge(role, unit, columns, wanted))
    .map((column) => (column instanceof Question ? undefined : column));
  return { unit, basic, flow, daytime, night, equipment };
}

// A column's own mark counts first. Of the rest, only lines without figures speak for the whole table.
function taxPrinted(seasons: readonly Charges[], lines: readonly Line[]): Version["tax"] | "unclear" | undefined {
  const used = seasons.flatMap((charges) => Object.values(charges) as (Column | undefined)[]);
  const own = new Set(used.flatMap((column) => column?.tax ?? taxOf(column?.title ?? "") ?? []));
  if (own.size > 1) throw badInput(say.mixedTax);
  const general = new Set(lines.filter((line) => !hasAmounts(line)).flatMap(({ text }) => taxMarksIn(text)));
  const [mark, other] = own.size > 0 ? own : general;
  return other ? "unclear" : mark;
}

function resolutionOf({ unit }: Charges, pricing: "tiers" | "blocks", gas: GasKind | undefined): Resolution {
  const hasDecimals = unit.part?.tiers.some(({ range }) => /\d\.\d/.test(range.text));
  return hasDecimals || (gas ? gas !== "city" : pricing === "blocks") ? "0.1" : "1";
}

function equipmentOf({ equipment }: Charges): string | undefined {
  const amount: Decimal | undefined = equipment && amountOf(equipment);
  return amount?.gt(0) ? amount.toFixed() : undefined;
}

function doubts({ unit }: Charges, columns: readonly Column[], { prices, month }: Wanted, seasons: number): Text[] {
  const isFinal = prices === "final";
  const titleMonth = /月(?:検針)?分|月検針/.test(unit.title) ? monthsBefore(unit.title, month) : undefined;
  const hasAdjustment = columns.some(({ role }) => role === "adjustment");
  const hasBase = columns.some(({ role }) => role === "base");
  return [
    isFinal && unit.role === "base" && say.baseTakenAsFinal(month),
    !isFinal && unit.role === "adjusted" && say.adjustedTakenAsBase,
    isFinal && unit.role === "unit" && hasAdjustment && !hasBase && say.adjustmentNotAdded,
    isFinal && titleMonth !== undefined && titleMonth !== 0 && say.titleOfOtherMonth(unit.title, month),
    !isFinal && seasons === 1 && seasonOf(unit) !== undefined && say.oneSeasonAllYear,
    columns.some(({ role }) => role === "discount") && say.discountNotRead,
  ].filter((warning) => warning !== false);
}
