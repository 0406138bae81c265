/** The three layouts of a forecast: periods across, a row for each item and period, and items across. */
import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import type { Row } from '../layout/layout';
import type { PeriodColumns } from '../read/periods';
import type { Amount, RowReader } from '../read/rows';
import { cellSays } from '../words/dictionary';
import { labelledRows } from './labelled-rows';
import { readPeriodColumn, type PeriodColumn } from './period-column';
import { headingOf, type Axis, type ForecastKey, type Take } from './series';
import { isPastDue, PROJECTED } from './words';

type Reader = RowReader<ForecastKey>;

function stockReader(reader: Reader): (row: Row) => Amount | undefined {
  const { onHand } = reader.headings.columns;
  if (!onHand || !PROJECTED.test(wordsOf(headingOf(onHand))))
    return (row) => reader.amount(row, 'onHand', true);
  reader.findings.say(
    `"${onHand.heading}" in ${reader.table.title} is not used: it is not the stock at the start.`,
  );
  return () => undefined;
}

export function readAcross(reader: Reader, columns: PeriodColumns, take: Take): Axis {
  const { indexes, heading } = columns;
  const { all, texts } = reader.headings;
  const late = all.find((column) => isPastDue(headingOf(column)));
  const stockIn = stockReader(reader);
  for (const { row, item, kind } of labelledRows(reader, indexes)) {
    const give = (as: Parameters<Take>[2], at: number, amount?: Amount): void => {
      if (amount && (item || reader.name(row, 'item'))) take(row, item, as, at, amount);
    };
    indexes.forEach((index, at) => give(kind, at, reader.amountAt(row, index, 'Forecast', heading)));
    if (late) give('pastDue', 0, reader.amountAt(row, late.index, 'Past due', late.heading));
    if (item && kind === 'forecast') give('stock', 0, stockIn(row));
  }
  return { ...columns, labels: indexes.map((index) => texts[index] ?? '') };
}

export function readLong(reader: Reader, column: PeriodColumn, take: Take): Axis {
  const { axis, placeOf } = readPeriodColumn(reader, column);
  const { quantity, orders, onHand, year } = reader.headings.columns;
  const taken = [column, quantity, orders, onHand, year].flatMap((each) => each?.index ?? []);
  const stockIn = stockReader(reader);
  const late = new Map<string, boolean>();
  for (const { row, item, kind } of labelledRows(reader, taken)) {
    const [amount, ordered] = [reader.amount(row, 'quantity'), reader.amount(row, 'orders')];
    if (!(amount ?? ordered) || !(item || reader.name(row, 'item'))) continue;
    const label = textOf(row.cells[column.index]);
    if (!late.has(label)) late.set(label, isPastDue(label));
    const at = late.get(label) ? 0 : placeOf(row);
    if (at === undefined) continue;
    if (amount) take(row, item, late.get(label) ? 'pastDue' : kind, at, amount);
    if (ordered) take(row, item, late.get(label) ? 'pastDue' : 'orders', at, ordered);
    const stock = stockIn(row);
    if (stock) take(row, item, 'stock', at, stock);
  }
  return axis;
}

/** Every column of figures is an item, so that one which the item table lacks is named with its quantity. */
export function readDown(
  reader: Reader,
  column: PeriodColumn,
  isItem: (name: string) => boolean,
  take: Take,
): Axis {
  const { axis, placeOf } = readPeriodColumn(reader, column);
  const { all, texts } = reader.headings;
  const readingAt = (index: number): HeadedColumn | undefined => all.find((each) => each.index === index);
  const isFigures = (index: number): boolean =>
    reader.rows.every(({ cells }) => /^[\d.,\s-]*$/.test(textOf(cells[index])));
  const items = texts.flatMap((text, index) => {
    if (!text || index === column.index || readingAt(index)?.readAs) return [];
    const name = itemIn(text, isItem);
    const isOther = cellSays('total', text) || readingAt(index)?.key === 'date' || !isFigures(index);
    return name || !isOther ? [{ index, name: name ?? text, heading: name === text ? '' : text }] : [];
  });
  const taken = [column, ...items].map(({ index }) => index);
  for (const { row, kind } of labelledRows(reader, taken))
    for (const { index, name, heading } of items) {
      const amount = reader.amountAt(row, index, 'Forecast', /[([].*/.exec(heading)?.[0] ?? '');
      const isLate = amount && isPastDue(textOf(row.cells[column.index]));
      const at = isLate ? 0 : amount && placeOf(row);
      if (amount && at !== undefined) take(row, name, isLate ? 'pastDue' : kind, at, amount);
    }
  return axis;
}

/** The item that a heading names, perhaps with its unit in brackets. */
export function itemIn(heading: string, isItem: (name: string) => boolean): string | undefined {
  return [heading, heading.replace(/\s*[([].*/, '')].find(isItem);
}
