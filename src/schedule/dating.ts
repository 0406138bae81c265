/** What dates mean in working time: when output expires, and where weeks and days end. */
import { mondayOf, weekdayOf } from '../calendar/dates';
import { Polyline, sortedOnce } from './polyline';
import type { Problem } from './problem';

const USUAL_HOURS = 8;
const USUAL_WEEK = 5;
/** A longer shelf life, in days, is no limit to any schedule. */
const LONGEST_LIFE = 7300;

/** Printed times are rounded to this, in working days. */
export function minuteOf({ calendar }: Problem): number {
  return 1 / (60 * (calendar?.pattern.hoursPerDay ?? USUAL_HOURS));
}

/** For each time until then, when what is made at it expires. Stock ages over days off too. */
export function expiryCurve({ calendar }: Problem, shelfLife: number, until: number): Polyline | undefined {
  if (shelfLife === Infinity || (calendar && shelfLife > LONGEST_LIFE)) return undefined;
  if (!calendar) return new Polyline([0, until], [shelfLife, until + shelfLife]);
  const length = calendar.pattern.hoursPerDay / 24;
  // The parts of a working day after which the expiry falls on the start or the end of one.
  const turns = [0, length]
    .map((edge) => (((edge - shelfLife) % 1) + 1) % 1)
    .map((offset) => offset / length)
    .filter((share) => share > 1e-6 && share < 1 - 1e-6);
  const shares = sortedOnce([0, ...turns, 1]);
  const curve = new Polyline([], []);
  for (let day = 0; day < until; day++)
    for (const share of shares) {
      const expires = calendar.timeOf(calendar.momentOf(day) + share * length + shelfLife);
      curve.add(day + share, Math.max(curve.last ?? 0, Math.round(expires * 1e8) / 1e8));
    }
  return curve.simplified();
}

/** The times until then that no run may pass. A week begins after its longest break, or else on Monday. */
export function breaksOf({ runsWithin, calendar }: Problem, until: number): number[] {
  const days = Array.from({ length: Math.ceil(until) + 1 }, (_, day) => day);
  if (!runsWithin) return [];
  if (runsWithin === 'day') return days;
  if (!calendar) return days.filter((day) => day % USUAL_WEEK === 0);
  const { week, start } = calendar.pattern;
  const restBefore = (date: number): number =>
    [1, 2, 3, 4, 5, 6, 7].findIndex((back) => week.includes(weekdayOf(date - back)));
  const first = [0, 1, 2, 3, 4, 5, 6]
    .map((step) => mondayOf(start) + step)
    .filter((date) => week.includes(weekdayOf(date)))
    .reduce((best, date) => (restBefore(date) > restBefore(best) ? date : best));
  const weekOf = (day: number): number => Math.floor((calendar.dateOf(day) - first) / 7);
  return days.filter((day) => day === 0 || weekOf(day) !== weekOf(day - 1));
}
