import { defineLine } from '../../formulas/curves';
import { defineCycleAtPeak } from '../../formulas/cycle';
import { defineOptimum, defineProblem } from '../../formulas/optimum';
import { firstProblem, text, unless, type Check } from '../../formulas/terms';
import { mapInputs, type Input } from '../../model/inputs';
import { formula } from '../builder';
import { FORMAT } from '../look';
import type { Content } from '../spec';
import { Table } from '../table';
import type { Context } from './context';
import type { Scenario, Scenarios, Solved } from './solved';

/** An input's label, and the cell that holds the step by which it changes. */
export interface Variation {
  input: Content;
  step: string;
}

/** Each case is the sheet's named inputs with some variations. `checks` apply to every case. */
export function addScenarios(
  context: Pick<Context, 'workings' | 'model' | 'inputs'>,
  checks: Check[],
  cases: Variation[][],
): Scenarios {
  const table = new Table(context.workings, cases.length);

  const slots = Array.from({ length: Math.max(...cases.map(({ length }) => length)) }, (_, slot) => ({
    varied: table.column('Input changed', (index) => cases[index]?.[slot]?.input ?? 'None'),
    change: table.column('Change', (index) => {
      const step = cases[index]?.[slot]?.step;
      return step ? formula(`IF(ISNUMBER(${step}),${step},0)`) : 0;
    }),
  }));
  for (const { change } of slots) table.sheet.style(table.range(change), { numberFormat: FORMAT.change });

  const valueOf = ({ name, label }: Input): string => {
    const factors = slots.map(({ varied, change }) => `*IF(${varied}=${text(label)},1+${change},1)`);
    return table.define(label, `IF(ISNUMBER(${name}),${name},0)${factors.join('')}`);
  };
  const checksOf = (index: number): Check[] => [
    ...checks,
    ...(cases[index] ?? []).map(({ step }): Check => [
      `NOT(ISNUMBER(${step}))`,
      text('Step is not a number'),
    ]),
  ];
  return { ...solveCases(context, table, valueOf, checksOf), change: slots[0]?.change ?? '0' };
}

/** Adds the columns that find each row's best cycle. `valueOf` adds an input's column. */
export function solveCases(
  { model, inputs }: Pick<Context, 'model' | 'inputs'>,
  table: Table,
  valueOf: (input: Input) => string,
  checksOf: (index: number) => Check[],
): Solved {
  const { define } = table;
  const onSheet = (key: string): Input | undefined => inputs.find((input) => input.key === key);
  const terms = mapInputs(({ key, required }) => {
    const input = onSheet(key);
    if (input) return valueOf(input);
    // Where there is no production rate, 1 passes the check that it is above 0.
    return required ? '1' : '0';
  });
  const line = defineLine(
    { ...terms, ...(!onSheet('productionRate') && { instant: 'TRUE' }) },
    model,
    define,
  );
  const earlier = table.column('Bad entry', (index) => formula(firstProblem(checksOf(index))));
  const { problem, peak } = defineOptimum(line, defineProblem(line, earlier, define), define);
  const solved = define('Solved', `IF(${problem}="",1,0)`);
  const best = defineCycleAtPeak(line, peak, unless(problem, define));
  return { table, line, problem, solved, best };
}

export function scenarioAt({ table, line, problem, best }: Scenarios, index: number): Scenario {
  return { line: table.row(line, index), problem: table.cell(problem, index), best: table.row(best, index) };
}
