import { defineLine, type Line } from '../../formulas/curves';
import { defineCycleAtBatch, defineCycleAtPeak, type CycleTerms } from '../../formulas/cycle';
import { defineOptimum, defineProblem } from '../../formulas/optimum';
import { firstProblem, text, unless } from '../../formulas/terms';
import { mapInputs } from '../../model/inputs';
import { formula, type Flow } from '../builder';
import { FORMAT } from '../look';
import type { Content } from '../spec';
import { Table } from '../table';

/** An input's label, and the cell that holds the step by which it changes. */
export interface Variation {
  input: Content;
  step: string;
}

/** A table that finds the best cycle for the inputs as they stand, in row 0, and for each variation. */
export interface Scenarios {
  table: Table;
  change: string;
  line: Line;
  /** Why the row has no figures, or "". */
  problem: string;
  /** 1 where it has figures, else 0. */
  solved: string;
  best: CycleTerms;
  /** The total cost of running row 0's batch all the same. */
  costAtBaseBatch: string;
}

/** Row 0 by absolute references, for use anywhere on the sheet. */
export interface BaseCase {
  line: Line;
  problem: string;
  best: CycleTerms;
}

export function addScenarios(workings: Flow, inputProblem: string, variations: Variation[]): Scenarios {
  workings.caption('The best plan for each case. The first row takes the inputs as they stand.');
  const table = new Table(workings, variations.length + 1);
  const { define } = table;
  const stepOf = (index: number): string | undefined => variations[index - 1]?.step;

  const varied = table.column('Input changed', (index) => variations[index - 1]?.input ?? 'None');
  const change = table.column('Change', (index) => (index ? formula(`IFERROR(N(${stepOf(index)}),0)`) : 0));
  const inputs = mapInputs(({ name, label }) =>
    define(label, `IF(ISNUMBER(${name}),${name},0)*IF(${varied}=${text(label)},1+${change},1)`),
  );
  const line = defineLine(inputs, define);
  const earlier = table.column('Bad entry', (index) =>
    formula(
      firstProblem([
        [`${inputProblem}<>""`, text('Check the inputs')],
        ...(index
          ? [[`NOT(ISNUMBER(${stepOf(index)}))`, text('The step is not a number')] as [string, string]]
          : []),
      ]),
    ),
  );
  const { problem, peak } = defineOptimum(line, defineProblem(line, earlier, define), define);
  const solved = define('Solved', `IF(${problem}="",1,0)`);
  const best = defineCycleAtPeak(line, peak, unless(problem, define));

  const baseBatch = table.cell(best.batch, 0);
  const ifBothSolved = unless(`${problem}&${table.cell(problem, 0)}`, define);
  const kept = defineCycleAtBatch(line, baseBatch, (heading, text) =>
    ifBothSolved(`${heading} at base batch`, text),
  );

  table.styleAsWorkings();
  table.sheet.style(table.range(change), { numberFormat: FORMAT.change });
  return { table, change, line, problem, solved, best, costAtBaseBatch: kept.totalCost };
}

export function baseCase({ table, line, problem, best }: Scenarios): BaseCase {
  return { line: table.row(line, 0), problem: table.cell(problem, 0), best: table.row(best, 0) };
}
