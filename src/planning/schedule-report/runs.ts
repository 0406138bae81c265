/** A schedule as rows. */
import { spellMoment } from '../../calendar/dates';
import type { EvaluatedRun } from '../../schedule/solution';
import { refusalRow } from '../lines/refusal-rows';
import type { SchedulePlan } from '../schedule-plan';
import { shortageInWords } from './shortages';

/** Workbooks and programs rely on these columns: add at the end, but never rename or reorder. */
export const SCHEDULE_HEADINGS = [
  'Line',
  'Item',
  'Start',
  'Setup time',
  'Run time',
  'Batch',
  'Stock before',
  'Starts at',
  'Ends at',
  'Note',
];

/** The shortage that a run begins in, and what is to be said of its item. */
export function noteOn({ item, begin }: EvaluatedRun, plan: SchedulePlan): string {
  const shortage = plan.evaluation.shortages.find(
    (each) => each.item === item && each.from <= begin && begin <= each.until,
  );
  return [shortage && shortageInWords(shortage, plan), plan.facts[item]!.note].filter(Boolean).join(' ');
}

/** A row for each run, and after them one for each item or line that has none. */
export function scheduleTable(plan: SchedulePlan): (string | number)[][] {
  const { problem, evaluation, periodsPerDay, leftOut } = plan;
  const at = (time: number, isEnd: boolean): string =>
    problem.calendar ? spellMoment(problem.calendar.momentOf(time, isEnd)) : '';
  const runs = evaluation.runs.map((run) => [
    problem.lines[run.line]!.name,
    problem.items[run.item]!.name,
    ...[run.start, run.setupTime, run.runTime].map((time) => time * periodsPerDay),
    run.batch,
    // What rounding leaves of an empty shelf is no backlog.
    Math.abs(run.stockBefore) < 1e-7 * run.batch ? 0 : run.stockBefore,
    at(run.start, false),
    at(run.end, true),
    noteOn(run, plan),
  ]);
  const refusals = leftOut.map(({ line, item, note }) =>
    refusalRow(line, item, note, SCHEDULE_HEADINGS.length),
  );
  return [[...SCHEDULE_HEADINGS], ...runs, ...refusals];
}
