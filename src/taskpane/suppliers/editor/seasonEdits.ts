import type { Season, Tier } from "../../../tariffs/schema";
import { ALL_MONTH_NUMBERS, seasonMonths } from "../../../tariffs/seasons";
import { blankSeason } from "./draft";
import { withoutItem } from "./form";

/** A month belongs to one season, so ticking it here takes it from the others. */
export function withMonthToggled(seasons: readonly Season[], index: number, month: number): Season[] {
  return seasons.map((season, at) => {
    const others = seasonMonths(season).filter((each) => each !== month);
    const gains = at === index && others.length === seasonMonths(season).length;
    return { ...season, months: inRuns(gains ? [...others, month] : others) };
  });
}

/** In order from where a run begins, so that winter reads 12, 1, 2, 3. */
function inRuns(months: readonly number[]): number[] {
  const gap = ALL_MONTH_NUMBERS.filter((month) => !months.includes(month)).at(-1) ?? 0;
  const start = months.includes(1) ? gap + 1 : 1;
  return [...months].sort((a, b) => ((a - start + 12) % 12) - ((b - start + 12) % 12));
}

/** It has no months yet, and the bounds of the last season but none of its prices. */
export function withSeasonAdded(seasons: readonly Season[]): Season[] {
  const tiers = seasons.at(-1)?.tiers?.map(({ upTo }) => ({ upTo }) as Tier);
  const listed = seasons.map((season) => ({ ...season, months: [...seasonMonths(season)] }));
  return [...listed, { ...(tiers ? { tiers } : blankSeason()), months: [] }];
}

export function withoutSeason(seasons: readonly Season[], index: number): Season[] {
  const left = withoutItem(seasons, index);
  return left.length === 1 ? left.map(({ months, name, ...allYear }) => allYear) : left;
}

export function withPricesOf({ name, months, discount }: Season, planId: string): Season {
  return { name, months, discount, ...(planId ? { sameAs: planId } : blankSeason()) };
}
