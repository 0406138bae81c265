/** The runs that are decided, from dates into working time. */
import { spellMoment } from '../../calendar/dates';
import type { WorkCalendar } from '../../calendar/work-calendar';
import { EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { routeOn, type FirmRun, type Problem } from '../../schedule/problem';
import { setupBetween } from '../../schedule/setups';
import { someOf, type Findings } from '../../plant/findings';
import type { FirmRecord, PlantLine } from '../../plant/plant';
import { titleOf } from '../lines';
import type { PlantProblem } from '../plant-problem';
import { amountOf } from '../schedule-report/words';
import type { PlantClock } from './clock';
import type { BuiltItem } from './items';

const MINUTES_A_DAY = 1440;

export interface FirmContext extends Pick<PlantProblem, 'plant' | 'problem' | 'leftOut'> {
  items: BuiltItem[];
  lines: PlantLine[];
  clock: PlantClock;
  findings: Findings;
}

type Placed = FirmRun & { record: Pick<FirmRecord, 'table' | 'row' | 'startsAt'> };

const whereIs = ({ row, table }: Placed['record']): string => `row ${row} of "${table}"`;

export function firmRunsOf(context: FirmContext): FirmRun[] {
  const { plant, problem, clock, findings } = context;
  const [first] = plant.firmRuns;
  const { calendar } = clock;
  if (!first) return [];
  if (plant.isUndated)
    return plant.firmRuns.map((record) => {
      const { line, item, batch } = placed(record, context);
      return { line, item, start: record.startsAt, batch, isUnderWay: record.isUnderWay };
    });
  if (!calendar)
    throw new EpqError(`The firm runs in "${first.table}" have dates, so they need a start date. Give one.`);

  const runs: Placed[] = [];
  const past: string[] = [];
  const lastOn = new Map<number, number>();
  for (const record of [...plant.firmRuns].sort((one, other) => one.startsAt - other.startsAt)) {
    if (record.startsAt >= calendar.dateOf(clock.end)) break;
    const run = placed(record, context);
    const start = startOf(record.startsAt, calendar);
    if (start >= 0) runs.push(coming({ ...run, start }, calendar, context));
    else {
      const rest = restOf(run, setupAfter(lastOn.get(run.line), run, problem), calendar, context);
      if (rest) runs.push(rest);
      else past.push(`${problem.items[run.item]!.name} at ${spellMoment(record.startsAt)}`);
    }
    lastOn.set(run.line, run.item);
  }
  if (past.length > 0)
    findings.say(`Firm runs that ended before the start are taken to be in On hand: ${someOf(past, 5)}.`);
  checkOverlaps(runs, context);
  return runs.map(({ line, item, start, batch, isUnderWay }) => ({ line, item, start, batch, isUnderWay }));
}

/** A date without a time means the start of that day, also where the night before is worked. */
export function startOf(startsAt: number, calendar: WorkCalendar): number {
  return startsAt === calendar.pattern.start ? 0 : calendar.timeOf(startsAt);
}

/** Finds its item and line among those that are planned. */
function placed(record: FirmRecord, { plant, problem, items, lines, leftOut }: FirmContext): Placed {
  const [source, lineName] = [plant.items[record.item]!, plant.lines[record.line]?.name ?? ''];
  const item = items.findIndex((each) => each.source === source);
  const line = lines.findIndex(({ name }) => nameKey(name) === nameKey(lineName));
  if (item >= 0 && routeOn(problem.items[item]!, line))
    return { record, item, line, start: 0, batch: record.batch };
  const reason = leftOut.find(
    (each) => nameKey(each.line) === nameKey(lineName) && (each.item === source.name || each.item === ''),
  );
  throw new EpqError(
    reason
      ? `The firm run in ${whereIs(record)} is of ${source.name}, which cannot be planned. ${reason.note}`
      : `The firm run in ${whereIs(record)} puts ${source.name} on ${lineName || 'a line'}, which cannot make it. Correct its Line, or give the item a route there.`,
  );
}

/** No run starts while its line is down. */
function coming(run: Placed, calendar: WorkCalendar, { problem, findings }: FirmContext): Placed {
  const { name, calendar: own } = problem.lines[run.line]!;
  const start = Math.max(run.start, own.startOf(own.lineTimeOf(run.start)));
  const [moment, { startsAt }] = [calendar.momentOf(start), run.record];
  if (Math.abs(moment - startsAt) * MINUTES_A_DAY > 1.5 && Math.floor(moment) !== startsAt)
    findings.say(
      `${titleOf(name)} does not work at ${spellMoment(startsAt)}, so the firm run in ${whereIs(run.record)} starts at ${spellMoment(moment)}.`,
    );
  return { ...run, start };
}

/** The setup time of a run in the past, after one of the item `before`. */
export function setupAfter(before: number | undefined, { line, item }: FirmRun, problem: Problem): number {
  return before === undefined
    ? routeOn(problem.items[item]!, line)!.setupTime
    : setupBetween(problem, line, before, item).time;
}

/** What is left of a run that began before the start. */
export function restOf(
  run: Placed,
  setup: number,
  calendar: WorkCalendar,
  { problem, items, lines, clock, findings }: FirmContext,
): Placed | undefined {
  const item = problem.items[run.item]!;
  const { rate } = routeOn(item, run.line)!;
  const began = calendar.timeOf(run.record.startsAt);
  let worked = 0;
  for (let date = calendar.pattern.start - 1, day = -1; day + 1 > began; date--) {
    if (!calendar.works(date)) continue;
    worked += Math.max(0, clock.shareOn(lines[run.line]!, date) - Math.max(0, began - day--));
  }
  const exact = run.batch - Math.max(0, worked - setup) * rate;
  const batch = item.batchMultiple > 0 && Number.isInteger(run.batch) ? Math.round(exact) : exact;
  if (batch <= 1e-9 * run.batch) return undefined;
  const { facts } = items[run.item]!;
  const made = run.batch - batch;
  findings.say(
    `The run of ${item.name} from ${spellMoment(run.record.startsAt)} is under way, with ${amountOf(batch, facts)} to go.${made > 0 ? ` The ${amountOf(made, facts)} that it has made are taken to be in On hand.` : ''}`,
  );
  return { ...run, batch, isUnderWay: true };
}

/** Refuses runs that overlap even with the shortest setups, and with each start a minute off. */
function checkOverlaps(runs: Placed[], { problem, clock }: FirmContext): void {
  const leeway = 2 / 60 / clock.hoursPerDay;
  problem.lines.forEach(({ name, calendar }, line) => {
    const befores = [
      undefined,
      ...problem.items.flatMap((item, place) => (routeOn(item, line) ? place : [])),
    ];
    const own = runs.filter((run) => run.line === line);
    own.slice(1).forEach((next, at) => {
      const { item, start, batch, isUnderWay, record } = own[at]!;
      const setup = isUnderWay
        ? 0
        : Math.min(...befores.map((from) => setupBetween(problem, line, from, item).time));
      const end = calendar.lineTimeOf(start) + setup + batch / routeOn(problem.items[item]!, line)!.rate;
      if (end <= calendar.lineTimeOf(next.start) + leeway) return;
      throw new EpqError(
        `Two firm runs overlap${name && ` on ${name}`}: ${problem.items[item]!.name} in ${whereIs(record)} lasts until at least ${spellMoment(clock.calendar!.momentOf(calendar.endOf(end), true))}, and ${problem.items[next.item]!.name} in row ${next.record.row} starts at ${spellMoment(next.record.startsAt)}. Move one, or make the first smaller.`,
      );
    });
  });
}
