/** A meter-reading month, as `2026-06`. Months sort as text. */
export type Month = string;

export function monthOf(year: number, monthNumber: number): Month {
  return `${year}-${String(monthNumber).padStart(2, "0")}`;
}

export function yearOf(month: Month): number {
  return Number(month.slice(0, 4));
}

/** 1 for January. */
export function monthNumberOf(month: Month): number {
  return Number(month.slice(5, 7));
}

export function addMonths(month: Month, count: number): Month {
  const index = yearOf(month) * 12 + monthNumberOf(month) - 1 + count;
  return monthOf(Math.floor(index / 12), (index % 12) + 1);
}

/** A run of months, both ends included. A missing end is open. */
export interface MonthSpan {
  readonly from?: Month;
  readonly until?: Month;
}

export function covers({ from, until }: MonthSpan, month: Month): boolean {
  return (from === undefined || from <= month) && (until === undefined || month <= until);
}

/** The months whose import prices set a reading month's adjustment: January to March for June. */
export function priceWindow(month: Month): Required<MonthSpan> {
  return { from: addMonths(month, -5), until: addMonths(month, -3) };
}
