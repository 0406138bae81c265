/** A schedule's calendar from what the user typed, with what should be said about it. */
import { EpqError } from '../model/errors';
import type { Grid } from '../tables/grid';
import { readDate, readHolidays } from '../tables/holidays';
import type { ItemTable } from '../tables/item-table';
import { missingFrom, unitsPerPeriod, valueOf } from '../tables/periods';
import type { RowInputs } from './inputs';
import { readTimeOfDay, readWeek, USUAL_START, USUAL_WEEK } from '../tables/working-week';
import { spellDate } from '../calendar/dates';
import { WorkCalendar } from '../calendar/work-calendar';

export interface Dating {
  start?: string;
  week?: string;
  dayStarts?: string;
  holidays?: Grid;
}

const USUAL_HOURS = 8;
const DAY = 86_400_000;
/** A calendar and a count of days that differ by less than this share agree. */
const AGREES = 0.02;

/** Without a start there are no dates. */
export function calendarFor(
  { start, week, dayStarts, holidays }: Dating,
  table: ItemTable,
): { calendar?: WorkCalendar; remarks: string[] } {
  if (!start) {
    if (holidays ?? week ?? dayStarts)
      throw new EpqError('Holidays, a working week and a start of the day need a start date. Give one.');
    return { remarks: [] };
  }
  const { daysPerYear, hoursPerDay } = table.calendar;
  const weekdays = readWeek(week ?? USUAL_WEEK);
  const daysOff =
    holidays && readHolidays(holidays, (day) => weekdays.includes(new Date(day * DAY).getUTCDay()));
  const calendar = new WorkCalendar({
    start: readDate(start, 'The start'),
    week: weekdays,
    dayStarts: readTimeOfDay(dayStarts ?? USUAL_START),
    hoursPerDay: hoursPerDay ?? USUAL_HOURS,
    holidays: daysOff?.days ?? [],
  });
  const { daysInFirstYear: inCalendar, pattern } = calendar;
  const remarks = [
    `The line works ${week ?? USUAL_WEEK} from ${dayStarts ?? USUAL_START}, for ${pattern.hoursPerDay} hours${hoursPerDay ? '' : ', since no working hours per day were given'}.`,
    ...(daysOff?.remarks ?? []),
    calendar.dateOf(0) !== pattern.start &&
      `${spellDate(pattern.start)} is no working day, so the schedule starts on ${spellDate(calendar.dateOf(0))}.`,
    daysPerYear &&
      Math.abs(inCalendar / daysPerYear - 1) > AGREES &&
      `The calendar has ${inCalendar} working days in its first year, but the working days per year are ${daysPerYear}. The rates use ${daysPerYear}: correct one of them, or list the holidays.`,
  ];
  return { calendar, remarks: remarks.filter((remark) => typeof remark === 'string') };
}

/** A row's shelf life in calendar days, or 0 where it has none or that cannot be told. */
export function lifeInDays({ limits }: RowInputs, { period = 'day', calendar }: ItemTable): number {
  const factor = unitsPerPeriod('day', 'calendar', period, calendar);
  return missingFrom(calendar, factor) ? 0 : (limits.shelfLife ?? 0) * valueOf(factor, calendar);
}

/**
 * A short shelf life can take in two weekends, so it is cut to what holds in any week. Where that would leave
 * less than half, as for goods that keep two days, it stays, and the runs that it fails are marked.
 */
export function withWeekends(
  inputs: RowInputs,
  table: ItemTable,
  calendar: WorkCalendar,
  periodsPerDay: number,
): RowInputs {
  const [days, { shelfLife = 0 }] = [lifeInDays(inputs, table), inputs.limits];
  const safe = days > 0 && days < 400 ? calendar.leastWithin(days) * periodsPerDay : shelfLife;
  return safe < shelfLife && safe >= shelfLife / 2
    ? { ...inputs, limits: { ...inputs.limits, shelfLife: safe } }
    : inputs;
}
