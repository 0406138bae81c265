/** What a schedule comes to, in words for the pane. */
import { spellDate, spellMoment } from '../../calendar/dates';
import { nameKey } from '../../model/names';
import type { PlantProblem } from '../../planning/plant-problem';
import type { SchedulePlan } from '../../planning/schedule-plan';
import type { Notice } from '../../plant/findings';
import type { Reading } from '../../tables/reading';
import { counted } from '../words';
import type { PreviewRun, SearchResult, Review, Summary } from './protocol';
import { schedulePicture } from './schedule-picture';
import { whatLinesMake } from './summaries';

const RUNS_SHOWN = 6;

export function linesIn({ table }: Reading): NonNullable<Review['lines']> {
  const lines = new Map<string, { name: string; items: string[] }>();
  for (const { line, name } of table.items) {
    if (!lines.has(nameKey(line))) lines.set(nameKey(line), { name: line, items: [] });
    lines.get(nameKey(line))?.items.push(name);
  }
  return [...lines.values()];
}

export function problemSummary(
  { problem, leftOut, warnings, remarks }: PlantProblem,
  reading: Reading,
): Summary {
  const [first] = leftOut;
  const lines = problem.lines.map(({ name }, at) => ({
    name,
    items: problem.items.filter(({ routes }) => routes.some(({ line }) => line === at)),
  }));
  return {
    text: whatLinesMake(lines),
    tone: problem.items.length > 0 ? 'plain' : 'failed',
    notices: [...new Set([...warnings, ...reading.remarks, ...remarks])],
    firstBad: first && `${first.item || first.line}: ${first.note}`,
  };
}

/** `known` has been shown before the search. */
export function scheduleResult(plan: SchedulePlan, known: Notice[]): SearchResult {
  const { evaluation, remarks } = plan;
  const allWell = plan.alarms.find(({ isAllWell }) => isAllWell);
  return {
    alarms: plan.alarms.filter((alarm) => alarm !== allWell),
    changes: plan.changes,
    findings: [
      `${counted(evaluation.runs.length, 'run')}${allWell ? `, and ${allWell.text.toLowerCase()}` : '.'}`,
    ],
    runs: firstRuns(plan),
    picture: schedulePicture(plan),
    remarks: remarks.filter(({ text }) => !known.some((notice) => notice.text === text)),
  };
}

function firstRuns({ problem: { calendar, items, lines }, evaluation, reasons }: SchedulePlan): PreviewRun[] {
  function when(time: number): string {
    if (!calendar) return `Day ${Math.floor(time) + 1}`;
    const moment = calendar.momentOf(time);
    return `${spellDate(moment).slice(0, -5)} ${spellMoment(moment).slice(-5)}`;
  }
  return evaluation.runs
    .map((run, at) => ({ run, reason: reasons[at] ?? '' }))
    .sort((one, other) => one.run.start - other.run.start)
    .slice(0, RUNS_SHOWN)
    .map(({ run: { line, item, start, batch }, reason }) => ({
      line: lines[line]!.name,
      item: items[item]!.name,
      starts: when(start),
      batch,
      reason,
    }));
}
