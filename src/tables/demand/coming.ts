/** Periods that name no year, as those that come after a schedule's first date. */
import { mondayOf, monthStartOf, spellDate } from '../../calendar/dates';
import { wordsOf } from '../holidays/words';
import type { PeriodLabel } from '../layout/dates';
import { spellNumbering } from '../read/numbered';
import { periodsFrom, type Period } from '../read/periods';
import type { Table } from '../read/table';

const FORECASTS =
  'forecast, fcst, demand plan, sales plan, budget, prognose, absatzprognose, absatzplan, absatzplanung, bedarfsplan, pronóstico, previsión, previsiones, prévision, previsão, previsões';
const HISTORIES =
  'history, historical, past, actual, sold, shipment, shipped, invoiced, usage, consumption, last year, historie, verbrauch, ist, histórico, historique, consumo, consommation';
const SALES = 'sale, absatz, venta, vente, venda';

const mentions = (text: string, words: string): boolean =>
  words.split(', ').some((word) => new RegExp(`\\b${wordsOf(word)}(?:s|n|en)?\\b`).test(wordsOf(text)));

export const isNamedForecast = (table: Table): boolean => table.isNamed(FORECASTS);

export const isNamedHistory = (table: Table, heading: string): boolean =>
  table.isNamed(`${HISTORIES}, ${SALES}`) || mentions(heading, `${HISTORIES}, ${SALES}`);

export const isHeadedForecast = (heading: string): boolean => mentions(heading, FORECASTS);

/** What is known of a table's periods beside their labels. */
export interface Outlook {
  start?: number;
  /** It is named, headed or said to be a forecast. */
  isForecast: boolean;
  /** Nothing shows it to be a history, so numbers from 0 or 1 count from the start. */
  mayBeForecast?: boolean;
  /** The planner has said that its numbers count from the start. */
  isNumbered?: boolean;
}

export interface Coming {
  periods: Period[];
  /** As "weeks from the start: week 1 begins on Mon 4 Jan 2027". */
  reading: string;
}

const leastOf = (numbers: number[]): number => numbers.reduce((one, other) => Math.min(one, other));
const mostOf = (numbers: number[]): number => numbers.reduce((one, other) => Math.max(one, other));
const monthAt = (start: number, later: number): Period => ({
  from: monthStartOf(start, later),
  until: monthStartOf(start, later + 1),
});

/** From 0 for January. */
function monthOf(date: number): number {
  return new Date(date * 86_400_000).getUTCMonth();
}

/** As in ISO 8601. */
function weekOf(date: number): number {
  const thursday = mondayOf(date) + 3;
  return Math.floor((thursday - monthStartOf(thursday, -monthOf(thursday))) / 7) + 1;
}

/** A period for each label, or nothing where they are a history. */
export function comingPeriods(
  labels: string[],
  periodLabels: PeriodLabel[],
  { start, isForecast, mayBeForecast, isNumbered }: Outlook,
): Coming | undefined {
  const unit = periodLabels[0]?.unit;
  if (start === undefined || !unit || periodLabels.some((each) => each.unit !== unit)) return undefined;
  const numbers = periodLabels.map(({ places: [place = 0] }) => place);
  if (unit === 'month' && !labels.some((label) => /\d/.test(label)))
    return isForecast ? monthsOfYear(numbers, start) : undefined;
  if (labels.some((label, at) => Number(label.replace(/\D+/g, ' ')) !== numbers[at])) return undefined;

  const [least, most] = [leastOf(numbers), mostOf(numbers)];
  const first = Math.min(least, 1);
  const reading = spellNumbering(unit, first, unit === 'month' ? monthStartOf(start) : start);
  if (unit === 'month') {
    if (!isForecast) return undefined;
    // Months 1 to 6 are the next six, and 1 to 12 or 4 to 9 are those of the year.
    const isOfYear = least > 0 && most <= 12 && (least > 1 || most === 12);
    return isOfYear
      ? monthsOfYear(
          numbers.map((number) => number - 1),
          start,
        )
      : { periods: numbers.map((number) => monthAt(start, number - first)), reading };
  }
  if (!(isForecast || mayBeForecast || isNumbered)) return undefined;
  if (unit === 'week' && !isNumbered && isOfYear(numbers, weekOf(start))) return weeksOfYear(numbers, start);
  if (least > 1 && !isForecast && !isNumbered) return undefined;
  if (unit === 'day') return { periods: periodsFrom(numbers.map((day) => start + day - first)), reading };
  if (unit !== 'week') return undefined;
  const weeks = numbers.map((week) => start + 7 * (week - first));
  return { periods: weeks.map((from) => ({ from, until: from + 7 })), reading };
}

/** Weeks 14 to 26 around a start in week 15 are the calendar's, and so are 51, 52, 1, 2. */
function isOfYear(weeks: number[], now: number): boolean {
  const [first = 0] = weeks;
  const isRun = first > 1 && mostOf(weeks) <= 53 && (leastOf(weeks) > 1 || (first > 26 && weeks.length < 52));
  return isRun && (weeks.includes(now) || [1, 2].includes((first - now + 52) % 52));
}

function weeksOfYear(weeks: number[], start: number): Coming {
  const [first = 0] = weeks;
  const before = weeks.includes(weekOf(start)) ? weeks.indexOf(weekOf(start)) : 0;
  const mondays = Array.from({ length: 54 }, (_, later) => mondayOf(start) + 7 * (later - before));
  const periods = weeks.map((week) => {
    const from = mondays.find((monday) => weekOf(monday) === week) ?? mondays[0]! - 7;
    return { from, until: from + 7 };
  });
  return {
    periods,
    reading: `weeks of the calendar: week ${first} begins on ${spellDate(periods[0]!.from)}`,
  };
}

/** They follow each other from the first. Of a whole year, those before the start's are next year's. */
function monthsOfYear(months: number[], start: number): Coming {
  const now = monthOf(start);
  const [first = 0] = months;
  let place = 0;
  const places = months.map((month, at) => (place += at > 0 ? ((month - months[at - 1]! + 11) % 12) + 1 : 0));
  const own = (now - first + 12) % 12;
  const isYear = months.length === 12 && place === 11;
  const offset = own <= place ? -own : 12 - own;
  const periods = places.map((each) => monthAt(start, isYear ? (each + offset + 12) % 12 : each + offset));
  const next = leastOf(periods.filter(({ until }) => until > start).map(({ from }) => from));
  return { periods, reading: `the coming months, from ${spellDate(next)}` };
}
