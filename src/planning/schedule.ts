import { nameKey } from '../line/changeovers';
import type { Stocked } from '../line/schedule/lots';
import { scheduleOf, type Schedule } from '../line/schedule/schedule';
import { EpqError, quote } from '../model/errors';
import { stage, type Work } from '../model/work';
import { someOf, type Notice } from '../tables/findings';
import type { ItemTable } from '../tables/item-table';
import { isBulk } from '../tables/measures';
import { withDatedDemand } from './dated-demand';
import { calendarFor, withWeekends, type Dating } from './dating';
import { eachLine, linesOf, periodsIn, titleOf, type Line, type LineOptions, type Member } from './lines';
import { plain } from './notices';
import { alarmsOf, outlastingRuns } from './schedule-results';
import type { WorkCalendar } from '../calendar/work-calendar';

export const MOST_DAYS = 3000;

export interface ScheduleOptions extends Pick<LineOptions, 'model' | 'changeovers'>, Dating {
  /** Working days. */
  days: number;
  /** The items that the lines are set up for now. */
  setUpFor?: string[];
  /** Throws if so many items are too many for what is to be made of the schedule. It is called before the search. */
  checkSize?(items: number, days: number): void;
}

export interface LineSchedule extends Line {
  schedule: Schedule | EpqError;
  stocks: Stocked[];
  /** Its place among the members. */
  setUpFor?: number;
}

export interface SchedulePlan {
  lines: LineSchedule[];
  days: number;
  periodsPerDay: number;
  calendar?: WorkCalendar;
  /** Who runs short, and which lines have no schedule. These come before all else. */
  alarms: Notice[];
  /** About the calendar and the stock. */
  remarks: Notice[];
  /** About the lines. */
  notices: Notice[];
}

/** A schedule for each line of the table, or why it has none. */
export function* planSchedules(table: ItemTable, options: ScheduleOptions): Work<SchedulePlan> {
  const { days, setUpFor = [] } = options;
  if (!(Number.isInteger(days) && days > 0 && days <= MOST_DAYS))
    throw new EpqError(
      `The days to schedule are ${quote(days)}. Enter a whole number of working days, and at most ${MOST_DAYS.toLocaleString('en-US')}, which is the limit.`,
    );
  const periodsPerDay = periodsIn(1, table, 'A schedule');
  const { calendar, remarks } = calendarFor(options, table);
  const adjust: LineOptions['adjust'] =
    calendar &&
    ((inputs) =>
      withWeekends(withDatedDemand(inputs, table, calendar, periodsPerDay), table, calendar, periodsPerDay));
  const found = yield* stage(linesOf(table, { ...options, adjust }), 0, 0.01);

  options.checkSize?.(found.lines.flatMap(({ members }) => members).length, days);

  const stocked = found.lines.map((line) => ({
    ...line,
    stocks: line.members.map(stockOf),
    setUpFor: placeOf(setUpFor, line),
  }));
  const stranger = setUpFor.find((name) => !stocked.some((line) => placeOf([name], line) !== undefined));
  if (stranger)
    throw new EpqError(
      `A line is said to be set up for ${quote(stranger)}, which no line makes. Name an item of the table.`,
    );
  const schedules = yield* eachLine(stocked, (shop, line) =>
    scheduleOf(shop, { ...line, horizon: days * periodsPerDay }),
  );
  const lines = stocked.map((line, index): LineSchedule => ({ ...line, schedule: schedules[index]! }));

  const unknown = lines
    .flatMap(({ members }) => members.filter(({ inputs }) => inputs.onHand === undefined))
    .map(({ item }) => item.name);
  const plan = { lines, days, periodsPerDay, calendar };
  const texts = [
    outlastingRuns(plan, table),
    ...lines.map(
      ({ name, schedule }) =>
        !(schedule instanceof EpqError) &&
        schedule.runs.length === 0 &&
        `${titleOf(name)} needs no run in these days.`,
    ),
    unknown.length > 0 && `On hand is empty, and taken as 0, for ${someOf(unknown)}.`,
    !table.period && 'No heading names a period, so each is taken as a working day.',
    ...remarks,
  ];
  return {
    ...plan,
    alarms: alarmsOf(plan).map(plain),
    remarks: texts.filter((text) => text !== false).map(plain),
    notices: found.notices,
  };
}

function stockOf({ item, inputs }: Member): Stocked {
  return {
    onHand: inputs.onHand ?? 0,
    multiple: inputs.limits.batchMultiple || (isBulk(item.measure) ? 0 : 1),
  };
}

function placeOf(names: string[], { name, members }: Line): number | undefined {
  const [place, other] = new Set(
    names
      .map((each) => members.findIndex(({ item }) => nameKey(item.name) === nameKey(each)))
      .filter((at) => at >= 0),
  );
  if (other !== undefined)
    throw new EpqError(`${titleOf(name)} is said to be set up for two items. Name one.`);
  return place;
}
