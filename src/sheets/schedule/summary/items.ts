/** How each item fares over the whole schedule. */
import { formula } from '../../builder';
import { STYLE } from '../../look';
import { Table } from '../../table';
import { NONE } from '../workings/lookup';
import type { Section } from './section';

export const addItemFigures: Section = (flow, { names, amountFormat }, { byItem }) => {
  flow.section('Items');
  const table = new Table(flow, names.length);
  table.column('Item', (item) => names[item]);
  const columns = [
    ['Runs', 'runs', '#,##0'],
    ['Demand', 'demand', amountFormat],
    ['Production', 'made', amountFormat],
    ['Days of stock', 'daysOfStock', '#,##0.0'],
    ['Lowest stock', 'lowest', amountFormat],
    ['Expired', 'expired', amountFormat],
    ['Decayed', 'decayed', amountFormat],
  ] as const;
  for (const [heading, name, numberFormat] of columns.filter(([, each]) => byItem.own[each] !== NONE)) {
    const column = table.column(heading, (item) => formula(byItem.cell(name, item)));
    flow.sheet.style(table.range(column), { numberFormat, align: 'right' });
    if (name === 'lowest') table.highlight(table.range(column), `${column}<0`, STYLE.warning);
  }
  while (table.width < flow.sheet.width) table.reserve('');
  table.styleAsReport(1);
};
