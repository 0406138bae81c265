import { firstProblem, text } from '../../formulas/terms';
import type { GivenInput } from '../../model/given';
import { ENDS, type End, type InputRanges } from '../../model/ranges';
import { address } from '../address';
import { formula, type Flow, type SheetBuilder } from '../builder';
import { Table } from '../table';
import { putWorking } from './list';
import { boundsInWords, breaksRule, styleAsYellow } from './yellow-cells';

export const END_LABELS: Record<End, string> = { low: 'Low', high: 'High' };
const COLUMN: Record<End, number> = { low: 3, high: 4 };

/** The named cells, such as `demand_rate_low`, beside the input in this row. */
export function addRangeCells(
  sheet: SheetBuilder,
  row: number,
  input: GivenInput,
  ranges: InputRanges,
): void {
  for (const end of ENDS) {
    sheet.set(row, COLUMN[end], ranges[input.key]?.[end]);
    sheet.spec.names.push({ name: nameOf(input, end), range: address(row, COLUMN[end]) });
  }
  const range = address(row, COLUMN.low, row, COLUMN.high);
  sheet.spec.validations.push({
    range,
    title: input.label,
    message: ruleOf(input),
    rule: input.required ? { above: 0 } : { atLeast: 0 },
  });
  styleAsYellow(sheet, range, input);
}

/** Formula text for an input's figure in a sentence, as the planner would type it. */
export function asTyped({ isPercentage }: GivenInput, cell: string, digits = 10): string {
  const figure = isPercentage ? `100*${cell}` : cell;
  const rounded = `IF(${cell}>0,ROUND(${figure},MAX(0,${digits - 1}-INT(LOG10(${figure})))),${figure})`;
  return isPercentage ? `${rounded}&"%"` : rounded;
}

/** A row for each input, with the ends of its range. An empty end is the input's own value. */
export interface Bounds extends Record<End, string> {
  table: Table;
  label: string;
  value: string;
  /** 1 where a low or a high is typed, else 0. */
  isGiven: string;
  /** One cell: whether any input has a range. */
  hasAny: string;
  /** One cell: what is wrong with the first bad range, or "". */
  problem: string;
  /** One cell: that an input lies outside its own range, or "". */
  outside: string;
}

export function addBounds(workings: Flow, inputs: GivenInput[]): Bounds {
  workings.caption('The range of each input. An empty low or high is the input itself.');
  const table = new Table(workings, inputs.length);
  const perInput = (heading: string, make: (input: GivenInput) => string): string =>
    table.column(heading, (index) => inputs[index] && formula(make(inputs[index])));
  const isTyped = (cell: string): string => `IFERROR(${cell}<>"",TRUE)`;

  const label = table.column('Range of', (index) => inputs[index]?.label);
  const value = perInput('As it stands', ({ name }) => `IF(ISNUMBER(${name}),${name},0)`);
  const endOf = (end: End): string =>
    perInput(
      `${END_LABELS[end]} end`,
      (input) => `IF(ISNUMBER(${nameOf(input, end)}),${nameOf(input, end)},${value})`,
    );
  const [low, high] = [endOf('low'), endOf('high')];
  const isGiven = perInput(
    'Has a range',
    (input) => `IF(OR(${ENDS.map((end) => isTyped(nameOf(input, end))).join(',')}),1,0)`,
  );
  const fault = perInput('Bad range', (input) => {
    const isBad = (cell: string): string =>
      `IF(ISNUMBER(${cell}),${breaksRule(cell, input)},${isTyped(cell)})`;
    return firstProblem([
      [`OR(${ENDS.map((end) => isBad(nameOf(input, end))).join(',')})`, text(ruleOf(input))],
      [
        `${low}>${high}`,
        `"The range of ${input.label} runs backwards, from "&${asTyped(input, low)}&" to "&${asTyped(input, high)}&". Enter a low that is below the high."`,
      ],
    ]);
  });
  const outside = perInput(
    'Outside its range',
    (input) =>
      `IF(OR(${value}<${low},${value}>${high}),"${input.label} is "&${asTyped(input, value)}&", outside its own range of "` +
      `&${asTyped(input, low)}&" to "&${asTyped(input, high)}&", so there is no safe batch. Widen the range, or correct the figure.","")`,
  );
  table.styleAsWorkings();

  const firstOf = (column: string): string =>
    firstProblem(inputs.map((_, index) => table.cell(column, index)).map((cell) => [`${cell}<>""`, cell]));
  return {
    table,
    label,
    value,
    low,
    high,
    isGiven,
    hasAny: putWorking(workings, 'Any range', `MAX(${table.cells(isGiven)})=1`),
    problem: putWorking(workings, 'Problem with the ranges', firstOf(fault)),
    outside: putWorking(workings, 'Input outside its range', firstOf(outside)),
  };
}

export function nameOf({ name }: GivenInput, end: End): string {
  return `${name}_${end}`;
}

function ruleOf(input: GivenInput): string {
  const kind = input.isPercentage ? 'percentages' : 'numbers';
  return `The low and high of ${input.label} must be ${kind}${boundsInWords(input)}, or empty.`;
}
