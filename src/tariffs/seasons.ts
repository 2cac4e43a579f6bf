import type { Plan, Season, Version } from "./schema";

export const ALL_MONTH_NUMBERS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

export function seasonMonths(season: Season): readonly number[] {
  return season.months ?? ALL_MONTH_NUMBERS;
}

export interface SeasonLink {
  readonly plan: Plan;
  readonly season: Season;
}

/** A plan's season in a month, then each season that it borrows its prices from. The last link has the prices. */
export function followSeasons(
  version: Version,
  start: Plan,
  monthNumber: number,
): { links: SeasonLink[]; loops: boolean } {
  const links: SeasonLink[] = [];
  let plan: Plan | undefined = start;
  while (plan) {
    if (links.some((link) => link.plan === plan)) return { links, loops: true };
    const season: Season | undefined = plan.seasons.find((each) => seasonMonths(each).includes(monthNumber));
    if (!season) break;
    links.push({ plan, season });
    plan = version.plans.find(({ id }) => id === season.sameAs);
  }
  return { links, loops: false };
}
