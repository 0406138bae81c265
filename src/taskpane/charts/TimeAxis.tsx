/** The stretch of working days that the schedule's charts share. Days off take no room. */
import type { JSX } from 'preact';
import type { Span } from '../../calendar/line-calendar';
import type { SchedulePicture } from '../planner/schedule-picture';

export const WIDTH = 296;
export const AXIS_HEIGHT = 16;
/** What a date such as "28 Feb" needs. */
const LABEL_WIDTH = 44;

/** Held within the drawing. */
export function xOf({ from, until }: Span, time: number): number {
  return Math.max(0, Math.min(WIDTH, (WIDTH * (time - from)) / (until - from)));
}

export const overlaps = (view: Span, from: number, until: number): boolean =>
  from < view.until && (until > view.from || from >= view.from);

interface Props {
  days: SchedulePicture['days'];
  view: Span;
  /** The stretches of height that the rules cross. Dates stand under the last. */
  bands: [top: number, bottom: number][];
}

/** A rule and a date for each day where there is room, and else for each week or every few weeks. */
export function TimeAxis({ days, view, bands }: Props): JSX.Element {
  const perDay = WIDTH / (view.until - view.from);
  const shown = days.map((day, at) => ({ ...day, x: xOf(view, at) })).slice(view.from, Math.ceil(view.until));
  const dated: typeof shown = [];
  const candidates = shown.filter(({ startsWeek }) => startsWeek || perDay >= LABEL_WIDTH);
  for (const day of candidates.length > 0 ? candidates : shown)
    if (day.x - (dated.at(-1)?.x ?? -Infinity) >= LABEL_WIDTH && day.x <= WIDTH - LABEL_WIDTH + 8)
      dated.push(day);
  const bottom = bands.at(-1)?.[1] ?? 0;
  const rules = (perDay >= 12 ? shown : dated).flatMap(({ x }) =>
    bands.map(([top, end]) => `M${x} ${top}V${end}`),
  );
  return (
    <g aria-hidden="true">
      <path class="grid" d={rules.join('')} />
      <path class="axis" d={dated.map(({ x }) => `M${x} ${bottom}v${AXIS_HEIGHT - 3}`).join('')} />
      {dated.map(({ name, x }) => (
        <text key={x} x={x + 3} y={bottom + AXIS_HEIGHT - 3}>
          {name}
        </text>
      ))}
    </g>
  );
}
