/** Which run, item and days the schedule's charts show. */
import type { Span } from '../../calendar/line-calendar';
import type { PictureRun, SchedulePicture } from '../planner/schedule-picture';

export interface Choice {
  item: number;
  /** None for an item that has no run. */
  run?: number;
  /** The first working day in view, and how many there are. */
  from: number;
  length: number;
}

/** More runs than this on a line are too thin to point at. */
const RUNS_IN_VIEW = 16;

/** The numbers of working days that can be in view, the whole schedule last. */
export function lengthsOf({ horizon }: SchedulePicture): number[] {
  return [...[2, 5, 10, 20, 60].filter((length) => length < horizon), Math.ceil(horizon)];
}

export function viewOf({ horizon }: SchedulePicture, { from, length }: Choice): Span {
  const first = Math.max(0, Math.min(from, Math.ceil(horizon) - length));
  return { from: first, until: Math.min(horizon, first + length) };
}

/** Moves the view only if it must. */
function showing(picture: SchedulePicture, choice: Choice, from: number, until: number): Choice {
  const view = viewOf(picture, choice);
  if (from < view.until && until > view.from) return choice;
  return { ...choice, from: Math.floor(from / choice.length) * choice.length };
}

export function withRun(picture: SchedulePicture, choice: Choice, run: number): Choice {
  const { item, start, end } = picture.runs[run]!;
  return showing(picture, { ...choice, item, run }, start, end);
}

/** Goes to the item's first shortage, or else to its first run from the days in view on. */
export function withItem(picture: SchedulePicture, choice: Choice, item: number): Choice {
  const { shortages } = picture.items[item]!;
  const shortage = shortages.find(({ outFrom }) => outFrom !== undefined) ?? shortages[0];
  const shortFrom = shortage && (shortage.outFrom ?? shortage.from);
  const own = picture.runs.filter((run) => run.item === item).sort((one, other) => one.start - other.start);
  const from = shortFrom ?? viewOf(picture, choice).from;
  const run = own.find(({ end }) => end > from) ?? own.at(-1);
  const chosen = run ? withRun(picture, choice, picture.runs.indexOf(run)) : { ...choice, item, run };
  return shortFrom === undefined ? chosen : showing(picture, chosen, shortFrom, shortFrom + 1e-6);
}

export function withLength(picture: SchedulePicture, choice: Choice, length: number): Choice {
  const next = { ...choice, from: viewOf(picture, choice).from, length };
  return choice.run === undefined ? next : withRun(picture, next, choice.run);
}

/** An item that runs short if there is one, and else that of the first run. */
export function firstChoice(picture: SchedulePicture): Choice {
  const { lines, runs, items, horizon } = picture;
  const most = Math.max(...lines.map((_, at) => runs.filter(({ line }) => line === at).length));
  const lengths = lengthsOf(picture);
  const length = lengths.filter((days) => (most * days) / horizon <= RUNS_IN_VIEW).at(-1) ?? lengths[0]!;
  const item = [
    items.findIndex(({ shortages }) => shortages.some(({ outFrom }) => outFrom !== undefined)),
    items.findIndex(({ shortages }) => shortages.length > 0),
    runs[nearest(runs, () => true, 0) ?? -1]?.item ?? 0,
  ].find((at) => at >= 0)!;
  return withItem(picture, { item, from: 0, length }, item);
}

/** The place of the run nearest to a time, among those that count. */
export function nearest(
  runs: PictureRun[],
  counts: (run: PictureRun) => boolean,
  time: number,
): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, Infinity];
  runs.forEach((run, at) => {
    const distance = Math.max(run.start - time, time - run.end, 0);
    if (distance < least && counts(run)) [best, least] = [at, distance];
  });
  return best;
}

/** The run that a key leads to: left and right along a line, up and down between lines. */
export function runAfterKey(runs: PictureRun[], at: number, key: string): number | undefined {
  const { line, start, end } = runs[at]!;
  const on = (wanted: number | undefined, time: number): number =>
    nearest(runs, (run) => run.line === wanted, time) ?? at;
  const step = (by: number): number => (runs[at + by]?.line === line ? at + by : at);
  const middle = (start + end) / 2;
  switch (key) {
    case 'ArrowLeft':
      return step(-1);
    case 'ArrowRight':
      return step(1);
    case 'ArrowUp':
      return on(runs.filter((run) => run.line < line).at(-1)?.line, middle);
    case 'ArrowDown':
      return on(runs.find((run) => run.line > line)?.line, middle);
    case 'Home':
      return runs.findIndex((run) => run.line === line);
    case 'End':
      return runs.filter((run) => run.line <= line).length - 1;
    default:
      return undefined;
  }
}
