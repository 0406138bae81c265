/** Working days and the moments that a reader sees: dates and times, or without a calendar, day 1.5 for noon of the first. */
import { number } from '../../formulas/terms';
import type { Problem } from '../../schedule/problem';
import { TIME_TOLERANCE } from '../../calendar/work-calendar';
import { spellDate } from '../../calendar/dates';
import type { Flow } from '../builder';
import { Table } from '../table';

/** Excel's number for 1 January 1970. */
export const EPOCH = 25_569;

const dayNumber = (time: string): string => `(INT(${time}+${number(TIME_TOLERANCE)})+1)`;

export interface Timeline {
  hasDates: boolean;
  momentFormat: string;
  dayFormat: string;
  valueOf(time: number, isEnd?: boolean): number;
  dayOf(day: number): number;
  /** These take and give formula text. */
  momentOf(time: string, isEnd?: boolean): string;
  timeOf(moment: string): string;
  /** The day of a time, as words. */
  dayInWords(time: string): string;
}

/** `length` is how many working days get a date. The formulas are for the sheet of the workings. */
export function addTimeline(workings: Flow, { calendar }: Problem, length: number): Timeline {
  if (!calendar)
    return {
      hasDates: false,
      momentFormat: '"day "0.00',
      dayFormat: '"day "0',
      valueOf: (time) => time + 1,
      dayOf: (day) => day + 1,
      momentOf: (time) => `(${time}+1)`,
      timeOf: (moment) => `MAX(0,${moment}-1)`,
      dayInWords: (time) => `"day "&${dayNumber(time)}`,
    };

  workings.caption('The working days. Past the last of them, every day counts.');
  const table = new Table(workings, length);
  const names = table.cells(table.column('Working day', (day) => spellDate(calendar.dateOf(day))));
  const valueOf = (time: number, isEnd?: boolean): number => EPOCH + calendar.momentOf(time, isEnd);
  const startColumn = table.column('Starts', (day) => valueOf(day));
  const starts = table.cells(startColumn);
  table.styleAsWorkings();
  table.sheet.style(table.range(startColumn), { numberFormat: 'hh:mm' });

  const dayLength = `${number(calendar.pattern.hoursPerDay)}/24`;
  return {
    hasDates: true,
    momentFormat: 'ddd d mmm hh:mm',
    dayFormat: 'ddd d mmm yyyy',
    valueOf,
    dayOf: (day) => EPOCH + calendar.dateOf(day),
    momentOf(time, isEnd) {
      const day = `MAX(0,INT(${time}${isEnd ? '-' : '+'}${number(TIME_TOLERANCE)}))`;
      return `(INDEX(${starts},MIN(${day}+1,${length}))+MAX(${day}+1-${length},0)+(${time}-${day})*${dayLength})`;
    },
    timeOf(moment) {
      const place = `MATCH(${moment},${starts},1)`;
      return `IF(${moment}<=${table.cell(startColumn, 0)},0,${place}-1+MIN(1,(${moment}-INDEX(${starts},${place}))/(${dayLength}))+MAX(0,${moment}-${table.cell(startColumn, length - 1)}-1))`;
    },
    dayInWords: (time) => `INDEX(${names},MIN(${dayNumber(time)},${length}))`,
  };
}
