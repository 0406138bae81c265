/** Each line's load: in all, and as a chart by period. */
import { titleOf } from '../../../planning/lines';
import { address } from '../../address';
import { formula } from '../../builder';
import { COLOR } from '../../look';
import { Table } from '../../table';
import type { Section } from './section';

const CHART_ROWS = 13;
const CHARTS_ON_A_PAGE = 3;

export const addLineLoads: Section = (flow, { problem, periods, duration }, { byLine, loads }) => {
  const { sheet } = flow;
  const names = problem.lines.map(({ name }) => titleOf(name));
  flow.section('Lines');
  const table = new Table(flow, names.length);
  table.column('Line', (line) => names[line]);
  const columns = [
    ['Runs', 'runs', '#,##0'],
    [`Available (${duration.name})`, 'available', duration.format],
    [`Running (${duration.name})`, 'running', duration.format],
    [`Changeovers (${duration.name})`, 'setups', duration.format],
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
    // A page break would cut a chart in two.
    if (line % CHARTS_ON_A_PAGE === 0 && (line > 0 || names.length > 1 || flow.next > 30)) flow.newPage();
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
