import { defineCycleAtBatch } from '../../formulas/cycle';
import { firstProblem, text, unless } from '../../formulas/terms';
import { address } from '../address';
import { formula } from '../builder';
import { COLOR, FORMAT, STYLE } from '../look';
import { Table } from '../table';
import type { Context } from './context';
import { limitBrokenBy } from './limit-cells';

/** The paper's Table 2: each input at each step, with the plan found afresh. */
export function addOneWayTable({ report, scenarios, base, blocks, limits, period }: Context): void {
  report.section(
    'What if one input changes?',
    `Each row changes one input and plans afresh. Times are in ${period}s and costs per ${period}. The last figure is what ` +
      'you would pay, on top of that row’s total cost, for keeping the batch of the best plan above instead of re-planning.',
    2,
  );
  const rows = blocks.flatMap(({ input, first, last }) =>
    Array.from({ length: last - first + 1 }, () => input),
  );
  const table = new Table(report, rows.length);
  const { best, figures, line, allowed } = scenarios;
  const ifBothSolved = unless(`${scenarios.problem}&${base.problem}`, scenarios.table.define);
  const kept = defineCycleAtBatch(line, base.best.batch, (heading, terms) =>
    ifBothSolved(`${heading} at base batch`, terms),
  );

  const broken =
    limits && allowed && ifBothSolved('Base batch breaks', limitBrokenBy(base.best.batch, limits, allowed));

  const from = (column: string, index: number): string => scenarios.table.cell(column, index + 1);
  const copy = (heading: string, column: string): string =>
    table.column(heading, (index) => formula(from(column, index)));
  /** How far one cost is above another. It is blank where one of `reasons` has something to say. */
  const excess = (
    heading: string,
    cost: string,
    against: (index: number) => string,
    reasons: string[],
  ): string =>
    table.column(heading, (index) => {
      const why = [...reasons.map((column) => from(column, index)), base.problem].join('&');
      return formula(`IF(${why}="",(${from(cost, index)}-${against(index)})/ABS(${against(index)}),"")`);
    });

  const label = table.column('Input', (index) => rows[index]?.label);
  const change = copy('Change', scenarios.change);
  const value = table.column(
    'Value',
    (index) => rows[index] && formula(from(figures[rows[index].key], index)),
  );
  const runTime = copy('Run time', best.runTime);
  copy('Cycle time', best.cycleTime);
  copy('Peak stock', best.peakStock);
  copy('Total cost', best.totalCost);
  const batch = copy('Batch', best.batch);
  const costChange = excess('Change in cost', best.totalCost, () => base.best.totalCost, [scenarios.problem]);
  const extraCost = excess(
    'Extra cost of keeping base batch',
    kept.totalCost,
    (index) => from(best.totalCost, index),
    [scenarios.problem, ...(broken ? [broken] : [])],
  );
  const note = table.column('Note', (index) => {
    const problem = from(scenarios.problem, index);
    if (!broken) return formula(problem);
    const [breaks, limit] = [from(broken, index), from(allowed.limitedBy, index)];
    return formula(
      firstProblem([
        [`${problem}<>""`, problem],
        [`${breaks}<>""`, `"Base batch breaks "&${breaks}`],
        [`${limit}<>""`, `"Set by "&${limit}`],
      ]),
    );
  });

  const { sheet } = table;
  table.styleAsReport(4);
  table.styleColumn(note, STYLE.note);
  sheet.style(table.range(change), { numberFormat: FORMAT.change });
  const percentages = blocks.filter(({ input }) => input.isPercentage);
  if (percentages.length === 0) sheet.figures(table.span(value, batch));
  else {
    const isOne = percentages.map(({ input }) => `${table.inFirstRow(label)}=${text(input.label)}`);
    sheet.figures(table.range(value), `OR(${isOne.join(',')})`);
    sheet.figures(table.span(runTime, batch));
  }
  sheet.changes(table.span(costChange, extraCost));
  table.highlight(table.body, `${batch}=""`, STYLE.warning);
  for (const { first, last } of blocks) {
    sheet.style(address(table.headingRow + first, 1), { bold: true });
    sheet.style(address(table.headingRow + last, 1, table.headingRow + last, table.width), {
      underline: COLOR.strongRule,
    });
  }
}
