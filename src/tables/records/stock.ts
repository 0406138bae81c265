import { someOf } from '../../plant/findings';
import { wordsOf } from '../holidays/words';
import type { Row } from '../layout/layout';
import { findPeriods } from '../read/periods';
import type { Amount, RowReader } from '../read/rows';
import type { Headings } from '../read/table';
import { BESIDE_STOCK, type StockKey } from '../roles/stock';
import { cellSays } from '../words/dictionary';
import type { RecordReader, Records } from './records';

export const HELD = ['reserved', 'blocked', 'inspected'] as const;
export const COMING = ['onOrder', 'inTransit'] as const;

const NOT_USABLE =
  /\b(block|hold\b|held|quarant|cuarent|quarent|inspec|q[aci]\b|reject|damag|expired|scrap|restricted|reserv|allocat|committed|unavail|unusable|not\b|non\b|nao\b|nicht|no disp|indispon|gesperrt|sperr|qualitatspr|prufung|abgelaufen|bloque|rechaz|rejet|rejeit|caducad|vencid|perime|retenid|transit|on order|incoming|unterwegs)/;
const USABLE =
  /^$|\b(avail|unrestricted|released|free|ok|good|usable|approved|passed|activ|aktiv|actif|ativo|in stock|on hand|frei|verfugbar|dispon|lib[er]|livre|aprobado|aprovado)/;
const [YES, NO] = [/^(x|y|yes|true|ja|j|si|oui|sim)$/, /^(n|no|false|nein|non|nao)$/];

export const readStock: RecordReader<StockKey> = (reader, { isItem, isRoleTold, settings }) => {
  reader.dropSubtotals(isItem);
  // Unless it is said to be the stock, a table by period may be a projection.
  if (isRoleTold && !thereKey(reader.headings)) takeOpeningPeriod(reader, settings.start);
  if (!thereKey(reader.headings) && !COMING.some((key) => reader.has(key)))
    reader.askForColumn('onHand', 'stock');
  reader.figures(BESIDE_STOCK);
  return { stock: lotsIn(reader, reader.rows) };
};

/** Of stock by period, that of the last period to begin by the start, or else of the first, is on hand. */
function takeOpeningPeriod(reader: RowReader<StockKey>, start = Infinity): void {
  const { texts, all, columns } = reader.headings;
  const { indexes = [], periods = [] } = findPeriods(texts, all) ?? {};
  const dated = periods
    .map(({ from }, at) => ({ from, index: indexes[at] ?? 0 }))
    .sort((one, other) => one.from - other.from);
  const { index } = dated.filter(({ from }) => from <= start).at(-1) ?? dated[0] ?? {};
  if (index === undefined) return;
  const heading = texts[index] ?? '';
  columns.onHand = { index, heading, form: 'amount', rank: 0, scale: 1 };
  reader.findings.say(`The stock at the start is read from "${heading}" in ${reader.table.title}.`);
}

/** The column of what is there now. */
export function thereKey({ columns }: Headings<StockKey>): StockKey | undefined {
  // A figure that is net already leaves nothing to work out.
  const { onHand, net } = columns;
  const isNamed = onHand?.readAs !== undefined && net?.readAs === undefined;
  return (['net', 'onHand', 'quantity'] as const).slice(isNamed ? 1 : 0).find((key) => columns[key]);
}

export function lotsIn(reader: RowReader<StockKey>, rows: Row[]): Records['stock'] {
  const key = thereKey(reader.headings);
  const { title } = reader.table;
  const quoted = (each: StockKey): string => `"${reader.headings.columns[each]?.heading}"`;
  const coming = COMING.filter((each) => reader.has(each));
  const isAllComing = key === 'quantity' || coming.length > 0;
  const left = new Map<string, number>();
  const unknown = new Set<string>();
  const uncounted: string[] = [];
  const leave = (reason: string, quantity: number): void => {
    if (quantity > 0) left.set(reason, (left.get(reason) ?? 0) + quantity);
  };
  const dateOf = (row: Row): number | undefined =>
    reader.date(row, 'availableFrom') ?? (isAllComing ? reader.date(row, 'due') : undefined);

  function usable(row: Row, { quantity }: Amount, isDated: boolean): number {
    const status = reader.text(row, 'status');
    if (NOT_USABLE.test(wordsOf(status))) {
      if (isDated) return quantity;
      leave(`marked "${status}"`, quantity);
      return Math.min(0, quantity);
    }
    if (!USABLE.test(wordsOf(status))) unknown.add(`"${status}"`);
    let rest = quantity;
    for (const each of HELD.filter((one) => reader.has(one))) {
      const mark = wordsOf(reader.text(row, each));
      if (NO.test(mark) || (key === 'net' && !YES.test(mark))) continue;
      const held = YES.test(mark) ? rest : Math.abs(reader.amount(row, each, true)?.quantity ?? 0);
      const taken = Math.max(0, Math.min(rest, held));
      leave(`under ${quoted(each)}`, taken);
      rest -= taken;
    }
    return rest;
  }

  const lots = rows.flatMap((row) => {
    // Below 0, stock is demand that waits.
    const there = key && reader.amount(row, key, true);
    const text = key && !there ? reader.text(row, key) : '';
    if (cellSays('nothing', text) && !text.startsWith('#') && reader.text(row, 'item'))
      uncounted.push(`${reader.text(row, 'item')} in row ${reader.originOf(row).row} ("${text}")`);
    const onItsWay = coming.flatMap((each) => {
      const amount = reader.amount(row, each);
      return amount?.quantity ? { each, amount } : [];
    });
    const item = (there ?? onItsWay[0]) && reader.name(row, 'item');
    if (!item) return [];
    const [lot, date] = [{ ...reader.originOf(row), item }, dateOf(row)];
    const found: Records['stock'] = [];
    if (there) {
      // Beside a column of what is on its way, the date is that column's.
      const availableFrom = coming.length > 0 ? undefined : date;
      const quantity = usable(row, there, availableFrom !== undefined);
      found.push({ ...lot, ...there, quantity, expiry: reader.date(row, 'expiry'), availableFrom });
    }
    for (const { each, amount } of onItsWay) {
      if (date === undefined) leave(`under ${quoted(each)} with no date of arrival`, amount.quantity);
      else found.push({ ...lot, ...amount, availableFrom: date });
    }
    return found;
  });

  const reasons = [...left].map(([reason, sum]) => `${sum.toLocaleString('en-US')} ${reason}`);
  if (reasons.length > 0) reader.findings.say(`Not counted as stock in ${title}: ${someOf(reasons)}.`);
  if (uncounted.length > 0)
    reader.findings.warn(`These lots of ${title} give no quantity, and are left out: ${someOf(uncounted)}.`);
  const held = HELD.filter((each) => reader.has(each)).map(quoted);
  if (key === 'net' && (held.length > 0 || reader.has('onHand')))
    reader.findings.say(`The stock in ${title} is ${quoted(key)}, which is net, so nothing is taken off it.`);
  if (unknown.size > 0)
    reader.findings.say(
      `Stock in ${title} with these statuses is counted as usable: ${someOf([...unknown])}.`,
    );
  return lots;
}
