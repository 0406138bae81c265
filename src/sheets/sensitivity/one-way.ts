import { defineCycleAtBatch } from '../../formulas/cycle';
import { unless } from '../../formulas/terms';
import { address } from '../address';
import { formula } from '../builder';
import { COLOR, FORMAT, STYLE } from '../look';
import { Table } from '../table';
import type { Context } from './context';

/** The paper's Table 2: each input at each step, with the plan found afresh. */
export function addOneWayTable({ report, scenarios, base, blocks }: Context): void {
  const rows = blocks.flatMap(({ input, first, last }) =>
    Array.from({ length: last - first + 1 }, () => input),
  );
  const table = new Table(report, rows.length);
  const { best, line } = scenarios;
  const ifBothSolved = unless(`${scenarios.problem}&${base.problem}`, scenarios.table.define);
  const kept = defineCycleAtBatch(line, base.best.batch, (heading, text) =>
    ifBothSolved(`${heading} at base batch`, text),
  );

  const from = (column: string, index: number): string => scenarios.table.cell(column, index + 1);
  const copy = (heading: string, column: string): string =>
    table.column(heading, (index) => formula(from(column, index)));

  const share = (heading: string, ratio: (index: number) => string): string =>
    table.column(heading, (index) =>
      formula(`IF(${from(scenarios.problem, index)}&${base.problem}="",${ratio(index)}-1,"")`),
    );

  table.column('Input', (index) => rows[index]?.label);
  const change = copy('Change', scenarios.change);
  const value = table.column('Value', (index) => rows[index] && formula(from(line[rows[index].key], index)));
  copy('Run time', best.runTime);
  copy('Cycle time', best.cycleTime);
  copy('Peak stock', best.peakStock);
  copy('Total cost', best.totalCost);
  const batch = copy('Batch', best.batch);
  const costChange = share(
    'Change in cost',
    (index) => `${from(best.totalCost, index)}/${base.best.totalCost}`,
  );
  const extraCost = share(
    'Extra cost of keeping base batch',
    (index) => `${from(kept.totalCost, index)}/${from(best.totalCost, index)}`,
  );
  const note = copy('Note', scenarios.problem);

  const { sheet } = table;
  table.styleAsReport(4);
  table.styleColumn(note, STYLE.note);
  sheet.style(table.range(change), { numberFormat: FORMAT.change });
  sheet.figures(table.span(value, batch));
  sheet.changes(table.span(costChange, extraCost));
  table.highlight(table.body, `${note}<>""`, STYLE.warning);
  for (const { first, last } of blocks) {
    sheet.style(address(table.headingRow + first, 1), { bold: true });
    sheet.style(address(table.headingRow + last, 1, table.headingRow + last, table.width), {
      underline: COLOR.strongRule,
    });
  }
}
