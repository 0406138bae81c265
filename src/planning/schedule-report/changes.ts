/** What has changed since the previous schedule. */
import { spellDate } from '../../calendar/dates';
import { TIME_TOLERANCE } from '../../calendar/work-calendar';
import type { PreviousRun } from '../../schedule/problem';
import { plain, type Notice } from '../../plant/findings';
import type { Changes, RunChange, SchedulePlan } from '../schedule-plan';
import { ChangeReasons, type Pair } from './change-reasons';
import type { EvaluatedPlan } from './shortages';
import { amountOf, dayOf, figureOf } from './words';

/** The previous starts are known to the minute. In working days, this is more than that. */
const LEEWAY = 0.005;
const MOST_PRINTED = 20;

export function changesOf(plan: EvaluatedPlan): Changes | undefined {
  const { previous, problem, evaluation } = plan;
  if (!previous) return undefined;
  const pairs = pairsOf(plan);
  const isExtension = ({ was, now }: Pair): boolean =>
    !was && now!.firm === undefined && now!.start > previous.lastStart;
  const reasons = new ChangeReasons(
    plan,
    pairs.filter(isExtension).map(({ now }) => now!),
  );
  const changed = pairs.flatMap((pair) => {
    const kinds = isExtension(pair) ? [] : kindsOf(pair, plan);
    const { line, item, start } = (pair.now ?? pair.was)!;
    if (kinds.length === 0) return [];
    const change: RunChange = {
      kinds,
      line: problem.lines[line]!.name,
      item: problem.items[item]!.name,
      run: pair.now && evaluation.runs.indexOf(pair.now),
      what: whatOf(pair, kinds, plan),
      why: reasons.of(pair),
    };
    return { at: Math.min(start, pair.was?.start ?? start), change };
  });
  const lost = previous.lost.map(({ line, item, start, batch, why }) => {
    const what = `Dropped: ${figureOf(batch)} on ${dayOf(start, plan)}.`;
    return { at: start, change: { kinds: ['dropped'], line, item, what, why } satisfies RunChange };
  });
  const runs = [...changed, ...lost].sort((one, other) => one.at - other.at).map(({ change }) => change);
  const before = pairs.filter(({ was }) => was).length + lost.length;
  return { headline: headlineOf(runs, before, pairs.filter(isExtension).length), runs };
}

/** Each coming run of the previous schedule with the one that stands for it now, and then the runs that are new. */
function pairsOf({ previous, problem, evaluation: { runs } }: EvaluatedPlan): Pair[] {
  const { firmRuns, previousRuns = [], horizon } = problem;
  const pairs = previous!.coming.flatMap(({ startsAt, firm, previous: place }): Pair[] => {
    const was: PreviousRun = firm === undefined ? previousRuns[place!]! : firmRuns[firm]!;
    const now = runs.find((run) => (firm === undefined ? run.previous === place : run.firm === firm));
    return was.start < horizon ? [{ was: { ...was, startsAt }, now }] : [];
  });
  const taken = new Set(pairs.map(({ now }) => now));
  const added: Pair[] = [];
  for (const now of runs.filter((run) => !taken.has(run) && !firmRuns[run.firm ?? -1]?.isUnderWay)) {
    // To a planner, a run that is dropped and another of its item that is added are one that has moved.
    const gap = ({ was }: Pair): number => Math.abs(was!.start - now.start);
    const [dropped] = pairs
      .filter((pair) => !pair.now && pair.was!.item === now.item)
      .sort((one, other) => gap(one) - gap(other));
    if (dropped) dropped.now = now;
    else added.push({ now });
  }
  return [...pairs, ...added];
}

function isOnItsDay({ was, now }: Required<Pair>, { problem }: EvaluatedPlan): boolean {
  const calendar = problem.calendar!;
  const day = Math.floor(calendar.timeOf(was.startsAt) + TIME_TOLERANCE);
  const isSameDate = Math.floor(calendar.momentOf(now.start)) === Math.floor(was.startsAt);
  const isWorked = calendar.momentOf(day) - was.startsAt < 1e-6;
  const isSameDay = Math.floor(now.start + TIME_TOLERANCE) === day;
  return (
    isSameDate || (isWorked && (isSameDay || Math.abs(now.start - calendar.timeOf(was.startsAt)) < LEEWAY))
  );
}

function kindsOf({ was, now }: Pair, plan: EvaluatedPlan): RunChange['kinds'] {
  if (!was || !now) return [was ? 'dropped' : 'added'];
  const isMoved = was.line !== now.line || !isOnItsDay({ was, now }, plan);
  return [
    ...(isMoved ? ['moved' as const] : []),
    ...(figureOf(was.batch) === figureOf(now.batch) ? [] : ['resized' as const]),
  ];
}

function whatOf({ was, now }: Pair, kinds: RunChange['kinds'], plan: EvaluatedPlan): string {
  const facts = plan.facts[(now ?? was)!.item]!;
  if (!was) return `Added: ${amountOf(now!.batch, facts)} on ${dayOf(now!.start, plan)}.`;
  const day = spellDate(was.startsAt);
  if (!now) return `Dropped: ${amountOf(was.batch, facts)} on ${day}.`;
  const size = `${amountOf(now.batch, facts)} in place of ${figureOf(was.batch)}`;
  if (!kinds.includes('moved')) return `Resized: ${size} on ${day}.`;
  const on = ({ line }: PreviousRun): string =>
    was.line === now.line ? '' : `${plan.problem.lines[line]!.name} on `;
  return `Moved from ${on(was)}${day} to ${on(now)}${dayOf(now.start, plan)}${kinds.includes('resized') ? `, and ${size}` : ''}.`;
}

function headlineOf(runs: RunChange[], before: number, later: number): string {
  const counted = (count: number, one: string, many: string): string =>
    `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
  const groups = ['moved', 'resized', 'moved and resized', 'dropped'].flatMap((kind) => {
    const { length } = runs.filter(({ kinds }) => kinds.join(' and ') === kind);
    return length > 0 ? `${counted(length, 'is', 'are')} ${kind}` : [];
  });
  const added = runs.filter(({ kinds }) => kinds.includes('added')).length;
  const stay = before - (runs.length - added);
  const all = counted(before, 'run', 'runs');
  const kept =
    before === 0
      ? 'No run of the previous schedule is still to come.'
      : stay === before
        ? `${before === 1 ? 'The 1 run still to come stays as it was' : `All ${all} still to come stay as they were`}.`
        : `Of ${all} still to come, ${counted(stay, 'stays as it was', 'stay as they were')}: ${groups.join(', ')}.`;
  return [
    kept,
    added > 0 && `${counted(added, 'is', 'are')} added.`,
    later > 0 && `${counted(later, 'new run follows', 'new runs follow')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** For the command: the headline, and the earliest changes. */
export function changesInWords({ changes }: SchedulePlan): Notice[] {
  if (!changes) return [];
  const { headline, runs } = changes;
  const named = runs.length > MOST_PRINTED + 1 ? runs.slice(0, MOST_PRINTED) : runs;
  return [
    headline,
    ...named.map(({ line, item, what, why }) => `${item}${line && ` on ${line}`}. ${what} ${why}`),
    ...(named.length < runs.length
      ? [`${figureOf(runs.length - named.length)} more changes come later.`]
      : []),
  ].map(plain);
}
