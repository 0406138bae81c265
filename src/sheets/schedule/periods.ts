/** The columns of the master schedule: weeks from Monday, or days where the horizon is short. */
import { spellDate } from '../../calendar/dates';
import type { Span } from '../../calendar/line-calendar';
import { periodsOf } from '../../planning/schedule-report/periods';
import type { Problem } from '../../schedule/problem';

const MOST_SINGLE_DAYS = 21;
const MOST_ITEM_DAYS = 10_000;

export interface Periods {
  name: 'day' | 'week';
  spans: (Span & { label: string })[];
}

export function shownPeriods(problem: Problem): Periods {
  const { horizon, items } = problem;
  const name = horizon <= MOST_SINGLE_DAYS && horizon * items.length <= MOST_ITEM_DAYS ? 'day' : 'week';
  const inWords = (date: number): string =>
    spellDate(date)
      .split(' ')
      .slice(name === 'day' ? 0 : 1, 3)
      .join(' ');
  const spans = periodsOf(problem, name)
    .filter(({ from, until }) => until > from)
    .map(({ from, until, date }) => ({
      from,
      until,
      label: date === undefined ? `Day ${from + 1}` : inWords(date),
    }));
  return { name, spans };
}
