import { scaleLinear } from 'd3-scale';
import { area, line } from 'd3-shape';
import type { JSX } from 'preact';
import { stockAt, type Cycle } from '../../model/cycle';
import type { Item, Period } from '../../model/inputs';
import { counted, figure } from '../words';

const WIDTH = 296;
const HEIGHT = 84;
const BASELINE = HEIGHT - 18;
const POINTS_PER_PHASE = 12;

export function StockCurve({
  item,
  cycle,
  period,
}: {
  item: Item;
  cycle: Cycle;
  period: Period;
}): JSX.Element {
  const { runTime, cycleTime, peakStock } = cycle;
  const x = scaleLinear([0, 2 * cycleTime], [1, WIDTH - 1]);
  const y = scaleLinear([0, peakStock], [BASELINE, 3]);
  // Evenly spaced within each phase, so that a point falls on every peak and every empty shelf.
  const timeOf = scaleLinear([0, 1, 2, 3, 4], [0, runTime, cycleTime, cycleTime + runTime, 2 * cycleTime]);
  const points = Array.from({ length: 4 * POINTS_PER_PHASE + 1 }, (_, index): [number, number] => {
    const time = timeOf(index / POINTS_PER_PHASE);
    return [x(time), y(stockAt(item, cycle, time))];
  });

  return (
    <figure>
      <figcaption>Stock peaks at {counted(peakStock, 'unit')}</figcaption>
      <svg
        class="curve"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`Stock over two cycles of ${counted(cycleTime, period)}`}
      >
        <path class="fill" d={area().y0(BASELINE)(points) ?? undefined} />
        <path class="axis" d={`M0 ${BASELINE}H${WIDTH}`} />
        <path class="stroke" d={line()(points) ?? undefined} />
        <text x="0" y={HEIGHT - 3}>
          0
        </text>
        <text x={WIDTH / 2} y={HEIGHT - 3} text-anchor="middle">
          {figure(cycleTime)}
        </text>
        <text x={WIDTH} y={HEIGHT - 3} text-anchor="end">
          {counted(2 * cycleTime, period)}
        </text>
      </svg>
    </figure>
  );
}
