import { curveOf, ifInstant } from '../../formulas/curves';
import { COLOR, FORMAT } from '../look';
import type { Chart } from '../spec';
import { Table } from '../table';
import type { Context } from './context';

const CYCLES = 2;
/** The paper's curve is straight, so its corners are enough. */
const POINTS_PER_PHASE = { paper: 1, exact: 8 };

export function addStockCurve({ workings, base, period, given: { model } }: Context, range: string): Chart {
  const { runTime, cycleTime } = base.best;
  const curve = curveOf(base.line);
  const perCycle = 2 * POINTS_PER_PHASE[model];

  workings.caption('Stock over two cycles, for the chart.');
  const table = new Table(workings, CYCLES * perCycle + 1);
  const cycle = table.column('Cycles done', (index) => Math.floor(index / perCycle));
  const phase = table.column('Phase: 1 is the peak', (index) => (index % perCycle) / POINTS_PER_PHASE[model]);
  const orNothing = (text: string): string => `IF(${base.problem}="",${text},NA())`;
  const within = table.define(
    'Time in the cycle',
    orNothing(`MIN(${phase},1)*${runTime}+MAX(${phase}-1,0)*(${cycleTime}-${runTime})`),
  );
  const time = table.define('Time', orNothing(`${cycle}*${cycleTime}+${within}`));
  const stock = table.define(
    'Stock',
    orNothing(
      `IF(${phase}<=1,${ifInstant(base.line, `${phase}*${base.best.peakStock}`, curve.peakAfter(within))},${curve.stockLasting(`(${cycleTime}-${within})`)})`,
    ),
  );
  table.styleAsWorkings();

  return {
    title: 'Stock over two cycles',
    kind: 'scatter',
    range,
    xAxis: { title: `Time (${period}s)`, numberFormat: FORMAT.general },
    yAxis: { title: 'Stock (units)', numberFormat: FORMAT.general },
    series: [
      {
        name: 'Stock',
        x: table.range(time),
        y: table.range(stock),
        color: COLOR.accent,
        line: { weight: 2 },
      },
    ],
    legend: false,
  };
}
