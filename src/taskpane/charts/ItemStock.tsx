import type { JSX } from 'preact';
import type { Span } from '../../calendar/line-calendar';
import type { PictureItem, PictureRun, Points, SchedulePicture } from '../planner/schedule-picture';
import { figure } from '../words';
import { belowZero, within } from './points';
import { AXIS_HEIGHT, overlaps, TimeAxis, WIDTH, xOf } from './TimeAxis';

const [ABOVE, HEIGHT] = [15, 72];

interface Props {
  days: SchedulePicture['days'];
  item: PictureItem;
  view: Span;
  run?: PictureRun;
}

/** How an item fares over the whole schedule. */
export function stockInWords({ stock, shortages, unit }: PictureItem, days: Props['days']): string {
  const dayOf = (time: number): string => days[Math.min(days.length - 1, Math.floor(time + 1e-7))]!.name;
  const most = (values: number[]): string => `${figure(values.reduce((a, b) => Math.max(a, b), 0))} ${unit}`;
  const outFrom = shortages.find((each) => each.outFrom !== undefined)?.outFrom;
  if (outFrom !== undefined)
    return `Runs short from ${dayOf(outFrom)}, by up to ${most(shortages.map(({ lowest }) => -lowest))}.`;
  if (shortages[0])
    return `Under its safety stock from ${dayOf(shortages[0].from)}, by up to ${most(shortages.map(({ mostUnder }) => mostUnder))}.`;
  const lowest = stock.ys.reduce((a, b) => Math.min(a, b));
  return `Never short. Between ${figure(lowest < 0.005 ? 0 : lowest)} and ${most(stock.ys)}.`;
}

/** One item's stock, on the same days as the Gantt chart above it. */
export function ItemStock({ days, item, view, run }: Props): JSX.Element {
  const stock = within(item.stock, view.from, view.until);
  const safety = within(item.safetyStock, view.from, view.until);
  const zero = { xs: [view.from, view.until], ys: [0, 0] };
  const top = [...stock.ys, ...safety.ys].reduce((a, b) => Math.max(a, b), 0);
  const bottom = stock.ys.reduce((a, b) => Math.min(a, b), 0);
  const y = (units: number): number =>
    ABOVE + (HEIGHT * (top - units)) / (top - bottom || 1) + (top === bottom ? HEIGHT : 0);
  const pointsOf = ({ xs, ys }: Points): string[] =>
    xs.map((time, at) => `${xOf(view, time).toFixed(1)} ${y(ys[at]!).toFixed(1)}`);
  const line = (curve: Points): string => `M${pointsOf(curve).join('L')}`;
  const area = (upper: Points, lower: Points): string =>
    `${line(upper)}L${pointsOf(lower).reverse().join('L')}Z`;
  const shortages = item.shortages.filter(
    ({ from, until }) => Math.max(from, view.from) < Math.min(until, view.until),
  );
  const hasSafety = safety.ys.some((units) => units > 0);
  const base = ABOVE + HEIGHT + 1;
  return (
    <svg
      class="curve gantt"
      viewBox={`0 0 ${WIDTH} ${base + AXIS_HEIGHT}`}
      role="img"
      aria-label={`Stock of ${item.name}. ${stockInWords(item, days)}`}
    >
      <path class="fill" d={area(stock, belowZero(stock))} />
      <TimeAxis days={days} view={view} bands={[[ABOVE, base]]} />
      {run && overlaps(view, run.begin, run.end) && (
        <rect
          class="during"
          x={xOf(view, run.begin)}
          width={Math.max(1, xOf(view, run.end) - xOf(view, run.begin))}
          y={ABOVE}
          height={HEIGHT}
        />
      )}
      <path class="grid" d={`M0 ${ABOVE}H${WIDTH}`} />
      <path class="axis" d={line(zero)} />
      <path class="stroke" d={line(stock)} />
      {shortages.map(({ from, until }) => {
        const part = (curve: Points): Points => within(curve, from, until);
        return (
          <g key={from}>
            <path class="under" d={area(part(safety), part(stock))} />
            <path class="over" d={area(part(zero), belowZero(part(stock)))} />
            <path class="lacking" d={line(part(stock))} />
          </g>
        );
      })}
      {hasSafety && <path class="reorder" d={line(safety)} />}
      <text y={ABOVE - 4}>{`${figure(top < 0.005 ? 0 : top)} ${item.unit}`}</text>
      {hasSafety && (
        <>
          <path class="reorder" d={`M${WIDTH - 94} ${ABOVE - 8}h18`} />
          <text x={WIDTH - 72} y={ABOVE - 4}>
            Safety stock
          </text>
        </>
      )}
    </svg>
  );
}
