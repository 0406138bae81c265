import { firstProblem, text } from '../../formulas/terms';
import type { Input } from '../../model/inputs';
import { ENDS, type End, type InputRanges } from '../../model/ranges';
import { address } from '../address';
import { formula, type Flow, type SheetBuilder } from '../builder';
import { FORMAT, STYLE } from '../look';
import { Table } from '../table';

export const END_LABELS: Record<End, string> = { low: 'Low', high: 'High' };
const COLUMN: Record<End, number> = { low: 3, high: 4 };

/** The named cells, such as `demand_rate_low`, beside inputs that start in row `top`. */
export function addRangeCells(sheet: SheetBuilder, top: number, inputs: Input[], ranges: InputRanges): void {
  inputs.forEach((input, index) => {
    const row = top + index;
    for (const end of ENDS) {
      sheet.set(row, COLUMN[end], ranges[input.key]?.[end]);
      sheet.spec.names.push({ name: nameOf(input, end), range: address(row, COLUMN[end]) });
    }
    sheet.spec.validations.push({
      range: address(row, COLUMN.low, row, COLUMN.high),
      title: input.label,
      message: ruleOf(input),
      rule: input.required ? { above: 0 } : { atLeast: 0 },
    });
  });
  sheet.style(address(top, COLUMN.low, top + inputs.length - 1, COLUMN.high), {
    ...STYLE.editable,
    numberFormat: FORMAT.typed,
  });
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
}

export function addBounds(workings: Flow, inputs: Input[]): Bounds {
  workings.caption('The range of each input. An empty low or high is the input itself.');
  const table = new Table(workings, inputs.length);
  const perInput = (heading: string, make: (input: Input) => string): string =>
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
      `IF(ISNUMBER(${cell}),${cell}${input.required ? '<=' : '<'}0,${isTyped(cell)})`;
    return firstProblem([
      [`OR(${ENDS.map((end) => isBad(nameOf(input, end))).join(',')})`, text(ruleOf(input))],
      [
        `${low}>${high}`,
        `"The range of ${input.label} runs backwards, from "&${low}&" to "&${high}&". Enter a low that is below the high."`,
      ],
    ]);
  });
  table.styleAsWorkings();

  const faults = inputs.map((_, index) => table.cell(fault, index));
  return {
    table,
    label,
    value,
    low,
    high,
    isGiven,
    hasAny: putWorking(workings, 'Any range', `MAX(${table.cells(isGiven)})=1`),
    problem: putWorking(
      workings,
      'Problem with the ranges',
      firstProblem(faults.map((cell) => [`${cell}<>""`, cell])),
    ),
  };
}

/** A single labelled figure among the workings. Returns its address. */
export function putWorking(workings: Flow, label: string, text: string): string {
  const row = workings.take();
  workings.sheet.put(row, 1, label, STYLE.workings);
  return workings.sheet.put(row, 2, formula(text), STYLE.workings);
}

function nameOf({ name }: Input, end: End): string {
  return `${name}_${end}`;
}

function ruleOf({ label, required }: Input): string {
  return `The low and high of ${label} must be numbers${required ? ' above 0' : ', 0 or more'}, or empty.`;
}
