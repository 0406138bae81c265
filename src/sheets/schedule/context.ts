/** What every part of the workbook builds on. All times in the workings are in working days. */
import { nameKey } from '../../model/names';
import type { SchedulePlan } from '../../planning/schedule-plan';
import type { Item, Problem, Route } from '../../schedule/problem';
import type { Run } from '../../schedule/solution';
import { plural } from '../../plant/measures';
import { Flow, SheetBuilder } from '../builder';
import { clockOf } from '../clock';
import { shownPeriods, type Periods } from './periods';
import { addTimeline, type Timeline } from './timeline';

export const SHEET = {
  summary: 'Summary',
  runs: 'Runs',
  weeks: 'Weeks',
  shopFloor: 'Shop floor',
  workings: 'Workings',
} as const;

/** Days of cover are counted up to this. */
export const MOST_COVER = 60;

/** A plant without one of these gets no rows, columns or words for it. */
export type Feature =
  'costs' | 'decay' | 'expiry' | 'safetyDays' | 'release' | 'arrivals' | 'maxStock' | 'downtime';

export interface Context {
  plan: SchedulePlan;
  problem: Problem;
  has: Record<Feature, boolean>;
  /** Of the items. No two on one line are alike. */
  names: string[];
  /** What each item is counted in, in the plural. */
  units: string[];
  periods: Periods;
  timeline: Timeline;
  /** No time in a key reaches this, so a line's or an item's number times it can stand in front. */
  span: number;
  /** What the time of a setup or a run is shown in, and how many of them make a working day. */
  duration: { name: 'hours' | 'days'; perDay: number; format: string };
  amountFormat: string;
  workings: Flow;
}

export function contextOf(plan: SchedulePlan): Context {
  const { problem, facts, evaluation } = plan;
  const { items, lines, horizon, calendar } = problem;
  const workings = new Flow(new SheetBuilder(SHEET.workings, Array<number>(40).fill(12), 12), 1);
  workings.sheet.spec.isHidden = true;
  workings.section('Workings', 'The other sheets read their figures from here. Nothing here needs editing.');

  const safetyDays = items.reduce((most, item) => Math.max(most, item.safetyDays), 0);
  // Edits may push runs well past the last day.
  const length = Math.ceil(horizon + Math.min(horizon, 250) + safetyDays) + MOST_COVER;
  const hours = calendar?.pattern.hoursPerDay ?? clockOf(plan.plant).hoursPerDay;
  const isSmall = evaluation.runs.some(({ batch }) => batch < 100 && !Number.isInteger(batch));
  const anyRoute = (test: (route: Route) => boolean): boolean =>
    items.some(({ routes }) => routes.some(test));
  return {
    plan,
    problem,
    has: {
      costs: plan.hasCosts,
      decay: items.some(({ drain }) => drain > 0),
      expiry: items.some(canExpire),
      safetyDays: safetyDays > 0,
      release: anyRoute(({ releaseTime }) => releaseTime > 0),
      arrivals: items.some(({ stock }) => stock.some(({ availableFrom }) => availableFrom > 0)),
      maxStock: items.some(({ maxStock }) => maxStock < Infinity),
      downtime: lines.some((line) => line.calendar.stops.length > 0),
    },
    names: uniqueNames(items),
    units: facts.map(({ measure }) => plural(measure ?? 'unit')),
    periods: shownPeriods(problem),
    timeline: addTimeline(workings, problem, length),
    span: length + 2,
    duration: hours
      ? { name: 'hours', perDay: hours, format: '#,##0.0' }
      : { name: 'days', perDay: 1, format: '#,##0.00' },
    amountFormat: isSmall ? '#,##0.00' : '#,##0',
    workings,
  };
}

function canExpire({ shelfLife, stock }: Item): boolean {
  return shelfLife < Infinity || stock.some(({ expires }) => expires !== undefined);
}

/** Whether a run is fixed only by the frozen days or by being under way. Marked Firm, it would stay so for good. */
export function isHeld({ firmRuns }: Problem, { firm }: Run): boolean {
  const fixed = firmRuns[firm ?? -1];
  return Boolean(fixed?.isFrozen || fixed?.isUnderWay);
}

/** As a formula's TRIM leaves it. */
export const trimmed = (name: string): string => name.trim().replace(/ +/g, ' ');

/** A run names its line and its item, so two of one name on a line must be told apart. */
function uniqueNames(items: Item[]): string[] {
  const taken = new Set<string>();
  return items.map((item) => {
    const keysOf = (name: string): string[] => item.routes.map(({ line }) => `${line} ${nameKey(name)}`);
    let name = trimmed(item.name);
    for (let count = 2; keysOf(name).some((key) => taken.has(key)); count++)
      name = `${trimmed(item.name)} (${count})`;
    for (const key of keysOf(name)) taken.add(key);
    return name;
  });
}
