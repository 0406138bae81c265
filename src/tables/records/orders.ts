import { OpenQuantities, type OrderKey } from '../demand/open-orders';
import { isPastDue } from '../demand/words';
import type { RecordReader } from './records';

export const readOrders: RecordReader<OrderKey> = (reader, { isItem }) => {
  reader.findItems(isItem);
  if (!reader.has('open') && !reader.has('quantity')) {
    reader.askForColumn('quantity', 'orders');
    return {};
  }
  const quantities = new OpenQuantities(reader);
  const { due: first, otherDue: second } = reader.headings.columns;
  if (first && second)
    reader.findings.say(
      `The orders of ${reader.table.title} are due on their "${first.heading}", or where that is empty, on their "${second.heading}".`,
    );
  const orders = reader.rows.flatMap((row) => {
    const amount = quantities.of(row);
    if (!amount?.quantity) return [];
    const item = reader.name(row, 'item');
    const key = !reader.text(row, 'due') && reader.text(row, 'otherDue') ? 'otherDue' : 'due';
    const due = isPastDue(reader.text(row, key)) ? -Infinity : reader.neededDate(row, key);
    const reference = reader.text(row, 'reference') || undefined;
    return item && due !== undefined
      ? [{ ...reader.originOf(row), ...reader.inRowUnit(row, amount), item, due, reference }]
      : [];
  });
  quantities.sayLeftOut();
  return { orders };
};
