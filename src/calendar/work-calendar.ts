/** When the plant works. Working time is in working days from the start of the first one. */
import { weekdayOf } from './dates';

/** Two working times this close are the same. */
export const TIME_TOLERANCE = 1e-7;

export interface WorkingPattern {
  start: number;
  week: number[];
  /** In hours. A day may run past midnight, and belongs to the date on which it starts. */
  dayStarts: number;
  hoursPerDay: number;
  holidays: number[];
  /** Dates that are worked although their day of the week is not. */
  extraDays?: number[];
}

export class WorkCalendar {
  private readonly dates: number[] = [];
  private readonly holidays: Set<number>;
  private readonly extraDays: Set<number>;

  constructor(readonly pattern: WorkingPattern) {
    this.holidays = new Set(pattern.holidays);
    this.extraDays = new Set(pattern.extraDays);
  }

  works(date: number): boolean {
    return (
      (this.pattern.week.includes(weekdayOf(date)) || this.extraDays.has(date)) && !this.holidays.has(date)
    );
  }

  /** The date of a working day, counted from 0. */
  dateOf(day: number): number {
    const { dates, pattern } = this;
    for (let date = (dates.at(-1) ?? pattern.start - 1) + 1; dates.length <= day; date++)
      if (this.works(date)) dates.push(date);
    return dates[day]!;
  }

  /** The working days from the first date until this one starts. Before the first date they are negative. */
  daysBefore(date: number): number {
    const { dates, pattern } = this;
    let low = 0;
    for (let past = date; past < pattern.start; past++) low -= Number(this.works(past));
    if (date <= pattern.start) return low;
    while ((dates.at(-1) ?? -Infinity) < date) this.dateOf(dates.length);
    for (let high = dates.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (dates[middle]! < date) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The moment after so many working days. An end that falls between two days belongs to the first. */
  momentOf(time: number, isEnd = false): number {
    const day = Math.max(0, Math.floor(time + (isEnd ? -TIME_TOLERANCE : TIME_TOLERANCE)));
    const { dayStarts, hoursPerDay } = this.pattern;
    return this.dateOf(day) + (dayStarts + Math.max(0, time - day) * hoursPerDay) / 24;
  }

  /** The working time that has passed at a moment. */
  timeOf(moment: number): number {
    const { dayStarts, hoursPerDay } = this.pattern;
    const sinceDayStart = moment - dayStarts / 24;
    const date = Math.floor(sinceDayStart + 1e-9);
    const share = Math.max(0, Math.min(1, ((sinceDayStart - date) * 24) / hoursPerDay));
    return this.daysBefore(date) + (this.works(date) ? share : 0);
  }

  get daysInFirstYear(): number {
    return this.daysBefore(this.pattern.start + 365);
  }
}
