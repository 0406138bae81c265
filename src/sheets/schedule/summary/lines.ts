/** Each line's load: in all, and as a chart by period. */
import { titleOf } from '../../../planning/lines';
import { address } from '../../address';
import { formula, type Flow } from '../../builder';
import { COLOR } from '../../look';
import { Table } from '../../table';
import type { Section } from './section';

const CHART_ROWS = 15;
/** The height of a section's title and its table's headings, in plain rows. */
const TITLE_ROWS = 5;
const ROW_POINTS = 15;
/** The points of a page's height for each character of its width. */
const PAGE_SHAPE = 7.4;

/** A page break would cut a chart in two, or part a table from its title. */
function makeRoom(flow: Flow, rows: number): void {
  const { columnWidths, rowHeights, print } = flow.sheet.spec;
  let height = rows * ROW_POINTS;
  for (let row = print.breaksBefore.at(-1) ?? 1; row < flow.next; row++)
    height += rowHeights[row] ?? ROW_POINTS;
  if (height > PAGE_SHAPE * columnWidths.reduce((sum, width) => sum + width)) flow.newPage();
}

export const addLineLoads: Section = (flow, { problem, periods, duration }, { byLine, loads }) => {
  const { sheet } = flow;
  const names = problem.lines.map(({ name }) => titleOf(name));
  makeRoom(flow, TITLE_ROWS + names.length);
  flow.section('Lines');
  const table = new Table(flow, names.length);
  table.column('Line', (line) => names[line]);
  const columns = [
    ['Runs', 'runs', '#,##0'],
    [`Available\n(${duration.name})`, 'available', duration.format],
    [`Running\n(${duration.name})`, 'running', duration.format],
    [`Changeovers\n(${duration.name})`, 'setups', duration.format],
    ['Load', 'load', '0%'],
    [`Busiest ${periods.name}`, 'peak', '0%'],
  ] as const;
  for (const [heading, name, numberFormat] of columns)
    sheet.style(table.range(table.column(heading, (line) => formula(byLine.cell(name, line)))), {
      numberFormat,
    });
  while (table.width < sheet.width) table.reserve('');
  table.styleAsReport(2);
  flow.take();

  const count = periods.spans.length;
  names.forEach((name, line) => {
    const cells = (column: keyof typeof loads.own): string =>
      loads.cells(column, line * count, (line + 1) * count - 1).replaceAll('$', '');
    makeRoom(flow, CHART_ROWS);
    const x = cells('label');
    sheet.spec.charts.push({
      title: `${name.slice(0, 100)}: load by ${periods.name}`,
      kind: 'stackedColumn',
      range: address(flow.take(CHART_ROWS), 1, flow.next - 1, sheet.width),
      xAxis: { title: periods.name === 'week' ? 'Week from' : 'Day', numberFormat: 'General' },
      yAxis: { title: duration.name === 'hours' ? 'Hours' : 'Working days', numberFormat: 'General', min: 0 },
      series: [
        { name: 'Running', x, y: cells('running'), color: COLOR.accent },
        { name: 'Changeovers', x, y: cells('setups'), color: COLOR.orange },
      ],
      line: { name: 'Available', x, y: cells('available'), color: COLOR.ink, dashed: true },
      legend: true,
    });
    flow.take();
  });
};
