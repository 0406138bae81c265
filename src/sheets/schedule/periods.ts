/** The columns of the master schedule: weeks from Monday, or days where the horizon is short. */
import { mondayOf, spellDate } from '../../calendar/dates';
import type { Span } from '../../calendar/line-calendar';
import type { Problem } from '../../schedule/problem';

const MOST_SINGLE_DAYS = 21;
const MOST_ITEM_DAYS = 10_000;
const DAYS_WITHOUT_DATES = 5;

export interface Periods {
  name: 'day' | 'week';
  spans: (Span & { label: string })[];
}

export function periodsOf({ horizon, calendar, items }: Problem): Periods {
  const isByDay = horizon <= MOST_SINGLE_DAYS && horizon * items.length <= MOST_ITEM_DAYS;
  const weekOf = (day: number): number =>
    calendar ? mondayOf(calendar.dateOf(day)) : Math.floor(day / DAYS_WITHOUT_DATES);
  const starts = Array.from({ length: Math.ceil(horizon) }, (_, day) => day).filter(
    (day) => isByDay || day === 0 || weekOf(day) !== weekOf(day - 1),
  );
  const labelOf = (day: number): string =>
    calendar
      ? spellDate(calendar.dateOf(day))
          .split(' ')
          .slice(isByDay ? 0 : 1, 3)
          .join(' ')
      : `Day ${day + 1}`;
  return {
    name: isByDay ? 'day' : 'week',
    spans: starts.map((from, index) => ({ from, until: starts[index + 1] ?? horizon, label: labelOf(from) })),
  };
}
