import { text } from '../../formulas/terms';
import { formula } from '../builder';
import { COLOR, FORMAT } from '../look';
import type { Chart } from '../spec';
import { Table } from '../table';
import { orGap, type Context } from './context';

/** Above the score of any swing, so that an input at which planning breaks down comes first. */
const FLAGGED = '10^13';

export function addTornado(context: Context, range: string): Chart {
  const { workings, blocks, period } = context;
  const swings = addSwings(context);

  workings.caption('The same, widest first, for the chart. #N/A leaves a bar out.');
  const table = new Table(workings, blocks.length);
  const scores = swings.table.cells(swings.score);
  const label = table.column('Input', (index) => pick(swings.label, index));
  const low = table.column('Lowest step', (index) => pick(swings.low, index, orGap));
  const high = table.column('Highest step', (index) => pick(swings.high, index, orGap));
  table.styleAsWorkings();

  function pick(
    column: string,
    rank: number,
    wrap = (cell: string): string => cell,
  ): ReturnType<typeof formula> {
    return formula(
      wrap(`INDEX(${swings.table.cells(column)},MATCH(LARGE(${scores},${rank + 1}),${scores},0))`),
    );
  }

  const x = table.range(label);
  return {
    title: 'What moves the total cost most',
    kind: 'bar',
    range,
    xAxis: { title: 'Input', numberFormat: FORMAT.general },
    yAxis: { title: `Change in total cost per ${period}`, numberFormat: FORMAT.general },
    series: [
      { name: 'Input at its lowest step', x, y: table.range(low), color: COLOR.blue },
      { name: 'Input at its highest step', x, y: table.range(high), color: COLOR.orange },
    ],
    legend: true,
  };
}

interface Swings {
  table: Table;
  label: string;
  low: string;
  high: string;
  score: string;
}

function addSwings({ workings, scenarios, base, blocks }: Context): Swings {
  workings.caption(
    'How far each input swings the total cost. An input with a step that cannot be planned ranks first.',
  );
  const table = new Table(workings, blocks.length);
  const perInput = (
    heading: string,
    make: (block: (column: string) => string, label: string) => string,
  ): string =>
    table.column(heading, (index) => {
      const block = blocks[index];
      return (
        block &&
        formula(make((column) => scenarios.table.cells(column, block.first, block.last), block.input.label))
      );
    });
  const swingAt = (heading: string, extreme: 'MIN' | 'MAX'): string =>
    perInput(heading, (block) => {
      const cost = `INDEX(${block(scenarios.best.totalCost)},MATCH(${extreme}(${block(scenarios.change)}),${block(scenarios.change)},0))`;
      return `IF(AND(ISNUMBER(${cost}),${base.problem}=""),${cost}-${base.best.totalCost},"")`;
    });

  const label = perInput('Input', (block, label) => {
    const atFailure = (column: string): string =>
      `INDEX(${block(column)},MATCH(0,${block(scenarios.solved)},0))`;
    const step = atFailure(scenarios.change);
    const flag = `" ⚠ "&${atFailure(scenarios.problem)}&" at "&IF(${step}>0,"+","")&ROUND(100*${step},1)&"%"`;
    return `${text(label)}&IF(AND(${base.problem}="",MIN(${block(scenarios.solved)})=0),${flag},"")`;
  });
  const low = swingAt('Lowest step', 'MIN');
  const high = swingAt('Highest step', 'MAX');
  const flagged = perInput('Flagged', (block) => `1-MIN(${block(scenarios.solved)})`);
  const width = table.define(
    'Width, as a share of cost',
    `IF(${base.problem}="",(MAX(N(${low}),N(${high}),0)-MIN(N(${low}),N(${high}),0))/${base.best.totalCost},0)`,
  );
  // Whole numbers that end in the row's own digit, so that no two are equal even where swings tie.
  const place = table.column('Tie-break', (index) => blocks.length - index);
  const score = table.define('Score', `${flagged}*${FLAGGED}+10*ROUND(MIN(${width},999)*10^9,0)+${place}`);
  table.styleAsWorkings();
  return { table, label, low, high, score };
}
