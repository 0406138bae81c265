import { costSplit, defineCycleAtBatch } from '../../formulas/cycle';
import { firstProblem, text, unless } from '../../formulas/terms';
import { formula } from '../builder';
import { COLOR, STYLE } from '../look';
import { Table } from '../table';
import type { Context } from './context';
import { limitBrokenBy } from './limit-cells';

/** Batches as multiples of the best one, over about the span of the paper's Table 1. */
const MULTIPLES = [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.25];
const BEST = MULTIPLES.indexOf(1);

/** The cost of batches around the best one. */
export function addCostTable({ report, workings, base, limits, period }: Context): void {
  workings.caption('Cost at other batches.');
  const points = new Table(workings, MULTIPLES.length);
  const share = points.column('Multiple of the best', (index) => MULTIPLES[index]);
  const define = unless(base.problem, points.define);
  const cycle = defineCycleAtBatch(base.line, define('Batch', `${share}*${base.best.batch}`), define);
  const parts = costSplit(base.line, cycle).map(({ label, formula }) => ({
    label,
    column: define(label, formula),
  }));
  // Hardly any of these batches is a whole multiple, so only the other limits are named.
  const broken =
    limits &&
    base.allowed &&
    define('Breaks', limitBrokenBy(cycle.batch, { minBatch: limits.minBatch }, base.allowed));
  points.styleAsWorkings();

  report.section(
    'What if the batch is not the best one?',
    `Cost per ${period} against batch. Near its lowest point the curve is flat, so rounding a batch costs little.`,
  );
  const table = new Table(report, MULTIPLES.length);
  const copy = (heading: string, column: string): string =>
    table.column(heading, (index) => formula(points.cell(column, index)));

  const multiple = copy('Share of best batch', share);
  const batch = copy('Batch', cycle.batch);
  copy('Cycle time', cycle.cycleTime);
  for (const { label, column } of parts) copy(label, column);
  const total = copy('Total cost', cycle.totalCost);
  const { totalCost } = base.best;
  const excess = table.define(
    'Against the best',
    `IF(ISNUMBER(${total}),(${total}-${totalCost})/ABS(${totalCost}),"")`,
  );
  while (table.width < report.sheet.width - 1) table.column('', () => undefined);
  const note = table.column('Note', (index) => {
    const limit = broken && points.cell(broken, index);
    const remark =
      index === BEST
        ? text(limits ? 'Best allowed' : 'Lowest cost')
        : limit && `IF(${limit}="","","Breaks "&${limit})`;
    return formula(firstProblem([[`${base.problem}<>""`, base.problem]], remark));
  });

  const { sheet } = table;
  table.styleAsReport(2);
  table.styleColumn(note, STYLE.note);
  sheet.style(table.range(multiple), { numberFormat: '0%' });
  sheet.figures(table.span(batch, total));
  sheet.changes(table.range(excess));
  sheet.style(table.span(multiple, note, BEST, BEST), { bold: true, fill: COLOR.tint });
}
