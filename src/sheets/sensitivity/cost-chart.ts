import { costSplit, defineCycleAtBatch } from '../../formulas/cycle';
import { unless } from '../../formulas/terms';
import { formula } from '../builder';
import { COLOR, FORMAT, SERIES_COLORS } from '../look';
import type { Chart, ScatterSeries } from '../spec';
import { Table } from '../table';
import { orGap, type Context } from './context';
import { putWorking } from './list';
import type { Today } from './today';

const POINTS = 21;
/** The curve's least span, in multiples of the best batch, and the room that it leaves beyond a mark. */
const SPAN = { from: 0.4, to: 2.25, beyond: 1.2 };
/** A limit that is further than this many times from the best batch would only flatten the curve. */
const FARTHEST_LIMIT = 5;

/** Cost against batch, with the best batch, today's and the limits marked. */
export function addCostChart(context: Context, today: Today | undefined, range: string): Chart {
  const { workings, base, period } = context;
  workings.caption('Cost against batch, for the chart. #N/A leaves a point out.');
  const limits = limitsInView(context);
  const marks = [...(limits ?? []), ...(today ? [today.batch] : [])];
  const put = (label: string, text: string): string =>
    putWorking(workings, label, `IF(${base.problem}="",${text},"")`);
  const { batch: best } = base.best;
  const around = (factor: string): string[] => marks.map((mark) => `IF(${mark}="",${best},${mark}${factor})`);
  const from = put('First batch', `MIN(${[`${SPAN.from}*${best}`, ...around(`/${SPAN.beyond}`)].join(',')})`);
  const to = put('Last batch', `MAX(${[`${SPAN.to}*${best}`, ...around(`*${SPAN.beyond}`)].join(',')})`);

  const table = new Table(workings, POINTS);
  const step = table.column('Share of the way', (index) => index / (POINTS - 1));
  const define = unless(base.problem, table.define);
  const cycle = defineCycleAtBatch(base.line, define('Batch', `${from}*(${to}/${from})^${step}`), define);
  const feed = (label: string, text: string): string =>
    table.range(table.define(`${label} for the chart`, `IF(${base.problem}="",${text},NA())`));
  const x = feed('Batch', cycle.batch);
  const total = feed('Total', cycle.totalCost);
  const parts = costSplit(base.line, cycle).map(({ label, formula }, index): ScatterSeries => ({
    name: label,
    x,
    y: feed(label, formula),
    color: SERIES_COLORS[index] ?? COLOR.ink,
    line: { weight: 1, dashed: true },
  }));
  table.styleAsWorkings();

  const series: ScatterSeries[] = [
    { name: 'Total', x, y: total, color: COLOR.ink, line: { weight: 2 } },
    ...parts,
  ];
  if (limits) {
    // One line: down at the smallest batch, along the axis, and up at the largest.
    const [least, most] = limits;
    const top = `MAX(${table.cells(cycle.totalCost)})`;
    const corners = addPoints(context, 'Limits', [
      [least, top],
      [least, '0'],
      [most, '0'],
      [most, top],
    ]);
    series.push({ ...corners, color: COLOR.warning, line: { weight: 2 } });
  }
  if (today) {
    const point = addPoints(context, 'Today', [[today.batch, today.cost]]);
    series.push({ ...point, color: COLOR.orange, marker: { shape: 'circle', size: 10 } });
  }
  const point = addPoints(context, 'Best batch', [[best, base.best.totalCost]]);
  series.push({ ...point, color: COLOR.accent, marker: { shape: 'diamond', size: 11 } });

  return {
    title: 'Cost against batch',
    kind: 'scatter',
    range,
    xAxis: { title: 'Batch (units)', numberFormat: FORMAT.general },
    yAxis: { title: `Cost per ${period}`, numberFormat: FORMAT.general },
    series,
    legend: true,
  };
}

/** Cells with the smallest and the largest batch that the limits allow, or "" where that is none or far off. */
function limitsInView({ workings, base, limits }: Context): [string, string] | undefined {
  if (!limits || !base.allowed) return undefined;
  const { batch } = base.best;
  const put = (label: string, limit: string, isNear: string): string =>
    putWorking(workings, label, `IF(${base.problem}="",IF(${isNear},${limit},""),"")`);
  return [
    put('Smallest batch in view', limits.minBatch, `${limits.minBatch}*${FARTHEST_LIMIT}>=${batch}`),
    put('Largest batch in view', base.allowed.cap, `${base.allowed.cap}<=${FARTHEST_LIMIT}*${batch}`),
  ];
}

function addPoints(
  { workings }: Context,
  name: string,
  points: [x: string, y: string][],
): Pick<ScatterSeries, 'name' | 'x' | 'y'> {
  const table = new Table(workings, points.length);
  const x = table.column(`${name}: batch`, (index) => formula(orGap(points[index]?.[0] ?? '')));
  const y = table.column('Cost', (index) => formula(`IF(ISNUMBER(${x}),${points[index]?.[1]},NA())`));
  table.styleAsWorkings();
  return { name, x: table.range(x), y: table.range(y) };
}
