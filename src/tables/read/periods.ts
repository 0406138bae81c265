/** Headings such as 2027-03 or 2027-01-04 as the periods of a forecast. */
import { mondayOf, monthStartOf } from '../../calendar/dates';
import { kindOf } from '../demand/words';
import { readHeading } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import { dayOf, readPeriodLabels, type PeriodLabel } from '../layout/dates';
import type { TimeUnit } from '../../plant/periods';
import type { DateOrder } from './dates';

export interface Period {
  from: number;
  until: number;
}

/** Columns of demand, one for each period. */
export interface PeriodColumns {
  indexes: number[];
  periodLabels: PeriodLabel[];
  /** What their headings say beside the period, as a heading of demand. */
  heading: string;
  /** None where the headings name no year. */
  periods?: Period[];
  /** Which came first in dates that could be read both ways. */
  guess?: 'day' | 'month';
}

const FEWEST_COLUMNS = 2;
/** In days. Some firms' months have four or five whole weeks. */
const [SHORTEST_MONTH, LONGEST_MONTH] = [28, 35];
const DAYS_IN: Partial<Record<TimeUnit, number[]>> = {
  day: [1, 1],
  week: [7, 7],
  month: [SHORTEST_MONTH, LONGEST_MONTH],
  quarter: [89, 92],
};

const stepsOf = (dates: number[]): number[] => dates.slice(1).map((date, at) => date - (dates[at] ?? 0));
const sortedOnce = (dates: number[]): number[] => [...new Set(dates)].sort((one, other) => one - other);
const isMonthStart = (date: number): boolean => monthStartOf(date) === date;
const monthsAfter = (date: number, months: number): number =>
  monthStartOf(date, months) + date - monthStartOf(date);

/** Of a label that says its own length. Weeks are counted as in ISO 8601. */
export function periodOf({ unit, places: [place = 0] }: PeriodLabel): Period | undefined {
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
  const isMonthly = sorted.slice(-2).every(isMonthStart);
  const isWeekly = least < SHORTEST_MONTH && steps.every((step) => step % 7 === 0) && !isMonthly;
  // A weekend or a holiday between days is no part of them, but a short week among weeks is a period.
  const hasDays = steps.filter((step) => step < 7).length > Math.min(1, steps.length - 1);
  const lengthAt = (at: number): number => {
    const [date = 0, after] = [sorted[at], steps[at]];
    const step = after ?? steps[at - 1] ?? 1;
    if (isWeekly) return least;
    if (hasDays && Math.min(step, steps[at + 1] ?? step) < 7) return 1;
    if (step <= LONGEST_MONTH && (after !== undefined || step < SHORTEST_MONTH)) return step;
    const isFourWeeks = step % 7 === 0 && step <= LONGEST_MONTH && !isMonthStart(date);
    return isFourWeeks ? step : monthsAfter(date, Math.max(1, Math.round(least / 30.4))) - date;
  };
  const lengths = new Map(sorted.map((date, at) => [date, lengthAt(at)]));
  return dates.map((from) => ({ from, until: from + (lengths.get(from) ?? 1) }));
}

/** Day first or month first: the reading in which the dates follow each other, as months before as days. */
export function datesOf(
  periodLabels: PeriodLabel[],
  told?: DateOrder,
): { dates: number[]; guess?: 'day' | 'month' } | undefined {
  const [byDay, byMonth] = [0, 1]
    .map((order) => periodLabels.map(({ places }) => places[order] ?? places[0] ?? NaN))
    .map((dates) => (dates.some(Number.isNaN) ? undefined : dates));
  if (!byDay || !byMonth || byDay.every((date, at) => date === byMonth[at])) {
    const dates = byDay ?? byMonth;
    return dates && { dates };
  }
  if (told) return { dates: told === 'day first' ? byDay : byMonth };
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

const WEEK_ENDING = /\b(?:w\/e|we|(?:week|wk) ?end(?:ing|s|ed)?|wochenende|fin de sema(?:na|ine))\b/;
const WEEK_WORDS =
  /\b(?:w\/[ceb]|w[ceb]|(?:week|wk) ?(?:end(?:ing|s|ed)?|commencing|starting|beginning|of))\b/;

/** `over` is the heading above the labels, and `unit` what it counts: "Week ending", or "Month". */
export function periodsOf(
  periodLabels: PeriodLabel[],
  over = '',
  unit?: PeriodLabel['unit'],
  told?: DateOrder,
): { periods: (Period | undefined)[]; guess?: 'day' | 'month' } {
  const { dates = [], guess } =
    datesOf(
      periodLabels.filter((periodLabel) => periodLabel.unit === 'date'),
      told,
    ) ?? {};
  let spaced = periodsFrom(dates);
  const steps = stepsOf(sortedOnce(dates));
  if (WEEK_ENDING.test(`${over} ${periodLabels[0]?.rest}`))
    spaced = dates.map((date) => ({ from: date - 6, until: date + 1 }));
  else if (unit === 'week' && steps.every((step) => step % 7 === 0))
    spaced = dates.map((from) => ({ from, until: from + 7 }));
  else if (
    unit === 'month' &&
    new Set(dates.map((date) => monthStartOf(date))).size > steps.length &&
    !(steps.length > 1 && steps.every((step) => step % 7 === 0))
  )
    spaced = dates.map((date) => ({ from: monthStartOf(date), until: monthStartOf(date, 1) }));
  spaced.reverse();
  const periods = periodLabels.map((periodLabel) =>
    periodLabel.unit === 'date' ? spaced.pop() : periodOf(periodLabel),
  );
  // The last of the weeks may reach into the first of the months, which then starts after it.
  const weeks = periods.filter((_, at) => periodLabels[at]?.unit === 'week');
  const end = weeks.reduce((last, week) => Math.max(last, week?.until ?? 0), 0);
  for (const [at, period] of periods.entries())
    if (period && periodLabels[at]?.unit === 'month' && end > period.from && end < period.from + 7)
      period.from = end;
  return { periods, guess };
}

function dated({ periodLabels, heading }: PeriodColumns): Pick<PeriodColumns, 'periods' | 'guess'> {
  const { periods, guess } = periodsOf(periodLabels);
  // Under "Weekly demand Jan 2027" stands a rate, and not the month's total.
  const { unit } = readHeading(heading);
  const [least = 0, most = 0] = unit ? (DAYS_IN[unit] ?? []) : [0, Infinity];
  const fits = (period?: Period): period is Period =>
    period !== undefined && period.until - period.from >= least && period.until - period.from <= most;
  return periods.every(fits) ? { periods, guess } : {};
}

const endOf = ({ periods = [] }: PeriodColumns): number =>
  periods.reduce((last, { until }) => Math.max(last, until), 0);

const isNamed = ({ periodLabels }: PeriodColumns): number =>
  Number(kindOf(periodLabels[0]?.rest ?? '') === 'forecast');

/** Of several runs of periods, such as sales beside a forecast, the one that reaches furthest. */
export function findPeriods(
  headings: string[],
  columns: HeadedColumn[],
  unit?: PeriodLabel['unit'],
): PeriodColumns | undefined {
  const renamed = new Set(
    columns
      .filter(({ readAs, history, key }) => readAs && !(history && key === 'demandRate'))
      .flatMap(({ index, history }) => history?.indexes ?? [index]),
  );
  const runs = new Map<string, PeriodColumns>();
  readPeriodLabels(headings, unit).forEach((periodLabel, index) => {
    if (!periodLabel || renamed.has(index)) return;
    const run = runs.get(periodLabel.rest) ?? {
      indexes: [],
      periodLabels: [],
      heading: `Demand ${periodLabel.rest.replace(WEEK_WORDS, '')}`,
    };
    runs.set(periodLabel.rest, run);
    run.indexes.push(index);
    run.periodLabels.push(periodLabel);
  });
  return [...runs.values()]
    .map((run) => {
      // A year beside its months is their total.
      const isKept = (_: unknown, at: number): boolean =>
        run.periodLabels[at]?.unit !== 'year' || run.periodLabels.every(({ unit }) => unit === 'year');
      return { ...run, indexes: run.indexes.filter(isKept), periodLabels: run.periodLabels.filter(isKept) };
    })
    .filter(
      ({ indexes, heading }) => indexes.length >= FEWEST_COLUMNS && readHeading(heading).key === 'demandRate',
    )
    .map((run) => ({ ...run, ...dated(run) }))
    .sort((one, other) => endOf(other) - endOf(one) || isNamed(other) - isNamed(one))[0];
}

/** Periods that are all past, have no year or come without a start are a history. */
export function isForecast(
  columns: PeriodColumns,
  start?: number,
): columns is PeriodColumns & { periods: Period[] } {
  return start !== undefined && columns.periods !== undefined && endOf(columns) > start;
}
