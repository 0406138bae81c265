/** Where no table gives today's stock, each item's last count stands in for it. */
import { spellDate } from '../../calendar/dates';
import type { Row } from '../layout/layout';
import type { Amount, RowReader } from '../read/rows';
import { periodsAcross } from '../roles/shared';
import { groupBy } from '../merge/group';
import type { RecordReader } from './records';

type Key = 'item' | 'date' | 'quantity';

interface Count {
  row: Row;
  item: string;
  date: number;
  amount(): Amount | undefined;
}

function countsIn(reader: RowReader<Key>): Count[] {
  const across = periodsAcross(reader.headings, reader.table);
  return reader.rows.flatMap((row): Count[] => {
    const item = reader.text(row, 'item');
    if (!item) return [];
    if (across)
      return across.indexes.flatMap((index, at) => {
        reader.use(index);
        const date = across.periods?.[at]?.from;
        const amount = (): Amount | undefined => reader.amountAt(row, index, 'Counted', '', true);
        return date === undefined ? [] : { row, item, date, amount };
      });
    const date = reader.date(row, 'date');
    return date === undefined
      ? []
      : [{ row, item, date, amount: () => reader.amount(row, 'quantity', true) }];
  });
}

export const readCounts: RecordReader<Key> = (reader, { settings: { start = Infinity } }) => {
  const { title } = reader.table;
  const past = countsIn(reader).filter(({ date }) => date <= start);
  const last = [...groupBy(past, ({ item }) => item).values()].flatMap((own) => {
    const latest = own.reduce((most, { date }) => Math.max(most, date), -Infinity);
    return own.filter(({ date }) => date === latest);
  });
  const oldest = last.reduce((least, { date }) => Math.min(least, date), Infinity);
  reader.findings.warn(
    last.length > 0
      ? `No table gives today’s stock, so each item starts from its last count in ${title}, which is of ${spellDate(oldest)} or later.`
      : `${title} has no count from the start or before it, and is not used as stock.`,
  );
  return {
    stock: last.flatMap(({ row, item, amount }) =>
      [amount() ?? []].flat().map((each) => ({ ...reader.originOf(row), item, ...each })),
    ),
  };
};
