import { text } from '../../formulas/terms';
import type { GivenInput } from '../../model/given';
import { formula } from '../builder';
import { COLOR, FORMAT, STYLE } from '../look';
import type { Chart } from '../spec';
import { Table } from '../table';
import { orGap, type Context } from './context';
import { asTyped } from './range-cells';
import type { OneAtATime } from './safe-batch';
import type { Solved } from './solved';

/** Above the score of any swing, so that an input at which planning breaks down comes first. */
const FLAGGED = '10^14';

/** Formula text for one input's bar. */
interface Swing {
  label: string;
  /** The change in total cost, or "" where there is no plan. */
  low: string;
  high: string;
  /** 1 where some case has no plan, else 0. */
  flagged: string;
}

/** A bar for each input: over its range where it has one, and else over the steps. */
export function addTornado(context: Context, alone: OneAtATime, range: string): Chart {
  const { workings, inputs, period } = context;
  const swings = addSwings(context, alone);
  const scores = swings.table.cells(swings.score);

  workings.caption('The same, widest first, for the chart. #N/A leaves a bar out.');
  const table = new Table(workings, inputs.length);
  const place = table.column('Place', (rank) => formula(`MATCH(LARGE(${scores},${rank + 1}),${scores},0)`));
  const ranked = (column: string): string => `INDEX(${swings.table.cells(column)},${place})`;
  const low = table.define('Lowest', orGap(ranked(swings.low)));
  const high = table.define('Highest', orGap(ranked(swings.high)));
  const label = table.define('Input', ranked(swings.label));
  table.styleAsWorkings();
  table.styleColumn(label, STYLE.note);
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

function addSwings(
  context: Context,
  alone: OneAtATime,
): Omit<Swing, 'flagged'> & { table: Table; score: string } {
  const { workings, inputs, bounds, base } = context;
  workings.caption(
    'How far each input swings the total cost. An input with a case that cannot be planned ranks first.',
  );
  const table = new Table(workings, inputs.length);
  const swings = inputs.map((input, index) => ({
    hasRange: `${bounds.table.cell(bounds.isGiven, index)}=1`,
    ofRange: rangeSwing(context, alone, input),
    ofSteps: stepSwing(context, input),
  }));
  const column = (heading: string, part: keyof Swing): string =>
    table.column(heading, (index) => {
      const swing = swings[index];
      return swing && formula(`IF(${swing.hasRange},${swing.ofRange[part]},${swing.ofSteps[part]})`);
    });
  const [low, high] = [column('At its lowest', 'low'), column('At its highest', 'high')];
  const flagged = column('Flagged', 'flagged');
  const width = table.define(
    'Width, as a share of cost',
    `IF(${base.problem}="",(MAX(N(${low}),N(${high}),0)-MIN(N(${low}),N(${high}),0))/ABS(${base.best.totalCost}),0)`,
  );
  // Whole numbers that end in the row's own digits, so that no two are equal even where swings tie.
  const place = table.column('Tie-break', (index) => table.rows - 1 - index);
  const score = table.define('Score', `${flagged}*${FLAGGED}+100*ROUND(MIN(${width},999)*10^9,0)+${place}`);
  // Last, so that a long one has room to run on.
  const label = column('Input', 'label');
  table.styleAsWorkings();
  table.styleColumn(label, STYLE.note);
  return { table, label, low, high, score };
}

function stepSwing({ scenarios, base, blocks, bounds }: Context, input: GivenInput): Swing {
  const block = blocks.find((each) => each.input === input);
  if (!block) {
    // It was 0 when the sheet was made, and has no rows.
    const hasFigure = `${base.figures[input.key]}>0`;
    return {
      label: `${text(input.label)}&IF(${hasFigure}," (not varied)","")`,
      low: '0',
      high: '0',
      flagged: '0',
    };
  }
  const cells = (column: string): string => scenarios.table.cells(column, block.first, block.last);
  const [changes, solved] = [cells(scenarios.change), cells(scenarios.solved)];
  const swingAt = (step: string): string => {
    const cost = `INDEX(${cells(scenarios.best.totalCost)},MATCH(${step},${changes},0))`;
    return `IF(AND(ISNUMBER(${cost}),${base.problem}=""),${cost}-${base.best.totalCost},"")`;
  };
  const percent = (step: string): string => `IF(${step}>0,"+","")&ROUND(100*${step},1)&"%"`;
  const atFailure = (column: string): string => `INDEX(${cells(column)},MATCH(0,${solved},0))`;
  const [least, most] = [`MIN(${changes})`, `MAX(${changes})`];
  // Beside bars that show ranges, the others say what they show.
  const span = `IF(${bounds.hasAny},", "&${percent(least)}&" to "&${percent(most)},"")`;
  const flag = `" ⚠ "&${atFailure(scenarios.problem)}&" at "&${percent(atFailure(scenarios.change))}`;
  return {
    label: `${text(input.label)}&IF(AND(${base.problem}="",MIN(${solved})=0),${flag},${span})`,
    low: swingAt(least),
    high: swingAt(most),
    flagged: `1-MIN(${solved})`,
  };
}

function rangeSwing({ inputs, bounds, base }: Context, alone: OneAtATime, input: GivenInput): Swing {
  const index = inputs.indexOf(input);
  const end = (column: string): string => asTyped(input, bounds.table.cell(column, index), 4);
  const problemAt = ({ table, problem }: Solved): string => table.cell(problem, index);
  const swingAt = (from: Solved): string =>
    `IF(${problemAt(from)}="",${from.table.cell(from.best.totalCost, index)}-${base.best.totalCost},"")`;
  const [low, high] = [problemAt(alone.low), problemAt(alone.high)];
  const flag = `IF(${low}<>""," ⚠ "&${low},IF(${high}<>""," ⚠ "&${high},""))`;
  return {
    label: `${text(`${input.label}, `)}&${end(bounds.low)}&" to "&${end(bounds.high)}&${flag}`,
    low: swingAt(alone.low),
    high: swingAt(alone.high),
    flagged: `IF(${low}&${high}="",0,1)`,
  };
}
