/** Headings such as 2027-03 or 2027-01-04 as the periods of a forecast. */
import { mondayOf, monthStartOf } from '../../calendar/dates';
import { readHeading } from '../headings/headings';
import { dayOf, readStamp, type Stamp } from '../layout/dates';

export interface Period {
  from: number;
  until: number;
}

/** Columns of demand, one for each period. */
export interface PeriodColumns {
  indexes: number[];
  stamps: Stamp[];
  /** What their headings say beside the period, as a heading of demand. */
  heading: string;
  /** None where the headings name no year. */
  periods?: Period[];
  /** Which came first in dates that could be read both ways. */
  guess?: 'day' | 'month';
}

const FEWEST_COLUMNS = 2;
const SHORTEST_MONTH = 28;

const stepsOf = (dates: number[]): number[] => dates.slice(1).map((date, at) => date - (dates[at] ?? 0));
const sortedOnce = (dates: number[]): number[] => [...new Set(dates)].sort((one, other) => one - other);
const isMonthStart = (date: number): boolean => monthStartOf(date) === date;
const monthAfter = (date: number): number => monthStartOf(date, 1) + date - monthStartOf(date);

/** Of a label that says its own length. Weeks are counted as in ISO 8601. */
export function periodOf({ unit, places: [place = 0] }: Stamp): Period | undefined {
  const [year, count] =
    unit === 'month' ? [Math.floor(place / 12), place % 12] : [Math.floor(place / 1000), (place % 1000) - 1];
  if (year === 0 || count < 0) return undefined;
  if (unit === 'week') {
    const from = mondayOf(dayOf(String(year), 0, 4)) + 7 * count;
    return count < 53 ? { from, until: from + 7 } : undefined;
  }
  const months = unit === 'month' ? 1 : unit === 'quarter' && count < 4 ? 3 : 0;
  const from = dayOf(String(year), months * count, 1);
  return months > 0 ? { from, until: monthStartOf(from, months) } : undefined;
}

/** The period that each date begins, as their spacing shows. Last days of months stand for those months. */
export function periodsFrom(dates: number[]): Period[] {
  const sorted = sortedOnce(dates);
  const steps = stepsOf(sorted);
  if (steps.length > 0 && sorted.every((date) => isMonthStart(date + 1)))
    return dates.map((date) => ({ from: monthStartOf(date), until: date + 1 }));
  const least = steps.reduce((one, other) => Math.min(one, other), Infinity);
  const isWeekly =
    least < SHORTEST_MONTH && steps.every((step) => step % 7 === 0) && !sorted.slice(-2).every(isMonthStart);
  const lengthAt = (at: number): number => {
    const [date = 0, before, after] = [sorted[at], steps[at - 1], steps[at]];
    if (isWeekly) return least;
    const step = after ?? before ?? 1;
    // A weekend or a holiday between days is no part of them, but a short week among weeks is a period.
    if (
      least < 7 &&
      steps.filter((each) => each < 7).length > 1 &&
      [step, steps[at + 1] ?? step].some((each) => each < 7)
    )
      return 1;
    if (step < 7 && steps.length === 1) return 1;
    if (step < SHORTEST_MONTH || (after !== undefined && least > 31)) return step;
    if (least > 31) return monthStartOf(date, Math.round(step / 30.4)) + date - monthStartOf(date) - date;
    return after !== undefined && after <= 35 ? after : monthAfter(date) - date;
  };
  const lengths = new Map(sorted.map((date, at) => [date, lengthAt(at)]));
  return dates.map((from) => ({ from, until: from + (lengths.get(from) ?? 1) }));
}

/** Day first or month first: the reading in which the dates follow each other, as months before as days. */
export function datesOf(stamps: Stamp[]): { dates: number[]; guess?: 'day' | 'month' } | undefined {
  const [byDay, byMonth] = [0, 1]
    .map((order) => stamps.map(({ places }) => places[order] ?? places[0] ?? NaN))
    .map((dates) => (dates.some(Number.isNaN) ? undefined : dates));
  if (!byDay || !byMonth || byDay.every((date, at) => date === byMonth[at])) {
    const dates = byDay ?? byMonth;
    return dates && { dates };
  }
  const oddness = (dates: number[]): number => {
    const sorted = sortedOnce(dates);
    const steps = stepsOf(sorted);
    if (sorted.every(isMonthStart) && steps.every((step) => step <= 31)) return 0;
    return steps.reduce((one, other) => Math.max(one, other), 1);
  };
  return oddness(byDay) <= oddness(byMonth)
    ? { dates: byDay, guess: 'day' }
    : { dates: byMonth, guess: 'month' };
}

function dated(stamps: Stamp[]): Pick<PeriodColumns, 'periods' | 'guess'> {
  const { dates = [], guess } = datesOf(stamps.filter(({ unit }) => unit === 'date')) ?? {};
  const spaced = periodsFrom(dates).reverse();
  const periods = stamps.map((stamp) => (stamp.unit === 'date' ? spaced.pop() : periodOf(stamp)));
  return periods.every((period) => period !== undefined) ? { periods, guess } : {};
}

const endOf = ({ periods = [] }: PeriodColumns): number =>
  periods.reduce((last, { until }) => Math.max(last, until), 0);

/** Of several runs of periods, such as sales beside a forecast, the one that reaches furthest. */
export function findPeriods(
  headings: string[],
  isFree: (index: number) => boolean = () => true,
): PeriodColumns | undefined {
  const runs = new Map<string, PeriodColumns>();
  headings.forEach((text, index) => {
    const stamp = text && isFree(index) ? readStamp(text) : undefined;
    if (!stamp) return;
    const run = runs.get(stamp.rest) ?? { indexes: [], stamps: [], heading: `Demand ${stamp.rest}` };
    runs.set(stamp.rest, run);
    run.indexes.push(index);
    run.stamps.push(stamp);
  });
  return [...runs.values()]
    .map((run) => {
      // A year beside its months is their total.
      const isKept = (_: unknown, at: number): boolean =>
        run.stamps[at]?.unit !== 'year' || run.stamps.every(({ unit }) => unit === 'year');
      return { ...run, indexes: run.indexes.filter(isKept), stamps: run.stamps.filter(isKept) };
    })
    .filter(
      ({ indexes, heading }) => indexes.length >= FEWEST_COLUMNS && readHeading(heading).key === 'demandRate',
    )
    .map((run) => ({ ...run, ...dated(run.stamps) }))
    .sort((one, other) => endOf(other) - endOf(one))[0];
}

/** Periods that are all past, have no year or come without a start are a history. */
export function isForecast(
  columns: PeriodColumns,
  start?: number,
): columns is PeriodColumns & { periods: Period[] } {
  return start !== undefined && columns.periods !== undefined && endOf(columns) > start;
}
