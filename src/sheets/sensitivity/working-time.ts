/** The sheet's working days and hours, and the conversions and words that follow from them. */
import { inWords, number } from '../../formulas/terms';
import {
  CALENDAR_KEYS,
  CALENDAR_SETTINGS,
  TIME_UNITS,
  unitsPerPeriod,
  type Calendar,
  type Factor,
} from '../../plant/periods';
import type { Flow } from '../builder';
import { putWorking } from './list';
import type { SensitivityRequest } from './request';
import type { YellowCell } from './yellow-cells';

type Period = SensitivityRequest['period'];

export interface WorkingTime {
  /** 0 while it is not known. */
  periodsPerYear: string;
  /** The periods that pass on the shelf in one of work. */
  shelfPeriods: string;
  /** Formula text for a time in periods, above 0, with its unit. A short one is given in hours or days. */
  inWords(time: string): string;
}

/** Any calendar that is whole gives the same factors. */
const WHOLE = { daysPerYear: 1, hoursPerDay: 1 };

const HELP: Record<keyof Calendar, string> = {
  daysPerYear: 'Stock also costs and ages on the days off.',
  hoursPerDay: 'To give a short time in hours.',
};

function isDayOrLonger(period: Period): boolean {
  return period !== 'period' && TIME_UNITS.indexOf(period) >= TIME_UNITS.indexOf('day');
}

function hasCalendar({ period, calendar = {} }: SensitivityRequest): boolean {
  return isDayOrLonger(period) || (period !== 'period' && CALENDAR_KEYS.some((key) => calendar[key]));
}

/** The unit of a time on the shelf. */
export function shelfUnit(period: Period): string {
  return period === 'day' || period === 'hour' ? `calendar ${period}s` : `${period}s`;
}

export function calendarCells(request: SensitivityRequest): YellowCell[] {
  const { period, given, calendar = {} } = request;
  if (period === 'period' || !hasCalendar(request)) return [];
  const needed = given.percentages.includes('holdingCost')
    ? keysOf(unitsPerPeriod(period, 'working', 'year', WHOLE))
    : [];
  return CALENDAR_KEYS.map((key) => ({
    ...CALENDAR_SETTINGS[key],
    content: calendar[key],
    unit: key === 'daysPerYear' ? 'days' : 'hours',
    help: needed.includes(key) ? 'To spread the cost of a year, and the days off.' : HELP[key],
    required: needed.includes(key),
  }));
}

function keysOf({ days, hours }: Factor): (keyof Calendar)[] {
  return CALENDAR_KEYS.filter((key) => (key === 'daysPerYear' ? days : hours) !== 0);
}

/** The twin of `timeScaleOf` in `plant/periods.ts`. */
export function addWorkingTime(workings: Flow, request: SensitivityRequest): WorkingTime {
  const { period } = request;
  const plain = (time: string): string => `${inWords(time)}&" ${period}s"`;
  if (period === 'period' || !hasCalendar(request))
    return { periodsPerYear: '0', shelfPeriods: '1', inWords: plain };

  /** A cell with the factor's value, or `otherwise` while a figure that it needs is empty. */
  const put = (label: string, factor: Factor, otherwise: number): string => {
    const names = keysOf(factor).map((key) => CALENDAR_SETTINGS[key].name);
    const terms = keysOf(factor).map(
      (key, index) => ((key === 'daysPerYear' ? factor.days : factor.hours) > 0 ? '*' : '/') + names[index],
    );
    const value = number(factor.scale) + terms.join('');
    const isKnown = names.map((name) => `IF(ISNUMBER(${name}),${name}>0,FALSE)`).join(',');
    return putWorking(workings, label, isKnown ? `IF(AND(${isKnown}),${value},${otherwise})` : value);
  };
  const scale = {
    periodsPerYear: put('Periods in a year', unitsPerPeriod(period, 'working', 'year', WHOLE), 0),
    shelfPeriods: put('Shelf time in a period', unitsPerPeriod(period, 'calendar', period, WHOLE), 1),
  };
  if (!isDayOrLonger(period)) return { ...scale, inWords: plain };

  const days = put('Working days in a period', unitsPerPeriod('day', 'working', period, WHOLE), 0);
  const hours = put('Working hours in a period', unitsPerPeriod('hour', 'working', period, WHOLE), 0);
  const calendarDays = period === 'day' ? 1 : unitsPerPeriod('day', 'calendar', period, WHOLE).scale;
  return {
    ...scale,
    inWords(time) {
      const counted = (factor: string | number, unit: string): string =>
        `${inWords(`${time}*${factor}`)}&" ${unit}"`;
      // The working time is never assumed, so without it the words say which clock they are on.
      const aside = (words: string): string => `${plain(time)}&" ("&${words}&")"`;
      const inHours = `IF(${hours}>0,${counted(hours, 'hours')},${aside(counted(24 * calendarDays, 'hours round the clock'))})`;
      const inDays = `IF(${days}>0,${counted(days, 'working days')},${aside(counted(calendarDays, 'calendar days'))})`;
      const longer = period === 'day' ? plain(time) : `IF(${time}<1,${inDays},${plain(time)})`;
      return `IF(${time}*IF(${days}>0,${days},${calendarDays})<1,${inHours},${longer})`;
    },
  };
}
