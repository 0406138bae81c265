import type { JSX, TargetedMouseEvent } from 'preact';
import type { Span } from '../../calendar/line-calendar';
import type { PictureRun, SchedulePicture } from '../planner/schedule-picture';
import { figure } from '../words';
import { nearest, runAfterKey, type Choice } from './choice';
import { AXIS_HEIGHT, overlaps, TimeAxis, WIDTH, xOf } from './TimeAxis';

const [NAME_HEIGHT, BAR_HEIGHT] = [16, 24];
/** Of a letter in a bar, on the wide side. */
const LETTER = 7.8;

interface Props {
  picture: SchedulePicture;
  view: Span;
  choice: Choice;
  onChoose(run: number): void;
}

export function runInWords({ items, lines }: SchedulePicture, run: PictureRun): string {
  const { name, unit } = items[run.item]!;
  const line = lines[run.line]!.name;
  return `${name}: ${figure(run.batch)} ${unit}${line && ` on ${line}`}, ${run.when}.`;
}

/** A name that is too long keeps its start. A code keeps its end, which is where codes differ. */
function fitted(name: string, width: number): string {
  const [letters, room] = [[...name], Math.floor(width / LETTER)];
  if (letters.length <= room) return name;
  if (room < 4) return '';
  return /\d\d$/.test(name)
    ? `…${letters.slice(1 - room).join('')}`
    : `${letters
        .slice(0, room - 1)
        .join('')
        .trimEnd()}…`;
}

/** A row of runs for each line. It is one stop for the Tab key, and the arrow keys move within it. */
export function Gantt({ picture, view, choice, onChoose }: Props): JSX.Element {
  const { lines, runs, items, days } = picture;
  const above = lines.some(({ name }) => name) ? NAME_HEIGHT : 2;
  const topOf = (line: number): number => line * (above + BAR_HEIGHT) + above;
  const isShown = ({ start, end }: PictureRun): boolean => overlaps(view, start, end);
  const box = (
    line: number,
    from: number,
    until: number,
  ): { x: number; y: number; width: number; height: number } => ({
    x: xOf(view, from),
    y: topOf(line),
    width: Math.max(0.5, xOf(view, until) - xOf(view, from)),
    height: BAR_HEIGHT,
  });
  const chosen = runs[choice.run ?? -1];
  const active = chosen && isShown(chosen) ? chosen : undefined;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const at = active ? choice.run : nearest(runs, () => true, view.from);
    const next = at === undefined ? undefined : runAfterKey(runs, at, event.key);
    if (at === undefined || next === undefined) return;
    event.preventDefault();
    onChoose(active ? next : at);
  }
  /** A run may be too thin to hit, so a click takes the nearest on its row. */
  function onClick({ currentTarget, clientX }: TargetedMouseEvent<SVGGElement>, line: number): void {
    const { left, width } = currentTarget.ownerSVGElement!.getBoundingClientRect();
    const time = view.from + ((clientX - left) / width) * (view.until - view.from);
    const run = nearest(runs, (each) => each.line === line && isShown(each), time);
    if (run !== undefined) onChoose(run);
  }
  function bar(run: PictureRun, at: number): JSX.Element {
    const whole = box(run.line, run.start, run.end);
    // The name goes in the longest stretch between the setup and any stops.
    const edges = lines[run.line]!.stops.filter(({ from }) => from >= run.begin && from < run.end);
    const clear = [run.begin, ...edges.map(({ until }) => until)]
      .map((from, index) => box(run.line, from, edges[index]?.from ?? run.end))
      .reduce((widest, each) => (each.width > widest.width ? each : widest));
    return (
      <g
        key={at}
        id={`gantt-run-${at}`}
        role="option"
        aria-selected={run === chosen}
        class={run.item === choice.item ? 'run own' : 'run'}
        onClick={(event) => {
          event.stopPropagation();
          onChoose(at);
        }}
      >
        <title>{`${runInWords(picture, run)} ${run.reason}`}</title>
        <rect {...whole} />
        {run.begin > run.start && overlaps(view, run.start, run.begin) && (
          <rect class="setup" {...box(run.line, run.start, run.begin)} />
        )}
        <text x={clear.x + clear.width / 2} y={clear.y + 16} text-anchor="middle" aria-hidden="true">
          {fitted(items[run.item]!.name, clear.width - 3)}
        </text>
      </g>
    );
  }
  const hasRuns = runs.some(isShown);
  return (
    <div
      role={hasRuns ? 'listbox' : 'img'}
      tabIndex={hasRuns ? 0 : undefined}
      aria-label={hasRuns ? 'Runs on each line' : 'No runs in these days'}
      aria-describedby="gantt-keys"
      aria-activedescendant={active && `gantt-run-${choice.run}`}
      onKeyDown={onKeyDown}
    >
      <svg
        class="curve gantt"
        viewBox={`0 0 ${WIDTH} ${topOf(lines.length) - above + AXIS_HEIGHT}`}
        role="none"
      >
        <pattern
          id="gantt-down"
          width="4"
          height="4"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect class="paper" width="4" height="4" />
          <path class="hatch" d="M2 0V4" />
        </pattern>
        <TimeAxis days={days} view={view} bands={lines.map((_, at) => [topOf(at), topOf(at) + BAR_HEIGHT])} />
        {lines.map(({ name, stops }, line) => (
          <g
            key={line}
            role="group"
            aria-label={name || 'The line'}
            onClick={(event) => onClick(event, line)}
          >
            <text class="name" y={topOf(line) - 4} aria-hidden="true">
              {fitted(name, WIDTH)}
            </text>
            <rect class="track" {...box(line, view.from, view.until)} />
            {runs.map((run, at) => run.line === line && isShown(run) && bar(run, at))}
            {stops
              .filter(({ from, until }) => overlaps(view, from, until))
              .map(({ from, until }) => (
                <rect key={from} fill="url(#gantt-down)" {...box(line, from, until)} />
              ))}
          </g>
        ))}
        {active && <rect class="chosen" {...box(active.line, active.start, active.end)} />}
      </svg>
    </div>
  );
}
