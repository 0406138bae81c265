/** Days, weeks, hours and minutes that are plain numbers. They are calendar ones, counted from a schedule's first date. */
import { spellDate } from '../../calendar/dates';
import type { DateForm } from '../layout/columns';
import { readPeriodLabel } from '../layout/dates';

export const NUMBERED_UNITS = ['day', 'week', 'hour', 'minute'] as const;
export type NumberedUnit = (typeof NUMBERED_UNITS)[number];

const DAYS_IN = { day: 1, week: 7 };
/** These are moments, of which a day has so many. */
export const IN_A_DAY: Partial<Record<NumberedUnit, number>> = { hour: 24, minute: 24 * 60 };
/** Five digits are Excel's number for a date. */
const PLAIN = /^-?\d{1,4}(?:[.,]\d+)?$/;

export const isPlainNumber = (text: string): boolean => PLAIN.test(text);

export function unitOfForm(form: DateForm | undefined): NumberedUnit | undefined {
  return NUMBERED_UNITS.find((unit) => form === `${unit} number`);
}

/** Of "4" in a column of `unit`s, or of "Day 4" and "W2" in any. */
function numberIn(text: string, unit?: NumberedUnit): { unit: NumberedUnit; number: number } | undefined {
  if (isPlainNumber(text) || (unit === 'minute' && /^\d{5,6}(?:\.\d+)?$/.test(text)))
    return unit && { unit, number: Number(text.replace(',', '.')) };
  const label = /^\p{L}+[ _.-]?\d{1,3}$/u.test(text) ? readPeriodLabel(text) : undefined;
  return label?.unit === 'day' || label?.unit === 'week'
    ? { unit: label.unit, number: label.places[0] ?? 0 }
    : undefined;
}

/** The numbers of a table's columns of dates. From and To count alike, so a 0 in either holds for both. */
export class NumberedDates {
  private readonly firsts = { day: 1, week: 1, hour: 0, minute: 0 };

  constructor(columns: { texts: string[]; unit?: NumberedUnit }[]) {
    for (const { texts, unit } of columns)
      for (const text of texts) {
        const found = numberIn(text, unit);
        if (found && Math.floor(found.number) === 0) this.firsts[found.unit] = 0;
      }
  }

  /** In days after the first date. A day and a week last until the next, and an hour is a moment. */
  read(text: string, usual?: NumberedUnit): { unit: NumberedUnit; from: number; until: number } | undefined {
    const found = numberIn(text, usual);
    if (!found) return undefined;
    const { unit, number } = found;
    const count = number - this.firsts[unit];
    if (unit === 'day' || unit === 'week')
      return { unit, from: count * DAYS_IN[unit], until: (Math.floor(count) + 1) * DAYS_IN[unit] };
    const moment = count / (IN_A_DAY[unit] ?? 1);
    return { unit, from: moment, until: moment };
  }

  spell(unit: NumberedUnit, start: number): string {
    return spellNumbering(unit, this.firsts[unit], start);
  }
}

/** As "weeks from the start: week 1 begins on Mon 4 Jan 2027". */
export function spellNumbering(unit: string, first: number, start: number): string {
  return `${unit}s from the start: ${unit} ${first} ${unit === 'day' ? 'is' : 'begins on'} ${spellDate(start)}`;
}
