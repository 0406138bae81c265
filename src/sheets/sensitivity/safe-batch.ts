/** The twin of `model/ranges.ts` on the sheet. */
import { defineCycleAtBatch } from '../../formulas/cycle';
import { firstProblem, inWords, text, type Check, type Define } from '../../formulas/terms';
import type { Input } from '../../model/inputs';
import { decidingCorners, type Corner } from '../../model/ranges';
import { address } from '../address';
import { formula } from '../builder';
import { FORMAT, STYLE } from '../look';
import { Table } from '../table';
import type { Context } from './context';
import { addList } from './list';
import { putWorking } from './range-cells';
import { solveCases } from './scenarios';
import type { Solved } from './solved';

/** The best plan with one input at an end of its range. Each table has a row for each input. */
export interface OneAtATime {
  low: Solved;
  high: Solved;
}

export function addOneAtATime(context: Context): OneAtATime {
  const at = (end: 'low' | 'high'): Solved => {
    context.workings.caption(`The best plan with one input at its ${end}.`);
    const { inputs } = context;
    const solved = addCases(
      context,
      inputs.map(({ key }) => ({ [key]: end })),
      (index) => `${inputs[index]?.label} at its ${end}`,
    );
    solved.table.styleAsWorkings();
    return solved;
  };
  return { low: at('low'), high: at('high') };
}

/** The least and greatest best batch, the safe batch, and a sentence on what to measure or what is wrong. */
export function addSafeBatch(context: Context, alone: OneAtATime): void {
  const { report, base, bounds } = context;
  const { sheet } = report;
  const { problem, least, greatest, batch, mostExtra } = addCorners(context);
  const shown = (ofRanges: string, without: string): ReturnType<typeof formula> =>
    formula(`IF(${base.problem}&${problem}="",IF(${bounds.hasAny},${ofRanges},${without}),"")`);

  const unit = 'units per run';
  const { top } = addList(report, 'If you know inputs only as ranges', [
    {
      label: 'Least best batch',
      name: 'least_batch',
      content: shown(least, base.best.batch),
      unit,
      help: 'With every input at the end that asks for small batches.',
    },
    {
      label: 'Greatest best batch',
      name: 'greatest_batch',
      content: shown(greatest, base.best.batch),
      unit,
      help: 'With every input at the end that asks for large batches.',
    },
    {
      label: 'Safe batch',
      name: 'safe_batch',
      content: shown(batch, base.best.batch),
      unit,
      help: 'The batch that balances the risks of those two.',
    },
    {
      label: 'Most it can cost extra',
      name: 'most_extra_cost',
      content: shown(mostExtra, '0'),
      unit: 'share of the lowest cost',
      help: 'Against the batch that you would run if you knew. Defect cost aside.',
    },
  ]);
  sheet.figures(address(top, 2, top + 2, 2));
  sheet.style(address(top + 2, 1, top + 2, 2), { bold: true });
  sheet.style(address(top + 3, 2), { numberFormat: FORMAT.percent });

  const sentence = firstProblem(
    [
      [`${base.problem}<>""`, '""'],
      [`NOT(${bounds.hasAny})`, text('Type a Low or a High beside any input that you are unsure of.')],
      [`${problem}<>""`, problem],
    ],
    advice(context, alone),
  );
  sheet.spec.highlights.push({
    range: address(report.next, 1),
    when: `=${problem}<>""`,
    style: STYLE.warning,
  });
  report.caption(formula(sentence), 2);
}

/** Nothing is worked out until an input has a range. */
function addCases(context: Context, cases: Partial<Corner>[], nameOf: (index: number) => string): Solved {
  const { workings, inputs, bounds, base } = context;
  const table = new Table(workings, cases.length);
  table.column('Case', nameOf);
  const valueOf = (input: Input): string =>
    table.column(input.label, (index) =>
      formula(bounds.table.cell(bounds[cases[index]?.[input.key] ?? 'value'], inputs.indexOf(input))),
    );
  const checks: Check[] = [
    [`NOT(${bounds.hasAny})`, text('No range')],
    [`${base.problem}<>""`, base.problem],
    [`${bounds.problem}<>""`, text('Check the ranges')],
  ];
  return solveCases(context, table, valueOf, () => checks);
}

function addCorners(
  context: Context,
): Record<'problem' | 'least' | 'greatest' | 'batch' | 'mostExtra', string> {
  const { workings, inputs, model, bounds, base } = context;
  workings.caption('The best plan at the corners of the ranges that decide the safe batch.');
  const corners = addCases(context, decidingCorners(model), (index) => `Corner ${index + 1}`);
  const { table, line, best } = corners;

  const solved = table.cells(corners.solved);
  const failed = putWorking(workings, 'First corner without a plan', `IFERROR(MATCH(0,${solved},0),0)`);
  const atFailure = (column: string): string => `INDEX(${table.cells(column)},${failed})`;
  const moved = inputs.map(({ key, label }) => {
    const value = atFailure(line[key]);
    return `IF(${value}=${base.line[key]},"",", ${label} "&${value})`;
  });
  const problem = putWorking(
    workings,
    'Why there is no safe batch',
    firstProblem(
      [
        [`OR(${failed}=0,NOT(${bounds.hasAny}),${base.problem}<>"")`, '""'],
        [`${bounds.problem}<>""`, bounds.problem],
      ],
      `"There is no safe batch. At one corner of the ranges"&${moved.join('&')}&": "&${atFailure(corners.problem)}&". Narrow the ranges."`,
    ),
  );

  const ifSolved = (formula: string): string => `IF(${failed}=0,${formula},"")`;
  const least = putWorking(workings, 'Least at a corner', ifSolved(`MIN(${table.cells(best.batch)})`));
  const greatest = putWorking(workings, 'Greatest at a corner', ifSolved(`MAX(${table.cells(best.batch)})`));
  const batch = putWorking(workings, 'Their geometric mean', ifSolved(`SQRT(${least}*${greatest})`));

  const define: Define = (heading, formula) => table.define(heading, ifSolved(formula));
  const safe = defineCycleAtBatch(line, batch, (heading, formula) =>
    define(`${heading} at safe batch`, formula),
  );
  const fixed = line.defectCharge ? `-${line.defectCharge}*${line.demandRate}` : '';
  const extra = define('Extra cost', `(${safe.totalCost}-${best.totalCost})/(${best.totalCost}${fixed})`);
  table.styleAsWorkings();
  return { problem, least, greatest, batch, mostExtra: `MAX(0,${table.cells(extra)})` };
}

/** Names the input whose range alone moves the best batch most, and any that lies outside its own range. */
function advice({ workings, inputs, bounds }: Context, alone: OneAtATime): string {
  workings.caption('How far each range alone moves the best batch.');
  const table = new Table(workings, inputs.length);
  const label = table.column('Range of', (index) => inputs[index]?.label);
  const batchAt = (heading: string, from: Solved): string =>
    table.column(heading, (index) => formula(`N(${from.table.cell(from.best.batch, index)})`));
  const ends = `${batchAt('Batch at its low', alone.low)},${batchAt('Batch at its high', alone.high)}`;
  const least = table.define('Smaller', `MIN(${ends})`);
  const greatest = table.define('Larger', `MAX(${ends})`);
  const ratio = table.define('Ratio', `IF(${least}>0,${greatest}/${least},1)`);
  const outside = table.column('Outside its range', (index) => {
    const { value, low, high } = bounds.table.row(
      { value: bounds.value, low: bounds.low, high: bounds.high },
      index,
    );
    return formula(`IF(OR(${value}<${low},${value}>${high}),1,0)`);
  });
  table.styleAsWorkings();

  const largest = (column: string): string => `MAX(${table.cells(column)})`;
  const pick = (column: string, by: string): string =>
    `INDEX(${table.cells(column)},MATCH(${largest(by)},${table.cells(by)},0))`;
  const measure =
    `${pick(label, ratio)}&" is most worth measuring: its range alone moves the best batch between "` +
    `&${inWords(pick(least, ratio))}&" and "&${inWords(pick(greatest, ratio))}&" units."`;
  return (
    `IF(${largest(ratio)}>1,${measure},"No range on its own moves the best batch.")` +
    `&IF(${largest(outside)}=1," Note that "&${pick(label, outside)}&" lies outside its own range.","")`
  );
}
