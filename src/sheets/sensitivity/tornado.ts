import { text } from '../../formulas/terms';
import { formula } from '../builder';
import { COLOR, FORMAT } from '../look';
import type { Chart } from '../spec';
import { Table } from '../table';
import { orGap, type Context } from './context';
import type { OneAtATime } from './safe-batch';
import type { Solved } from './solved';

/** Above the score of any swing, so that an input at which planning breaks down comes first. */
const FLAGGED = '10^13';

/** From the steps, or from the ranges as soon as an input has one. */
export function addTornado(context: Context, alone: OneAtATime, range: string): Chart {
  const { workings, blocks, bounds, period } = context;
  const ofSteps = addStepSwings(context);
  const ofRanges = addRangeSwings(context, alone);

  workings.caption('The same, widest first, for the chart. #N/A leaves a bar out.');
  const table = new Table(workings, blocks.length);
  const pick = (
    heading: string,
    key: 'label' | 'low' | 'high',
    wrap = (cell: string): string => cell,
  ): string =>
    table.column(heading, (rank) => {
      const from = (swings: Swings): string => {
        const scores = swings.table.cells(swings.score);
        return wrap(
          `INDEX(${swings.table.cells(swings[key])},MATCH(LARGE(${scores},${rank + 1}),${scores},0))`,
        );
      };
      return formula(`IF(${bounds.hasAny},${from(ofRanges)},${from(ofSteps)})`);
    });
  const label = pick('Input', 'label');
  const low = pick('Lowest', 'low', orGap);
  const high = pick('Highest', 'high', orGap);
  table.styleAsWorkings();

  const x = table.range(label);
  return {
    title: 'What moves the total cost most',
    kind: 'bar',
    range,
    xAxis: { title: 'Input', numberFormat: FORMAT.general },
    yAxis: { title: `Change in total cost per ${period}`, numberFormat: FORMAT.general },
    series: [
      { name: 'Input at its lowest', x, y: table.range(low), color: COLOR.blue },
      { name: 'Input at its highest', x, y: table.range(high), color: COLOR.orange },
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

function addStepSwings({ workings, scenarios, base, blocks }: Context): Swings {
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
  return ranked({ table, label, low, high }, flagged, base);
}

function addRangeSwings({ workings, inputs, bounds, base }: Context, alone: OneAtATime): Swings {
  workings.caption('How far each range swings the total cost.');
  const table = new Table(workings, inputs.length);
  const perInput = (heading: string, make: (index: number) => string): string =>
    table.column(heading, (index) => formula(make(index)));
  const problemAt = (end: Solved, index: number): string => end.table.cell(end.problem, index);

  const label = perInput('Input', (index) => {
    const at = (column: string): string => bounds.table.cell(column, index);
    const short = (cell: string): string =>
      `IF(${cell}>0,ROUND(${cell},MAX(0,3-INT(LOG10(${cell})))),${cell})`;
    const [low, high] = [problemAt(alone.low, index), problemAt(alone.high, index)];
    const flag = `IF(${low}<>""," ⚠ "&${low},IF(${high}<>""," ⚠ "&${high},""))`;
    return `${at(bounds.label)}&IF(${at(bounds.isGiven)}=1,", "&${short(at(bounds.low))}&" to "&${short(at(bounds.high))}&${flag}," (no range)")`;
  });
  const swingAt = (heading: string, end: Solved): string =>
    perInput(
      heading,
      (index) =>
        `IF(${problemAt(end, index)}="",${end.table.cell(end.best.totalCost, index)}-${base.best.totalCost},"")`,
    );
  const low = swingAt('At its low', alone.low);
  const high = swingAt('At its high', alone.high);
  const flagged = perInput(
    'Flagged',
    (index) =>
      `IF(${problemAt(alone.low, index)}&${problemAt(alone.high, index)}="",0,${bounds.table.cell(bounds.isGiven, index)})`,
  );
  return ranked({ table, label, low, high }, flagged, base);
}

function ranked(swings: Omit<Swings, 'score'>, flagged: string, base: Context['base']): Swings {
  const { table, low, high } = swings;
  const width = table.define(
    'Width, as a share of cost',
    `IF(${base.problem}="",(MAX(N(${low}),N(${high}),0)-MIN(N(${low}),N(${high}),0))/${base.best.totalCost},0)`,
  );
  // Whole numbers that end in the row's own digit, so that no two are equal even where swings tie.
  const place = table.column('Tie-break', (index) => table.rows - 1 - index);
  const score = table.define('Score', `${flagged}*${FLAGGED}+10*ROUND(MIN(${width},999)*10^9,0)+${place}`);
  table.styleAsWorkings();
  return { ...swings, score };
}
