/** The plant's working time, which is whenever any line works, and when each line is down within it. */
import { spellDate, weekdayOf } from '../../calendar/dates';
import { LineCalendar, type Span } from '../../calendar/line-calendar';
import { WorkCalendar } from '../../calendar/work-calendar';
import { EpqError } from '../../model/errors';
import { MOST_LOOK_AHEAD } from '../../schedule/demand';
import type { Findings } from '../../plant/findings';
import type { Plant, PlantLine } from '../../plant/plant';
import { readTimeOfDay, readWeek, USUAL_START, USUAL_WEEK } from '../../plant/working-week';
import { periodsIn } from '../working-days';
import type { ScheduleOptions } from '../plant-problem';

const USUAL_HOURS = 8;
/** A calendar and a count of days that differ by less than this share agree. */
const AGREES = 0.02;

export class PlantClock {
  /** Without a start there are no dates. */
  readonly calendar?: WorkCalendar;
  /** The longest day of any line. */
  readonly hoursPerDay: number;
  /** Whether anything says how long a day is. */
  readonly hasHours: boolean;
  /** The day of a line that has no hours of its own, and that in which the plant's hours and minutes were counted. */
  readonly usualHours: number;
  /** How many of the plant's periods make a working day. */
  readonly periodsPerDay: number;
  /** The working day at which demand and downtime end. */
  readonly end: number;
  private readonly usualWeek: number[];

  /** `lines` are those that make something. */
  constructor(
    readonly plant: Plant,
    private readonly lines: PlantLine[],
    { days, start, week, dayStarts, periodsPerDay }: ScheduleOptions,
  ) {
    if (start === undefined && (week ?? dayStarts))
      throw new EpqError('Holidays, a working week and a start of the day need a start date. Give one.');
    this.periodsPerDay = periodsPerDay ?? periodsIn(1, plant, 'A schedule');
    this.end = days + MOST_LOOK_AHEAD;
    this.usualWeek = readWeek(week ?? USUAL_WEEK);
    this.usualHours = plant.calendar.hoursPerDay ?? USUAL_HOURS;
    this.hasHours = Boolean(plant.calendar.hoursPerDay ?? lines.every((line) => line.hoursPerDay));
    const first = start ?? Infinity;
    const unusual = lines.flatMap(({ hoursByDate }) =>
      hoursByDate.filter(({ date, hours }) => hours > 0 && date >= first),
    );
    this.hoursPerDay = unusual.reduce(
      (most, { hours }) => Math.max(most, hours),
      Math.max(...lines.map((line) => this.hoursOf(line))),
    );
    if (start === undefined) return;
    this.calendar = new WorkCalendar({
      start,
      week: [...new Set(lines.flatMap((line) => line.week ?? this.usualWeek))],
      dayStarts: readTimeOfDay(dayStarts ?? USUAL_START),
      hoursPerDay: this.hoursPerDay,
      holidays: plant.holidays,
      extraDays: unusual.map(({ date }) => date),
    });
  }

  /** The line's usual day. */
  hoursOf(line: PlantLine): number {
    return line.hoursPerDay || this.usualHours;
  }

  /** The share of the plant's day for which the line is up on a date. */
  shareOn(line: PlantLine, date: number): number {
    if (line.downtime.some(({ from, to }) => from <= date && date <= to)) return 0;
    const usual = (line.week ?? this.usualWeek).includes(weekdayOf(date)) ? this.hoursOf(line) : 0;
    const hours = line.hoursByDate.find((each) => each.date === date)?.hours ?? usual;
    return Math.min(1, hours / this.hoursPerDay);
  }

  /** All lines start their day together, and one with a shorter day is down for the rest of it. */
  calendarOf(line: PlantLine): LineCalendar {
    const { calendar, plant } = this;
    if (plant.isUndated) return new LineCalendar(line.downtime.map(({ from, to }) => ({ from, until: to })));
    const stops: Span[] = [];
    for (let day = 0; day < this.end; day++) {
      const share = calendar
        ? this.shareOn(line, calendar.dateOf(day))
        : this.hoursOf(line) / this.hoursPerDay;
      if (share < 1) stops.push({ from: day + share, until: day + 1 });
    }
    return new LineCalendar(stops);
  }

  /** Says what was taken for granted about time. */
  explain({ week, dayStarts }: ScheduleOptions, findings: Findings): void {
    const { plant, calendar, lines, hoursPerDay } = this;
    if (!plant.period) findings.say('No heading names a period, so each is taken as a working day.');
    if (!calendar) {
      if (
        plant.holidays.length > 0 ||
        lines.some((line) => line.week ?? (line.downtime[0] || line.hoursByDate[0]))
      )
        findings.say('Without a start date, no holiday, downtime or line’s own week is kept. Give one.');
      return;
    }
    const from = dayStarts ?? USUAL_START;
    const hasOwnTimes = lines.some(
      (line) => line.week ?? (this.hoursOf(line) !== hoursPerDay || line.hoursByDate.length > 0),
    );
    findings.say(
      hasOwnTimes
        ? `Each line keeps its own hours and days, from ${from}. A working day is one on which any line works, and lasts ${hoursPerDay} hours.`
        : `${lines.length > 1 ? 'The lines work' : 'The line works'} ${week ?? USUAL_WEEK} from ${from}, for ${hoursPerDay} hours${this.hasHours ? '' : ', since no working hours per day were given'}.`,
    );
    const { daysInFirstYear: inCalendar, pattern } = calendar;
    if (calendar.dateOf(0) !== pattern.start)
      findings.say(
        `${spellDate(pattern.start)} is no working day, so the schedule starts on ${spellDate(calendar.dateOf(0))}.`,
      );
    const { daysPerYear } = plant.calendar;
    if (daysPerYear && Math.abs(inCalendar / daysPerYear - 1) > AGREES)
      findings.say(
        `The calendar has ${inCalendar} working days in its first year, but the working days per year are ${daysPerYear}. The rates use ${daysPerYear}: correct one of them, or list the holidays.`,
      );
  }
}
