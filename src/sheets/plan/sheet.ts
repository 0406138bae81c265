import { text } from '../../formulas/terms';
import type { Model } from '../../model/inputs';
import type { ItemTable } from '../../tables/item-table';
import { collisions } from '../../planning/notices';
import { planItems } from '../../planning/plan';
import { lineLoads } from '../../planning/results';
import { warningsIn } from '../../plant/findings';
import { absolute, address, columnLetters } from '../address';
import { Flow, formula, SheetBuilder } from '../builder';
import { COLOR, STYLE, WIDEST, widthFor } from '../look';
import type { SheetSpec } from '../spec';
import { numberOf, Table } from '../table';
import { addWarnings } from '../warnings';
import { addBasis, calendarChecks } from './basis';
import { addInputColumns, type InputColumns } from './inputs';
import { addLineLoads } from './lines';
import { ResultColumns } from './results';
import { addLargestSavings } from './savings';
import { addWorkings } from './workings';

const ANSWER_ROW = 1;
/** They stand in the frozen rows, which must leave room for the table. Any more stay under Basis. */
const MOST_WARNINGS = 3;
/** Titles and captions stay within a screen's width. */
const TEXT_COLUMNS = 12;

/**
 * One row for each item: results, then the inputs as given, then workings, folded away. A row refers to no
 * other row, so the table can be sorted and filtered. The summary stands below, where filters do not hide it.
 */
export function planSheet(source: ItemTable, model: Model, rows = planItems(source, model)): SheetSpec {
  const period = source.period ?? 'period';
  const sheet = new SheetBuilder('Plan', [], TEXT_COLUMNS);
  const flow = new Flow(sheet, ANSWER_ROW + 1);
  const warnings = warningsIn(source.remarks).slice(0, MOST_WARNINGS);
  addWarnings(flow, warnings);
  const row = { caption: flow.take(), totals: flow.take(), headings: flow.next };
  const table = new Table(flow, source.items.length);

  const results = new ResultColumns(table, source);
  const lastResult = table.width;
  const inputs = addInputColumns(table, source, model);
  const lastInput = table.width;
  table.styleAsReport(3);

  const workings = addWorkings(model, inputs, calendarChecks(source), table.define);
  const problem = results.fill(workings);

  // The blank row keeps the filter from taking in the summary.
  flow.take();
  flow.newPage();
  const summaryRow = flow.next;
  const lines = lineLoads(rows).map(({ name }) => name);
  const overload = addLineLoads(flow, table, { line: inputs.line, load: results.get('Line load') }, lines);
  if (source.fields.some((field) => field.key === 'currentBatch'))
    addLargestSavings(flow, table, { item: results.get('Item'), saving: results.get('Saving') }, period);
  addBasis(flow, source, model, warnings);

  addHeadline(table, results, period, overload, collisions(rows)[0]?.text);
  addTotals(table, results, row.totals);
  sheet.put(
    row.caption,
    1,
    formula(`HYPERLINK("#A"&ROW(${absolute(address(summaryRow, 1))}),"Load, savings and basis ↓")`),
    { color: COLOR.blue, size: 10 },
  );
  sheet.put(
    row.caption,
    2,
    `Times are in ${period}s and costs per ${period}. Type over the yellow cells, to the right and below, and the plan follows. No add-in is needed.${source.remarks.length > 0 ? ' See Basis for what was assumed.' : ''}`,
    STYLE.aside,
  );
  sheet.put(row.totals, lastResult + 1, 'Inputs', { bold: true, color: COLOR.accent });
  sheet.put(row.totals, lastInput + 1, 'Workings, in the demand’s period', {
    bold: true,
    color: COLOR.muted,
  });

  // The button that opens the workings stands over the column after them, and so does this.
  sheet.put(
    row.totals,
    table.width + 1,
    '← Workings are folded away. Click + above, or unhide them.',
    STYLE.aside,
  );
  sheet.spec.groupedColumns = [`${columnLetters(lastInput + 1)}:${columnLetters(table.width)}`];

  results.style(problem);
  inputs.style();
  sheet.style(address(row.headings, lastInput + 1, row.headings, table.width), STYLE.workingsHeading);
  sheet.style(address(table.top, lastInput + 1, table.bottom, table.width), STYLE.workings);
  // Filter buttons sit at the foot of a heading, so its words keep to the top.
  sheet.style(address(row.headings, 1, row.headings, table.width), { verticalAlign: 'top' });
  sheet.spec.rowHeights[row.headings] = 62;
  sheet.spec.columnWidths = columnWidths(table, results, source, inputs);
  sheet.spec.freeze = { rows: row.headings, columns: 1 };
  sheet.spec.filter = address(row.headings, 1, table.bottom, table.width);
  sheet.spec.print = { ...sheet.spec.print, area: address(1, 1, flow.next - 1, lastResult), landscape: true };
  if (table.rows > ROWS_ON_ONE_PAGE) sheet.spec.print.headingRow = row.headings;
  else sheet.spec.print.breaksBefore = [];
  return sheet.spec;
}

/** With no more items than this, the summary fits on the same printed page. */
const ROWS_ON_ONE_PAGE = 15;

function addHeadline(
  table: Table,
  results: ResultColumns,
  period: string,
  overload: string,
  collision?: string,
): void {
  const { sheet } = table;
  const cells = (heading: string): string => table.cells(results.get(heading));
  const saved = `SUM(${cells('Saving')})`;
  const comparison =
    `IF(COUNT(${cells('Saving')})=0,""," Against the current batches the plan "&IF(${saved}<0,"costs an extra ","saves ")` +
    `&FIXED(ABS(${saved}),IF(ABS(${saved})<1000,2,0))&" per ${period}.")`;
  const sentence = `COUNT(${cells('Batch')})&" of "&COUNTA(${cells('Item')})&" items planned."&${comparison}&${overload}`;
  const caution = collision ? `&${text(` ${collision} Create one in the add-in’s Plant tab.`)}` : '';
  sheet.banner(ANSWER_ROW, formula(sentence + caution), STYLE.answer, collision ? 56 : 38);
  sheet.spec.highlights.push({
    range: address(ANSWER_ROW, 1),
    when: `=${overload}<>""`,
    style: { fill: COLOR.cautionFill },
  });
}

function addTotals(table: Table, results: ResultColumns, row: number): void {
  const { sheet } = table;
  sheet.put(row, 1, 'Total of the rows shown', { bold: true });
  for (const heading of ['Total cost', 'Current cost', 'Saving', 'Safety cost'].filter((each) =>
    results.has(each),
  )) {
    const column = numberOf(results.get(heading));
    sheet.put(row, column, formula(`SUBTOTAL(109,${table.cells(results.get(heading))})`), { bold: true });
    sheet.figures(address(row, column));
  }
}

function columnWidths(
  table: Table,
  results: ResultColumns,
  { items }: ItemTable,
  inputs: InputColumns,
): number[] {
  const widths = Array<number>(table.width).fill(11);
  const set = (column: string, width: number): number => (widths[numberOf(column) - 1] = width);
  set(
    results.get('Item'),
    widthFor(
      items.map(({ name }) => name),
      26,
      WIDEST.item,
    ),
  );
  set(results.get('Limited by'), 15);
  set(results.get('Note'), 62);
  set(
    inputs.line,
    widthFor(
      items.map(({ line }) => line),
      11,
      WIDEST.line,
    ),
  );
  // What could not be read as a number is shown as it was given.
  for (const { column, entries } of inputs.fields)
    set(
      column,
      widthFor(
        entries.filter((entry) => typeof entry === 'string'),
        11,
        24,
      ),
    );
  return widths;
}
