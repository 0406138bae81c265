/** What runs short or late, as the workbook stands, and what was said of that when it was planned. */
import { address } from '../../address';
import { formula } from '../../builder';
import { STYLE } from '../../look';
import { Table } from '../../table';
import { CAUTION } from '../heading';
import { KIND } from '../workings/troubles';
import type { Section } from './section';

const MOST_ALARMS = 12;

export const addShortages: Section = (flow, { plan, amountFormat }, { troubles, verdict }) => {
  const { sheet } = flow;
  flow.section('Shortages and late orders');
  const table = new Table(flow, troubles.table.rows);
  const column = (heading: string, name: 'what' | 'day' | 'amount' | 'unit', spans = 1): string => {
    const own = table.column(heading, (index) => formula(troubles.cell(name, index)));
    for (let more = 1; more < spans; more++) table.reserve('');
    for (let row = table.headingRow; spans > 1 && row <= table.bottom; row++)
      sheet.spec.merges.push(address(row, table.width - spans + 1, row, table.width));
    return own;
  };
  table.column('Item', (index) => {
    const name = troubles.cell('name', index);
    return formula(index === 0 ? `IF(${troubles.cell('kind', 0)}=0,"None",${name})` : name);
  });
  const [what, day] = [column('What happens', 'what', 3), column('From', 'day', 2)];
  const [amount, unit] = [column('By up to', 'amount'), column('', 'unit')];
  table.styleAsReport(1);
  for (const each of [what, day]) table.styleColumn(each, STYLE.left);
  table.styleColumn(unit, STYLE.note);
  sheet.style(table.range(amount), { numberFormat: amountFormat });
  const kind = troubles.at('kind', `ROW()-ROW($A$${table.headingRow})`);
  table.highlight(table.body, `OR(${kind}=${KIND.out},${kind}=${KIND.late})`, STYLE.warning);
  table.highlight(table.body, `${kind}=${KIND.under}`, CAUTION);

  const more = `${verdict.cell('out', 0)}+${verdict.cell('late', 0)}+${verdict.cell('under', 0)}-${table.rows}`;
  flow.caption(formula(`IF(${more}>0,"And "&(${more})&" more. Weeks marks every item that is short.","")`));
  const alarms = plan.alarms.flatMap(({ text, isAllWell, isWarning }) =>
    isAllWell || isWarning ? [] : text,
  );
  if (alarms.length === 0) return;
  flow.paragraph('When this was planned, before any edit:', { ...STYLE.caption, bold: true });
  // The last ones name what could not be planned at all, which no formula shows.
  const shown =
    alarms.length > MOST_ALARMS
      ? [...alarms.slice(0, MOST_ALARMS / 2), '…', ...alarms.slice(-MOST_ALARMS / 2)]
      : alarms;
  for (const words of shown) flow.paragraph(words.slice(0, 2000));
};
