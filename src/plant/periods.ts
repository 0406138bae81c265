import { EpqError } from '../model/errors';

/** Which time a column counts: a line and its customers rest on some days, and stock on a shelf does not. */
export type Clock = 'working' | 'calendar';

export const TIME_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** How much the line works. Neither figure is ever assumed. */
export interface Calendar {
  daysPerYear?: number;
  hoursPerDay?: number;
}

export const CALENDAR_SETTINGS = {
  daysPerYear: { label: 'Working days per year', name: 'days_per_year', most: 366 },
  hoursPerDay: { label: 'Working hours per day', name: 'hours_per_day', most: 24 },
} as const;
export const CALENDAR_KEYS = ['daysPerYear', 'hoursPerDay'] as const;

/** A conversion that needs a figure which the calendar lacks. */
export class CalendarGap extends EpqError {
  constructor(
    reason: string,
    readonly setting: keyof Calendar,
  ) {
    super(`${reason} Give the ${CALENDAR_SETTINGS[setting].label.toLowerCase()}.`);
  }
}

/** scale × daysPerYear^days × hoursPerDay^hours. It is kept in parts so that a sheet can keep it live. */
export interface Factor {
  scale: number;
  days: number;
  hours: number;
}

export const UNCHANGED: Factor = { scale: 1, days: 0, hours: 0 };

const PER_YEAR = { week: 52, month: 12, quarter: 4, year: 1 };
const PER_HOUR = { second: 3600, minute: 60, hour: 1 };

/** How many of the unit make a year. */
function perYear(unit: TimeUnit, clock: Clock, calendarDays: number): Factor {
  if (unit in PER_YEAR) return { ...UNCHANGED, scale: PER_YEAR[unit as keyof typeof PER_YEAR] };
  const perHour = unit === 'day' ? undefined : PER_HOUR[unit as keyof typeof PER_HOUR];
  if (clock === 'calendar') return { ...UNCHANGED, scale: calendarDays * (perHour ? 24 * perHour : 1) };
  return { scale: perHour ?? 1, days: 1, hours: perHour ? 1 : 0 };
}

/** How many `unit`s on this clock pass in one of the demand's periods, which are working time. */
export function unitsPerPeriod(unit: TimeUnit, clock: Clock, period: TimeUnit, calendar: Calendar): Factor {
  // A year is 52 weeks or 365 days, but a week is still 7 days.
  const calendarDays = period === 'week' ? 364 : 365;
  const [units, periods] = [perYear(unit, clock, calendarDays), perYear(period, 'working', calendarDays)];
  const factor = {
    scale: units.scale / periods.scale,
    days: units.days - periods.days,
    hours: units.hours - periods.hours,
  };
  // A table that is all in days needs no conversion, unless we are told that the line rests on some.
  return unit === period && missingFrom(calendar, factor) ? UNCHANGED : factor;
}

export function inverse({ scale, days, hours }: Factor): Factor {
  return { scale: 1 / scale, days: -days, hours: -hours };
}

/** The figure that the factor needs and the calendar lacks, if any. */
export function missingFrom(
  { daysPerYear, hoursPerDay }: Calendar,
  { days, hours }: Factor,
): keyof Calendar | undefined {
  if (days && !daysPerYear) return 'daysPerYear';
  return hours && !hoursPerDay ? 'hoursPerDay' : undefined;
}

export function valueOf(
  { scale, days, hours }: Factor,
  { daysPerYear = 1, hoursPerDay = 1 }: Calendar,
): number {
  return scale * daysPerYear ** days * hoursPerDay ** hours;
}

/** What a yearly percentage and a time on the shelf need to be converted. Each is left out where it is not known. */
export function timeScaleOf(
  period: TimeUnit | 'period',
  calendar: Calendar,
): { periodsPerYear?: number; shelfPeriods?: number } {
  if (period === 'period') return {};
  const perYear = unitsPerPeriod(period, 'working', 'year', calendar);
  if (missingFrom(calendar, perYear)) return {};
  return {
    periodsPerYear: valueOf(perYear, calendar),
    shelfPeriods: valueOf(unitsPerPeriod(period, 'calendar', period, calendar), calendar),
  };
}

/** So many periods on a shelf, in calendar days, if that can be told. */
export function inCalendarDays(
  periods: number,
  { period = 'day', calendar }: { period?: TimeUnit; calendar: Calendar },
): number | undefined {
  const factor = unitsPerPeriod('day', 'calendar', period, calendar);
  // Without the noise of a figure that was divided and multiplied back.
  return missingFrom(calendar, factor)
    ? undefined
    : Number((periods * valueOf(factor, calendar)).toPrecision(12));
}

/** Nobody pictures 0.05 years: days where the period is longer, and working days where the calendar tells them. */
export function readableTime(
  period: TimeUnit | undefined,
  calendar: Calendar,
): { name: string; scale: number } {
  if (!period || !(period in PER_YEAR)) return { name: `${period ?? 'period'}s`, scale: 1 };
  const clock = calendar.daysPerYear ? 'working' : 'calendar';
  return {
    name: clock === 'working' ? 'work days' : 'days',
    scale: valueOf(unitsPerPeriod('day', clock, period, calendar), calendar),
  };
}
