import { templateTables, type TemplateTable } from '../tables/template';
import { address } from './address';
import { Flow, SheetBuilder } from './builder';
import { COLOR, FORMAT, STYLE } from './look';
import type { SheetSpec, WorkbookSpec } from './spec';
import { Table } from './table';

const NEEDED = [
  'Item',
  'Demand per year',
  'Production per day',
  'Setup cost',
  'Unit cost',
  'Holding cost (% per year)',
];
const OPTIONAL = [
  'Line',
  'Setup time (hours)',
  'Defects (%)',
  'Shelf life (days)',
  'Min batch',
  'Max batch',
  'Batch multiple',
  'Max stock',
  'Current batch',
];
const ROWS = 30;

/** An item table with its headings and nothing under them. */
export function templateSheet(): SheetSpec {
  const headings = [...NEEDED, ...OPTIONAL];
  const sheet = new SheetBuilder(
    'Items',
    headings.map((_, index) => (index === 0 ? 28 : 15)),
  );
  const flow = new Flow(sheet, 1);
  flow.caption(
    'A row for each item. The green columns are needed, and the grey ones may stay empty. Change a period in a heading to suit your figures, and write "instant" as the production of what you buy in.',
  );
  flow.take();
  const table = new Table(flow, ROWS);
  const columns = headings.map((heading) => table.reserve(heading));
  table.styleAsReport(2);
  sheet.style(address(table.headingRow, NEEDED.length + 1, table.headingRow, table.width), {
    fill: COLOR.muted,
  });
  sheet.style(table.body, STYLE.editable);
  columns.forEach((column, index) => {
    const heading = headings[index] ?? '';
    // As text, a code keeps its leading zeros.
    const numberFormat = heading === 'Item' ? '@' : heading.includes('%') && FORMAT.percent;
    if (numberFormat) sheet.style(table.range(column), { numberFormat });
    else sheet.typed(table.range(column));
  });
  return finished(table);
}

/** As many as print on one page. */
const ROWS_OF_A_ROLE = 20;
const NAMES = ['Item', 'Line', 'Order', 'Holiday', 'Working week'];

/** A sheet for each role, with example rows that are dated from `today`. */
export function templateWorkbook(today: number): WorkbookSpec {
  return { sheets: templateTables(today).map(roleSheet) };
}

function roleSheet({ name, caption, headings: fixed, periods = [], rows }: TemplateTable): SheetSpec {
  const headings = [...fixed, ...periods];
  const sheet = new SheetBuilder(
    name,
    headings.map((heading) => (periods.includes(heading) ? 12 : 22)),
  );
  const flow = new Flow(sheet, 1);
  flow.paragraph(`${caption} Type over the examples, and delete those that are left.`);
  flow.take();
  const table = new Table(flow, ROWS_OF_A_ROLE);
  const columns = headings.map((heading, at) => table.column(heading, (row) => rows[row]?.[at] || undefined));
  table.styleAsReport(1);
  sheet.style(table.body, STYLE.editable);
  columns.forEach((column, at) => {
    const example = rows.map((row) => row[at]).find(Boolean);
    const isName = NAMES.includes(headings[at] ?? '') || /^Example/.test(String(example));
    const date = String(example).includes(':') ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd';
    table.styleColumn(column, { align: isName ? 'left' : 'right' });
    if (!isName && typeof example === 'number') sheet.typed(table.range(column));
    else sheet.style(table.range(column), { numberFormat: isName ? '@' : date });
  });
  return finished(table);
}

function finished({ sheet: { spec }, headingRow, bottom, width }: Table): SheetSpec {
  spec.freeze = { rows: headingRow, columns: 1 };
  spec.print = { ...spec.print, area: address(1, 1, bottom, width), landscape: true };
  return spec;
}
