/** The twin of `model/ranges.ts` on the sheet. */
import { defineCycleAtBatch } from '../../formulas/cycle';
import { firstProblem, inWords, number, text, type Check, type Define } from '../../formulas/terms';
import type { GivenInput } from '../../model/given';
import { SLACK } from '../../model/limits';
import { decidingCorners, type Corner } from '../../model/ranges';
import { address } from '../address';
import { formula } from '../builder';
import { FORMAT, STYLE } from '../look';
import { Table } from '../table';
import type { Context } from './context';
import { addList, putWorking } from './list';
import { asTyped, nameOf } from './range-cells';
import { solveCases, type CaseFigure } from './scenarios';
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
  const { report, base, bounds, limits } = context;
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
      help: limits
        ? 'The least risky batch that the limits allow at both ends.'
        : 'The batch that balances the risks of those two.',
    },
    {
      label: 'Most it can cost extra',
      name: 'most_extra_cost',
      content: shown(mostExtra, '0'),
      unit: 'share of the lowest cost',
      help: 'Against the batch you would run if you knew. Defect cost aside.',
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
function addCases(context: Context, cases: Partial<Corner>[], titleOf: (index: number) => string): Solved {
  const { workings, inputs, bounds, base } = context;
  const table = new Table(workings, cases.length);
  table.column('Case', titleOf);
  const figureOf = (input: GivenInput, row: number): CaseFigure => {
    const end = cases[row]?.[input.key];
    return {
      value: bounds.table.cell(bounds[end ?? 'value'], inputs.indexOf(input)),
      isSet: end ? `ISNUMBER(${nameOf(input, end)})` : 'FALSE',
    };
  };
  const checks: Check[] = [
    [`NOT(${bounds.hasAny})`, text('No range')],
    [`${base.problem}<>""`, base.problem],
    [`${bounds.problem}<>""`, text('Check the ranges')],
  ];
  return solveCases(context, table, figureOf, () => checks);
}

function addCorners(
  context: Context,
): Record<'problem' | 'least' | 'greatest' | 'batch' | 'mostExtra', string> {
  const { workings, inputs, given, bounds, base } = context;
  workings.caption('The best plan at the corners of the ranges that decide the safe batch.');
  const corners = addCases(context, decidingCorners(given.model), (index) => `Corner ${index + 1}`);
  const { table, figures, best } = corners;

  const solved = table.cells(corners.solved);
  const failed = putWorking(workings, 'First corner without a plan', `IFERROR(MATCH(0,${solved},0),0)`);
  const atFailure = (column: string): string => `INDEX(${table.cells(column)},${failed})`;
  const moved = inputs.map((input) => {
    const value = atFailure(figures[input.key]);
    return `IF(${value}=${base.figures[input.key]},"",", ${input.label} "&${asTyped(input, value)})`;
  });
  const problem = putWorking(
    workings,
    'Why there is no safe batch',
    firstProblem(
      [
        [`OR(NOT(${bounds.hasAny}),${base.problem}<>"")`, '""'],
        [`${bounds.problem}<>""`, bounds.problem],
        [`${bounds.outside}<>""`, bounds.outside],
        [`${failed}=0`, '""'],
      ],
      `"There is no safe batch. At one corner of the ranges"&${moved.join('&')}&": "&${atFailure(corners.problem)}&". Narrow the ranges."`,
    ),
  );

  const ifSolved = (formula: string): string => `IF(${failed}=0,${formula},"")`;
  const put: Define = (label, formula) => putWorking(workings, label, ifSolved(formula));
  const least = put('Least at a corner', `MIN(${table.cells(best.batch)})`);
  const greatest = put('Greatest at a corner', `MAX(${table.cells(best.batch)})`);

  const define: Define = (heading, formula) => table.define(heading, ifSolved(formula));
  const candidates = allowedCandidates(context, corners, least, greatest, put) ?? [
    put('Their geometric mean', `SQRT(${least}*${greatest})`),
  ];
  const extras = candidates.map((batch) => put('Its most extra cost', mostExtraOf(batch, corners, define)));
  table.styleAsWorkings();
  const better = ([first = '', second]: string[]): string =>
    second ? `IF(${extras[1]}<${extras[0]}-${number(SLACK)},${second},${first})` : first;
  return { problem, least, greatest, batch: better(candidates), mostExtra: better(extras) };
}

function mostExtraOf(batch: string, { table, line, best }: Solved, define: Define): string {
  const safe = defineCycleAtBatch(line, batch, (heading, formula) =>
    define(`${heading} at safe batch`, formula),
  );
  const fixed = line.defectCharge ? `-${line.defectCharge}*${line.demandRate}` : '';
  const extra = define('Extra cost', `(${safe.totalCost}-${best.totalCost})/ABS(${best.totalCost}${fixed})`);
  return `MAX(0,${table.cells(extra)})`;
}

/** The allowed batches on either side of the one that is as dear at the one extreme corner as at the other. */
function allowedCandidates(
  { limits }: Context,
  { table, allowed }: Solved,
  least: string,
  greatest: string,
  put: Define,
): string[] | undefined {
  if (!limits || !allowed) return undefined;
  const weights = (end: string, batch: string, ideal: string): { u: string; v: string } => ({
    u: put(`Weight u, ${end}`, `${batch}/(${batch}^2+${ideal}^2)`),
    v: put(`Weight v, ${end}`, `${batch}/(1+(${batch}/${ideal})^2)`),
  });
  const low = weights('least', least, `MIN(${table.cells(allowed.ideal)})`);
  const high = weights('greatest', greatest, `MAX(${table.cells(allowed.ideal)})`);
  const balance = put(
    'Batch that balances them',
    `IF(AND(${low.u}>${high.u},${high.v}>${low.v}),SQRT((${high.v}-${low.v})/(${low.u}-${high.u})),${least})`,
  );
  const multiple = limits.batchMultiple;
  return ['below', 'above'].map((side, step) =>
    put(
      `Allowed batch ${side}`,
      `MAX(${least},MIN(IF(${multiple}>0,${multiple}*(INT(${balance}/${multiple})+${step}),${balance}),${greatest},${table.cells(allowed.highest)}))`,
    ),
  );
}

/** Names the input whose range alone moves the best batch most. */
function advice({ workings, inputs }: Context, alone: OneAtATime): string {
  workings.caption('How far each range alone moves the best batch.');
  const table = new Table(workings, inputs.length);
  const label = table.column('Range of', (index) => inputs[index]?.label);
  const batchAt = (heading: string, from: Solved): string =>
    table.column(heading, (index) => formula(`N(${from.table.cell(from.best.batch, index)})`));
  const ends = `${batchAt('Batch at its low', alone.low)},${batchAt('Batch at its high', alone.high)}`;
  const least = table.define('Smaller', `MIN(${ends})`);
  const greatest = table.define('Larger', `MAX(${ends})`);
  const ratio = table.define('Ratio', `IF(${least}>0,${greatest}/${least},1)`);
  table.styleAsWorkings();

  const largest = (column: string): string => `MAX(${table.cells(column)})`;
  const pick = (column: string, by: string): string =>
    `INDEX(${table.cells(column)},MATCH(${largest(by)},${table.cells(by)},0))`;
  const measure =
    `${pick(label, ratio)}&" is most worth measuring: its range alone moves the best batch between "` +
    `&${inWords(pick(least, ratio))}&" and "&${inWords(pick(greatest, ratio))}&" units."`;
  return `IF(${largest(ratio)}>1,${measure},"No range on its own moves the best batch.")`;
}
