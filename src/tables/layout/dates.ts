/** The labels of a demand history: dates, months, weeks and the like. */
import type { TimeUnit } from '../../plant/periods';
import { monthNamed, plain, wordMeaningsOf } from '../words/dictionary';

export interface PeriodLabel {
  /** What the label counts. A `date` has yet to show how far apart its kind are, and a `period` never does. */
  unit: TimeUnit | 'date' | 'period';
  /** Its place in time. A date such as 01/02/2026 has two: day first, and month first. */
  places: number[];
  /** What else the label says, such as "Sales". */
  rest: string;
}

const DAY = 86_400_000;
/** Excel's numbers for the days from 1982 to 2091, which is how a function gets a date. */
const SERIALS = { first: 30_000, last: 70_000, of1970: 25_569 };
const LETTERS: Partial<Record<string, TimeUnit>> = {
  d: 'day',
  w: 'week',
  s: 'week',
  sem: 'week',
  cw: 'week',
  m: 'month',
  q: 'quarter',
  t: 'quarter',
  y: 'year',
  fy: 'year',
};
const COUNTED: (PeriodLabel['unit'] | undefined)[] = ['day', 'week', 'month', 'quarter', 'year', 'period'];

export function dayOf(year: string | undefined, month: number, day: number): number {
  const full = Number(year) + (Number(year) < 100 ? 2000 : 0);
  const date = new Date(Date.UTC(full, month, day));
  return date.getUTCMonth() === month ? date.getTime() / DAY : NaN;
}

type Found = Omit<PeriodLabel, 'rest'> | undefined;
const dated = (...places: number[]): Found =>
  places.every(Number.isNaN) ? undefined : { unit: 'date', places };
const monthly = (year = '0', month = -1): Found =>
  month >= 0 && month < 12 ? { unit: 'month', places: [12 * (Number(year) % 100) + month] } : undefined;
const inWords = (year: string | undefined, month = '', day = ''): Found =>
  dated(dayOf(year, monthNamed(month) ?? NaN, Number(day)));

export function unitNamed(word: string): PeriodLabel['unit'] | undefined {
  return LETTERS[word] ?? COUNTED.find((each) => each === wordMeaningsOf(word)?.[0]?.[0]);
}

/** The highest count within a year, and without one. Past that it is a code, such as Q200. */
const HIGHEST: Partial<Record<PeriodLabel['unit'], [number, number]>> = {
  week: [53, 160],
  month: [12, 60],
  quarter: [4, 20],
};

function counted(unit: PeriodLabel['unit'] | undefined, number: number, year?: string): Found {
  if (!unit || number > (HIGHEST[unit]?.[year ? 0 : 1] ?? Infinity)) return undefined;
  if (unit === 'month' && year) return monthly(year, number - 1);
  return { unit, places: [1000 * Number(year ?? 0) + number] };
}

/** The fullest forms first. */
const FORMS: [RegExp, (parts: (string | undefined)[]) => Found][] = [
  [
    /((?:19|20)\d\d)([-/. ]?)(\d\d?)\2(\d\d?)(?:[t ]\d\d?:[\d:.]+z?)?(?!\d)/g,
    ([year, gap, month, day]) =>
      gap || `${month}${day}`.length === 4 ? dated(dayOf(year, Number(month) - 1, Number(day))) : undefined,
  ],
  [
    /(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?: \d\d?:[\d:]+(?: ?[ap]m)?)?(?!\d)/g,
    ([one, , two, year]) =>
      dated(dayOf(year, Number(two) - 1, Number(one)), dayOf(year, Number(one) - 1, Number(two))),
  ],
  [/(\d\d?)[-. ]+([a-z]+)[-., ]+(\d{4}|\d\d)(?!\d)/g, ([day, month, year]) => inWords(year, month, day)],
  [/([a-z]+)\.? (\d\d?), ?(\d{4})/g, ([month, day, year]) => inWords(year, month, day)],
  [/(\d\d?) de ([a-z]+) de (\d{4})/g, ([day, month, year]) => inWords(year, month, day)],
  [/(\d{4})-([a-z]{3,})-(\d\d?)(?!\d)/g, ([year, month, day]) => inWords(year, month, day)],
  [/([a-z]+)\.? de (\d{4})/g, ([month = '', year]) => monthly(year, monthNamed(month))],
  [
    /\b([1-4])(?:st|nd|rd|th|er|e|o|\.)? ?(q|t|quarter|quartal|trimestre)[-/' ]*(\d{4}|\d\d)(?!\d)/g,
    ([number, , year]) => counted('quarter', Number(number), year),
  ],
  [/^(\d\d)[- ]?[ck]?w(\d\d)$/g, ([year, number]) => counted('week', Number(number), year)],
  [/((?:19|20)\d\d)[-/. ]?m?(\d\d?)(?!\d)/g, ([year, month]) => monthly(year, Number(month) - 1)],
  [/(?<![a-z\d] ?)(\d\d?)[-/.]((?:19|20)\d\d)/g, ([month, year]) => monthly(year, Number(month) - 1)],
  [
    /(?:(\d{4}|\d\d)[-/. ]*)?([a-z]+)(?:[-/.' ]*(\d{4}|\d\d)(?!\d))?/g,
    ([before, month = '', after]) => monthly(after ?? before, monthNamed(month)),
  ],
  [
    /(?:((?:19|20)\d\d)[-/. ]*)?([a-z]+)[-.# ]*(\d{1,3})(?!\d)(?:[-/.' ]+(\d{4}|\d\d)(?!\d))?/g,
    ([before, word = '', number, after]) => counted(unitNamed(word), Number(number), after ?? before),
  ],
  [/(?:fy ?)?((?:19|20)\d\d)(?:[/-]\d\d)?(?!\d)/g, ([year]) => ({ unit: 'year', places: [Number(year)] })],
];

export function readPeriodLabel(label: string): PeriodLabel | undefined {
  if (label.length > 80) return undefined;
  const text = plain(label.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replaceAll('_', ' ');
  if (/^\d{5}$/.test(text) && Number(text) >= SERIALS.first && Number(text) <= SERIALS.last)
    return { unit: 'date', places: [Number(text) - SERIALS.of1970], rest: '' };
  for (const [pattern, read] of FORMS) {
    for (const match of text.matchAll(pattern)) {
      const found = /\d/.test(text.charAt(match.index - 1)) ? undefined : read(match.slice(1));
      if (found)
        return {
          ...found,
          rest: text
            .replace(match[0], ' ')
            .replace(/\(\s*\)|[\s-]+/g, ' ')
            .trim(),
        };
    }
  }
  return undefined;
}

const YEAR_AND_COUNT = /^(\D*?)(?:(20\d\d)[-/. ]?(\d\d?)|(\d\d?)[-/.](20\d\d))(\D*)$/;
/** What may stand beside a date and differs from one to the next: its week's number, or its day's name. */
const BESIDE_A_DATE =
  /\b(?:(?:w|wk|week|[ck]w|s|sem|semana|semaine|woche) ?\d\d?|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|mo|di|mi|do|fr|sa|so)\b[.,:]?|[()]/g;

/** 04-Jan and 11-Jan are a week apart, and not seven years. Each such label gets its count, from 1. */
function weeksWithoutYear(labels: string[]): Map<string, number> {
  const days = labels.flatMap((label) => {
    const [, before, word = '', after] = /^(\d\d?)?[-. ]*([a-z]+)[-. ]*(\d\d?)?$/.exec(plain(label)) ?? [];
    const month = monthNamed(word);
    return month === undefined || !before === !after ? [] : [{ label, month, day: Number(before ?? after) }];
  });
  const areWeeks = days.some(
    ({ month, day }, at) => days[at + 1]?.month === month && days[at + 1]?.day === day + 7,
  );
  return new Map(areWeeks ? days.map(({ label }, at) => [label, at + 1]) : []);
}

/**
 * Labels that stand together. 202701 and 01.2027 count months, unless one counts past 12 or `unit` says weeks.
 */
export function readPeriodLabels(labels: string[], unit?: PeriodLabel['unit']): (PeriodLabel | undefined)[] {
  const numbered = labels.map((label) => {
    const [, before = '', year, count, countFirst, yearLast, after = ''] = YEAR_AND_COUNT.exec(label) ?? [];
    const rest = plain(`${before} ${after}`)
      .replace(/[\s_-]+/g, ' ')
      .trim();
    const own = unitNamed(rest);
    // In "Q1 2027" or "Sales W01/2027" the word before the number says what it counts.
    const isSaid = countFirst && unitNamed(/([a-z]+)[-.# ]*$/.exec(plain(before))?.[1] ?? '');
    if (!(year ?? yearLast) || isSaid || (count?.length === 1 && /\d{5}/.test(label))) return undefined;
    return { year: year ?? yearLast, count: Number(count ?? countFirst), own, rest: own ? '' : rest };
  });
  // 2026/27 is a business year.
  const areWeeks =
    unit === 'week' ||
    numbered.some(
      (each) => each && each.count > 12 && each.count <= 53 && each.count !== (Number(each.year) + 1) % 100,
    );
  const weeks = weeksWithoutYear(labels);
  return labels.map((label, at) => {
    const week = weeks.get(label);
    if (week) return { unit: 'week', places: [week], rest: '' };
    const each = numbered[at];
    const found = each && counted(each.own ?? (areWeeks ? 'week' : 'month'), each.count, each.year);
    if (found) return { ...found, rest: each.rest };
    const periodLabel = label ? readPeriodLabel(label) : undefined;
    return periodLabel?.unit === 'date'
      ? { ...periodLabel, rest: periodLabel.rest.replace(BESIDE_A_DATE, '').trim() }
      : periodLabel;
  });
}

/** How a series of labels lies in time. */
export interface Timeline {
  unit?: TimeUnit;
  /** The figures that make one `unit`: 5 for the days of a working week, or a half for fortnights. */
  perUnit: number;
  /** How many figures there would be from the first to the last, and which of them each label is. */
  length: number;
  slots: number[];
}

/** The stamps must all have one unit. */
export function timelineOf(periodLabels: PeriodLabel[]): Timeline {
  const unit = periodLabels[0]?.unit;
  const placesBy = (reading: number): number[] =>
    periodLabels.map(({ places }) => places[reading] ?? places[0] ?? NaN);
  if (unit !== 'date') {
    const order = new Map(sortedOnce(placesBy(0)).map((place, slot) => [place, slot]));
    const slots = placesBy(0).map((place) => order.get(place) ?? 0);
    return { unit: unit === 'period' ? undefined : unit, perUnit: 1, length: order.size, slots };
  }
  // Day first or month first: the reading without gaps, and 01/02 and 01/03 are months before they are days.
  const gaps = ({ length, slots }: Timeline): number => length - new Set(slots).size;
  const readings = [placesBy(0), placesBy(1)].filter((days) => !days.some(Number.isNaN)).map(spacingOf);
  readings.sort(
    (one, other) => gaps(one) - gaps(other) || Number(other.unit === 'month') - Number(one.unit === 'month'),
  );
  return (
    readings[0] ?? { perUnit: 1, length: periodLabels.length, slots: periodLabels.map((_, slot) => slot) }
  );
}

function sortedOnce(numbers: number[]): number[] {
  return [...new Set(numbers)].sort((one, other) => one - other);
}

function spacingOf(days: number[]): Timeline {
  const sorted = sortedOnce(days);
  const [first = 0, last = 0] = [sorted[0], sorted.at(-1)];
  const steps = (places: number[]): number[] =>
    places.slice(1).map((place, index) => place - (places[index] ?? 0));
  const evenly = (unit: TimeUnit, places: number[], size: number): Timeline => {
    const order = sortedOnce(places);
    const step = steps(order).reduce((least, each) => Math.min(least, each), Infinity);
    const slots = places.map((place) => Math.round((place - (order[0] ?? 0)) / step));
    return {
      unit,
      perUnit: size / step,
      length: slots.reduce((most, slot) => Math.max(most, slot), 0) + 1,
      slots,
    };
  };
  if (
    sorted.length > 1 &&
    steps(sorted).every((step) => step >= 28) &&
    steps(sorted).some((step) => step % 7 !== 0)
  ) {
    const dates = days.map((day) => new Date(day * DAY));
    return evenly(
      'month',
      dates.map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth()),
      1,
    );
  }
  if (sorted.length > 1 && steps(sorted).every((step) => step % 7 === 0)) return evenly('week', days, 7);

  // A day of the week that never occurs is a day off. Any other without a figure had no demand.
  const weekdays = new Set(sorted.map((day) => day % 7));
  const open = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter((day) =>
    weekdays.has(day % 7),
  );
  const order = new Map(open.map((day, slot) => [day, slot]));
  const spread = { length: open.length, slots: days.map((day) => order.get(day) ?? 0) };
  return last - first < 6
    ? { unit: 'day', perUnit: 1, ...spread }
    : { unit: 'week', perUnit: weekdays.size, ...spread };
}
