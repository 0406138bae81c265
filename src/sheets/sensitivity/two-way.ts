import { firstProblem, text, type Check } from '../../formulas/terms';
import { INPUT } from '../../model/inputs';
import { address } from '../address';
import { formula } from '../builder';
import { COLOR, STYLE } from '../look';
import type { Context } from './context';
import { putStep } from './inputs';
import { addScenarios } from './scenarios';

const STEPS = [-0.5, -0.25, -0.1, 0, 0.1, 0.25, 0.5];
const RESULTS = [
  { label: 'Batch', key: 'batch' },
  { label: 'Total cost', key: 'totalCost' },
  { label: 'Cycle time', key: 'cycleTime' },
  { label: 'Run time', key: 'runTime' },
  { label: 'Peak stock', key: 'peakStock' },
] as const;
/** The grid starts after a column of values and a column of steps. */
const LEFT = 3;
const RIGHT = LEFT + STEPS.length - 1;
const SHADES: [string, string, string] = ['#F7FBFF', '#CFE3F3', '#8FBFE0'];

/** One result against two inputs. It stands in for Excel's Data Table, which add-in functions cannot feed. */
export function addTwoWayTable(context: Context): void {
  const { report, workings, inputs, base, inputCheck } = context;
  const { sheet } = report;
  const labels = inputs.map(({ label }) => label);

  report.section(
    'What if two inputs change?',
    'Pick two inputs and a result from the lists. Each cell is planned afresh, and darker is higher.',
  );
  const down = addPicker(context, 'Down the side', labels, INPUT.demandRate.label);
  const across = addPicker(context, 'Across the top', labels, INPUT.setupCost.label);
  const result = addPicker(
    context,
    'Result',
    RESULTS.map(({ label }) => label),
    'Batch',
  );
  sheet.spec.rowHeights[report.take()] = 8;

  const valueRow = report.take();
  const stepRow = report.take();
  const top = report.take(STEPS.length);
  const bottom = report.next - 1;
  const rowSteps = STEPS.map((step, index) => putStep(sheet, top + index, LEFT - 1, step));
  const columnSteps = STEPS.map((step, index) => putStep(sheet, stepRow, LEFT + index, step));
  sheet.put(valueRow, 1, formula(`${across.cell}&" →"`));
  sheet.put(stepRow, 1, formula(`${down.cell}&" ↓"`));

  const valueOf = (picked: string, step: string): string => {
    const choices = inputs.map(({ key, label }): Check => [`${picked}=${text(label)}`, base.figures[key]]);
    return `IFERROR(${firstProblem(choices, 'NA()')}*(1+${step}),"")`;
  };
  rowSteps.forEach((step, index) => sheet.put(top + index, 1, formula(valueOf(down.cell, step))));
  columnSteps.forEach((step, index) =>
    sheet.put(valueRow, LEFT + index, formula(valueOf(across.cell, step))),
  );

  workings.caption('The best plan for each cell of the two-way table.');
  const checks: Check[] = [
    inputCheck,
    [`OR(${down.cell}=${across.cell},NOT(${down.isValid}),NOT(${across.isValid}))`, text('Pick two inputs')],
    [`NOT(${result.isValid})`, text('Pick a result')],
  ];
  const cases = rowSteps.flatMap((rowStep) =>
    columnSteps.map((columnStep) => [
      { input: formula(down.cell), step: rowStep },
      { input: formula(across.cell), step: columnStep },
    ]),
  );
  const { table, problem, best } = addScenarios(context, checks, cases);
  const picks = RESULTS.map(({ label, key }): Check => [`${result.cell}=${text(label)}`, best[key]]);
  const shown = table.define('Shown', firstProblem([[`${problem}<>""`, problem], ...picks]));
  table.styleAsWorkings();
  cases.forEach((_, index) => {
    sheet.put(
      top + Math.floor(index / STEPS.length),
      LEFT + (index % STEPS.length),
      formula(table.cell(shown, index)),
    );
  });

  const grid = address(top, LEFT, bottom, RIGHT);
  const percentages = inputs.filter(({ isPercentage }) => isPercentage);
  for (const [values, picked] of [
    [address(valueRow, 1, valueRow, RIGHT), across.cell],
    [address(stepRow, 1, bottom, 1), down.cell],
  ] as const) {
    const isOne = percentages.map(({ label }) => `${picked}=${text(label)}`).join(',');
    sheet.style(values, { bold: true, align: 'right', fill: COLOR.tint });
    sheet.figures(values, isOne && `OR(${isOne})`);
  }
  // Tall enough for a message of two lines.
  for (let row = top; row <= bottom; row++) sheet.spec.rowHeights[row] = 30;
  sheet.style(address(top, 1, bottom, RIGHT), { verticalAlign: 'center' });
  sheet.style(grid, { wrap: true, align: 'right', underline: COLOR.white });
  sheet.style(address(top + STEPS.indexOf(0), LEFT + STEPS.indexOf(0)), { bold: true });
  sheet.figures(grid);
  sheet.spec.colorScales.push({ range: grid, colors: SHADES });
  sheet.spec.highlights.push({ range: grid, when: `=ISTEXT(${address(top, LEFT)})`, style: STYLE.warning });
}

function addPicker(
  { report }: Context,
  label: string,
  options: string[],
  first: string,
): { cell: string; isValid: string } {
  const { sheet } = report;
  const row = report.take();
  const range = address(row, 2, row, 3);
  sheet.put(row, 1, label);
  sheet.spec.merges.push(range);
  sheet.style(range, STYLE.editable);
  sheet.spec.validations.push({
    range: address(row, 2),
    title: label,
    message: `Pick one of: ${options.join(', ')}.`,
    rule: { oneOf: options },
  });
  const cell = sheet.put(row, 2, first);
  return { cell, isValid: `OR(${options.map((option) => `${cell}=${text(option)}`).join(',')})` };
}
