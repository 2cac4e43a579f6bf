import { addDays, daysBetween, isWeekend, type Day } from "./day";
import { ZERO, type Decimal } from "./decimal";
import { round, type Rounded, type Rounding } from "./rounding";

const BANK_HOLIDAYS = ["12-31", "01-01", "01-02", "01-03"];

export interface DeadlineRule {
  readonly days: number;
  readonly skipHolidays: boolean;
  /** The supplier's own closing days, as `12-30`. */
  readonly extraHolidays?: readonly string[];
}

/** The last day for on-time payment, counted from the day after `start`. */
export function dueDate(start: Day, rule: DeadlineRule, isNationalHoliday: (day: Day) => boolean): Day {
  const yearly = [...BANK_HOLIDAYS, ...(rule.extraHolidays ?? [])];
  const isClosed = (day: Day): boolean => isWeekend(day) || yearly.includes(day.slice(5)) || isNationalHoliday(day);
  let due = addDays(start, rule.days);
  while (rule.skipHolidays && isClosed(due)) due = addDays(due, 1);
  return due;
}

export interface LateRule {
  /** `surcharge` is 遅収料金: once, on the bill. `interest` is 延滞利息: daily, on the bill without tax. */
  readonly kind: "surcharge" | "interest";
  readonly rate: Decimal;
  /** Nothing is owed within these days of the deadline; after them, every day counts. */
  readonly graceDays: number;
  readonly rounding: Rounding;
}

/** 遅収料金: the whole bill when it is paid late. */
export function latePrice(total: Decimal, rule: LateRule): Rounded {
  return round(total.times(rule.rate.plus(1)), rule.rounding);
}

/** What is owed on top of a bill. */
export function lateCharge(bill: { total: Decimal; net: Decimal }, due: Day, paid: Day, rule: LateRule): Decimal {
  const daysLate = daysBetween(due, paid);
  if (daysLate <= rule.graceDays) return ZERO;
  if (rule.kind === "surcharge") return latePrice(bill.total, rule).value.minus(bill.total);
  return round(bill.net.times(rule.rate).times(daysLate), rule.rounding).value;
}
