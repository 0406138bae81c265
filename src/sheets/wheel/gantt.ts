/** One turn as stacked bars: for each run of an item, the wait before it, its setup and the run itself. */
import type { Wheel } from '../../wheel/wheel';
import type { Flow } from '../builder';
import { COLOR, FORMAT } from '../look';
import type { BarSeries } from '../spec';
import { Table } from '../table';
import type { Scale } from '../clock';

/** An item that runs more often takes several bars, since a chart holds few series. */
const RUNS_IN_A_BAR = 24;

export interface Bar {
  name: string;
  runs: Wheel['runs'];
}

export function barsOf(names: string[], { runs }: Wheel): Bar[] {
  return [...new Set(runs.map(({ item }) => item))].flatMap((item) => {
    const own = runs.filter((run) => run.item === item);
    return Array.from({ length: Math.ceil(own.length / RUNS_IN_A_BAR) }, (_, part) => ({
      name: names[item] ?? '',
      runs: own.slice(part * RUNS_IN_A_BAR, (part + 1) * RUNS_IN_A_BAR),
    }));
  });
}

export function addGantt(
  workings: Flow,
  bars: Bar[],
  turn: number,
  { name, scale }: Scale,
  range: string,
): void {
  const table = new Table(workings, bars.length);
  const x = table.range(table.column('Item', (index) => bars[index]?.name));
  const series: BarSeries[] = [];
  for (let at = 0; bars.some(({ runs }) => at < runs.length); at++) {
    const add = (
      part: string,
      color: string | undefined,
      lengthOf: (run: Bar['runs'][number], before?: Bar['runs'][number]) => number,
    ): void => {
      const column = table.column(`${part} ${at + 1}`, (index) => {
        const { runs = [] } = bars[index] ?? {};
        const run = runs[at];
        return run ? scale * Math.max(0, lengthOf(run, runs[at - 1])) : 0;
      });
      series.push({ name: `${part} ${at + 1}`, x, y: table.range(column), color });
    };
    add(
      'Wait',
      undefined,
      ({ start }, before) => start - (before ? before.start + before.setupTime + before.runTime : 0),
    );
    add('Setup', COLOR.orange, ({ setupTime }) => setupTime);
    add('Run', COLOR.accent, ({ runTime }) => runTime);
  }
  table.styleAsWorkings();
  workings.take();
  workings.sheet.spec.charts.push({
    title: 'One turn: changeovers in orange, runs in green',
    kind: 'stackedBar',
    range,
    xAxis: { title: 'Item', numberFormat: FORMAT.general },
    yAxis: {
      title: name.replace(/^./, (letter) => letter.toUpperCase()),
      numberFormat: FORMAT.general,
      min: 0,
      max: roundedUp(turn * scale),
    },
    series,
    legend: false,
  });
}

/** To two digits. */
function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.ceil(value / step) * step).toPrecision(3));
}
