/** The previous schedule's runs, sorted into those that are past, those that are firm and those that may change. */
import type { WorkCalendar } from '../../calendar/work-calendar';
import { nameKey } from '../../model/names';
import { routeOn, type FirmRun, type PreviousRun, type Problem } from '../../schedule/problem';
import { setupBetween } from '../../schedule/setups';
import { someOf } from '../../plant/findings';
import type { PreviousRecord } from '../../plant/plant';
import { titleOf } from '../lines';
import type { PlantProblem } from '../plant-problem';
import { restOf, setupAfter, startOf, type FirmContext } from './firm-runs';

/** Well under a minute, in working days. */
const INSTANT = 1e-5;

/** Adds them to the problem, which has the runs of a Firm table already. */
export function addPreviousRuns(context: FirmContext, freeze = 0): PlantProblem['previous'] {
  const { plant, problem, clock, findings } = context;
  const { calendar } = clock;
  if (plant.isUndated) return void addUndated(context, freeze);
  if (!plant.previous || !calendar) {
    if (freeze > 0) findings.say('There is no previous schedule, so no day is frozen.');
    return undefined;
  }
  const records = [...plant.previous].sort((one, other) => one.startsAt - other.startsAt);
  const frozenUntil = Math.min(freeze, problem.horizon);
  const place = placer(context);
  const lost: NonNullable<PlantProblem['previous']>['lost'] = [];
  const coming: [PreviousRun, PreviousRecord][] = [];
  const lastOn = new Map<number, number>();
  let lastStart = -Infinity;
  for (const record of records) {
    const isBeyond = record.startsAt >= calendar.dateOf(clock.end);
    const start = (lastStart = isBeyond ? clock.end : startOf(record.startsAt, calendar));
    if (start >= (record.isFirm ? clock.end : problem.horizon) - INSTANT) continue;
    const found = place(record);
    const { line, item, batch } = record;
    if (typeof found === 'string') {
      if (start > -INSTANT) lost.push({ line, item, start, batch, why: found });
    } else if (start > -INSTANT) coming.push([{ ...found, batch, start: Math.max(0, start) }, record]);
    else {
      addIfUnderWay({ ...found, batch, start: 0 }, record, lastOn.get(found.line), calendar, context);
      lastOn.set(found.line, found.item);
    }
  }
  keepSetUp(lastOn, context);

  const twice = alsoFirm(
    coming.map(([run]) => run),
    problem.firmRuns,
  );
  const previousRuns: PreviousRun[] = (problem.previousRuns = []);
  const places = coming.map(([run, record]) => {
    const { startsAt } = record;
    if (twice.has(run)) return { startsAt, firm: twice.get(run) };
    const firm = asFirm(run, record, frozenUntil, problem);
    return firm
      ? { startsAt, firm: problem.firmRuns.push(firm) - 1 }
      : { startsAt, previous: previousRuns.push(run) - 1 };
  });
  const order = [...problem.firmRuns];
  problem.firmRuns.sort((one, other) => one.start - other.start);
  for (const each of places)
    if (each.firm !== undefined) each.firm = problem.firmRuns.indexOf(order[each.firm]!);
  if (frozenUntil > 0) problem.frozenUntil = frozenUntil;

  if (lost.length > 0)
    findings.say(
      `Runs of the previous schedule that can no longer be made are left out: ${someOf([...new Set(lost.map(({ line, item }) => (line ? `${item} on ${line}` : item)))])}.`,
    );
  if (records.length > 0 && lastStart < 0)
    findings.say(
      'Every run of the previous schedule starts before the first date. Check that it is the latest.',
    );
  return { lastStart, coming: places, lost };
}

/** Without dates, all are still to come. One that is among the firm runs counts once. */
function addUndated(context: FirmContext, freeze: number): void {
  const { plant, problem } = context;
  problem.frozenUntil = freeze;
  if (!plant.previous) return;
  const place = placer(context);
  const runs = plant.previous.flatMap((record) => {
    const [found, { startsAt: start, batch }] = [place(record), record];
    if (typeof found === 'string') return [];
    const isFirm = problem.firmRuns.some(
      (firm) => firm.item === found.item && firm.line === found.line && Math.abs(firm.start - start) < 1e-6,
    );
    return isFirm ? [] : { ...found, start, batch };
  });
  problem.firmRuns.push(
    ...runs.filter(({ start }) => start < freeze).map((run) => ({ ...run, isFrozen: true })),
  );
  problem.previousRuns = runs.filter(({ start }) => start >= freeze);
}

function asFirm(
  run: PreviousRun,
  { isFirm, hasSetup }: PreviousRecord,
  frozenUntil: number,
  problem: Problem,
): FirmRun | undefined {
  // It was under way already when that schedule was made, for the same first date.
  if (run.start < INSTANT && !hasSetup && setupBetween(problem, run.line, undefined, run.item).time > 0)
    return { ...run, start: 0, isUnderWay: true };
  const { calendar } = problem.lines[run.line]!;
  const start = Math.max(run.start, calendar.startOf(calendar.lineTimeOf(run.start)));
  if (isFirm) return { ...run, start };
  return run.start < frozenUntil - INSTANT ? { ...run, start, isFrozen: true } : undefined;
}

/** Finds a record's item and line among those that are planned, or says why they are not. */
function placer({
  plant,
  problem,
  leftOut,
}: FirmContext): (record: PreviousRecord) => Pick<FirmRun, 'line' | 'item'> | string {
  const keys = problem.items.map(({ name }) => nameKey(name));
  const lineKeys = problem.lines.map(({ name }) => nameKey(name));
  return (record) => {
    const [key, lineKey] = [nameKey(record.item), nameKey(record.line)];
    const namesakes = keys.flatMap((each, item) => (each === key ? item : []));
    // Of two whose names differ only in case or spacing, the one that is spelt the same comes first.
    const spelt = namesakes.filter((item) => problem.items[item]!.name === record.item);
    for (const item of [...spelt, ...namesakes]) {
      const [only, other] = problem.items[item]!.routes;
      const isUnnamed = !other && (!lineKey || !lineKeys[only!.line]);
      const line = isUnnamed ? only!.line : lineKeys.indexOf(lineKey);
      if (routeOn(problem.items[item]!, line)) return { line, item };
    }
    const refusal = leftOut.find(
      ({ line, item }) => nameKey(line) === lineKey && (item === '' || nameKey(item) === key),
    );
    if (refusal) return `It cannot be planned. ${refusal.note}`;
    if (!plant.items.some(({ name }) => nameKey(name) === key)) return 'The item is not in the tables.';
    if (namesakes.length === 0) return 'Nothing calls for making the item.';
    if (!lineKey) return 'It names no line, and several make the item.';
    return plant.lines.some(({ name }) => nameKey(name) === lineKey)
      ? `${record.line} does not make the item.`
      : `${record.line} is not in the tables.`;
  };
}

function addIfUnderWay(
  run: FirmRun,
  record: PreviousRecord,
  before: number | undefined,
  calendar: WorkCalendar,
  context: FirmContext,
): void {
  const { problem } = context;
  if (record.endsAt !== undefined && record.endsAt < calendar.momentOf(0) + INSTANT) return;
  if (
    problem.firmRuns.some(
      ({ line, item, isUnderWay }) => isUnderWay && line === run.line && item === run.item,
    )
  )
    return;
  const setup = record.hasSetup ? setupAfter(before, run, problem) : 0;
  const rest = restOf({ ...run, record }, setup, calendar, context);
  if (rest) problem.firmRuns.push({ ...run, batch: rest.batch, isUnderWay: true });
}

/** Where it matters and the user does not say, a line is set up for its last run. */
function keepSetUp(lastOn: Map<number, number>, { problem, findings }: FirmContext): void {
  for (const [place, item] of lastOn) {
    const line = problem.lines[place]!;
    const isBusy = problem.firmRuns.some((run) => run.isUnderWay && run.line === place);
    if (line.setUpFor !== undefined || isBusy || !(line.changeovers ?? problem.staysSetUp)) continue;
    line.setUpFor = item;
    findings.say(
      `${titleOf(line.name)} is taken to be set up for ${problem.items[item]!.name}, its last run in the previous schedule.`,
    );
  }
}

/** For each firm run, the nearest of these that has its item, its line and its day, with the firm run's place. */
function alsoFirm(runs: PreviousRun[], firmRuns: FirmRun[]): Map<PreviousRun, number> {
  const found = new Map<PreviousRun, number>();
  const dayOf = ({ start }: PreviousRun): number => Math.floor(start + INSTANT);
  for (const [place, firm] of firmRuns.entries()) {
    const gap = ({ start }: PreviousRun): number => Math.abs(start - firm.start);
    const [same] = runs
      .filter((run) => run.item === firm.item && run.line === firm.line && !found.has(run))
      .filter((run) => (firm.isUnderWay ? run.start < INSTANT : dayOf(run) === dayOf(firm)))
      .sort((one, other) => gap(one) - gap(other));
    if (same) found.set(same, place);
  }
  return found;
}
