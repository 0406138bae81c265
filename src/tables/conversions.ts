import { EpqError, quote } from '../model/errors';
import { COLUMNS, type NumberKey } from './columns';
import { inverse, missingFrom, unitsPerPeriod, type Calendar, type Factor, type TimeUnit } from './periods';
import type { ReadColumn } from './values';

/** A figure of the calendar is wrong or is needed. Each way in says where to enter it. */
export class CalendarError extends EpqError {
  constructor(
    message: string,
    readonly setting: keyof Calendar,
  ) {
    super(message);
  }
}

export const CALENDAR_SETTINGS = {
  daysPerYear: { label: 'Working days per year', name: 'days_per_year', most: 366 },
  hoursPerDay: { label: 'Working hours per day', name: 'hours_per_day', most: 24 },
} as const;

export interface Conversions {
  /** The demand's, in which all results are. Unknown when no heading names one. */
  period?: TimeUnit;
  /** For each column that counts time: its unit, and what brings its values to the demand's period. */
  byColumn: Partial<Record<NumberKey, { unit: TimeUnit; factor: Factor }>>;
  /** What was taken for granted, in words for the user. */
  remarks: string[];
}

function checkCalendar(calendar: Calendar): void {
  for (const setting of ['daysPerYear', 'hoursPerDay'] as const) {
    const { label, most } = CALENDAR_SETTINGS[setting];
    const value = calendar[setting];
    if (value !== undefined && !(value > 0 && value <= most)) {
      throw new CalendarError(
        `${label} is ${quote(value)}. Enter a number above 0 and at most ${most}.`,
        setting,
      );
    }
  }
}

function hasValues({ values }: ReadColumn, isShare?: boolean): boolean {
  return values.some(
    (value) =>
      value && 'number' in value && value.number !== 0 && (isShare ?? value.isShare) === value.isShare,
  );
}

/** Settles each column's period, and throws a question rather than guess one. */
export function findConversions(columns: ReadColumn[], calendar: Calendar): Conversions {
  checkCalendar(calendar);
  const unclear = columns.find((read) => read.column.unit === 'unclear' && hasValues(read))?.column;
  if (unclear) {
    throw new EpqError(
      `The unit in ${quote(unclear.heading)} cannot be converted. Give single units, per hour, day, week, month or year, and say so in the heading.`,
    );
  }

  // A share of production has no period, and a column without values needs none.
  const timed = columns.filter((read) => {
    const { key } = read.column;
    return (
      COLUMNS[key].time && (COLUMNS[key].required || hasValues(read, key === 'defects' ? false : undefined))
    );
  });
  const unnamed = timed.filter(({ column }) => !column.unit || column.unit === 'unclear');
  const holdingShare = unnamed.find(
    (read) => read.column.key === 'holdingCost' && hasValues(read, true),
  )?.column;
  if (unnamed.length === timed.length) {
    const remarks = holdingShare
      ? [
          `No heading names a period, so ${quote(holdingShare.heading)} is read as per the same period as the rates.`,
        ]
      : [];
    return { byColumn: {}, remarks };
  }

  const shared = unnamed[0] && agreedUnit(timed, unnamed[0].column.heading);
  if (holdingShare && shared !== 'year') {
    throw new EpqError(
      `${quote(holdingShare.heading)} is a percentage that names no period, beside rates per ${shared}. Such a percentage is usually per year: add "per year" or "per ${shared}" to the heading.`,
    );
  }
  const unitOf = ({ column }: ReadColumn): TimeUnit =>
    (column.unit !== 'unclear' && column.unit) || shared || 'year';
  const demand = timed.find(({ column }) => column.key === 'demandRate');
  const period = demand ? unitOf(demand) : 'year';

  const byColumn: Conversions['byColumn'] = {};
  for (const read of timed) {
    const { key, heading } = read.column;
    const { kind, clock } = COLUMNS[key].time ?? { kind: 'rate', clock: 'working' };
    const unit = unitOf(read);
    const factor = unitsPerPeriod(unit, clock, period, calendar);
    const missing = missingFrom(calendar, factor);
    if (missing) {
      throw new CalendarError(
        `${quote(heading)} counts ${unit}s and the demand counts ${period}s. Give the ${CALENDAR_SETTINGS[missing].label.toLowerCase()}.`,
        missing,
      );
    }
    byColumn[key] = { unit, factor: kind === 'rate' ? factor : inverse(factor) };
  }

  const remarks =
    unnamed.length > 0
      ? [
          `Read in ${shared}s, like the other columns: ${unnamed.map(({ column }) => column.heading).join(', ')}.`,
        ]
      : [];
  if (missingFrom(calendar, unitsPerPeriod('year', 'calendar', period, calendar))) {
    remarks.push(
      `Working and calendar ${period}s count alike. If the line has time off, give its working days per year.`,
    );
  }
  return { period, byColumn, remarks };
}

/** The rates settle it if any names a period, since a setup time in hours says nothing about them. */
function agreedUnit(timed: ReadColumn[], unnamedHeading: string): TimeUnit {
  const named = timed.flatMap(({ column: { key, unit, heading } }) =>
    unit && unit !== 'unclear' ? [{ key, unit, heading }] : [],
  );
  const rates = named.filter(({ key }) => COLUMNS[key].time?.kind === 'rate');
  const voters = rates.length > 0 ? rates : named.filter(({ key }) => key !== 'setupTime');
  const [unit, rival] = new Set(voters.map((voter) => voter.unit));
  if (unit && !rival) return unit;
  const reason = rival
    ? `the others differ (${unit}, ${rival})`
    : `${quote(named[0]?.heading)} does not settle it`;
  throw new EpqError(
    `${quote(unnamedHeading)} names no period, and ${reason}. Add one to the heading, such as "per day" or "per year".`,
  );
}
