/** Stock in the item table that is more than one figure: some is reserved or blocked, or on its way. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import { textOf } from '../grid';
import type { HeadedColumn } from '../layout/columns';
import { RowReader } from '../read/rows';
import type { Table } from '../read/table';
import type { Records } from '../records/records';
import { COMING, HELD, lotsIn, thereKey } from '../records/stock';
import { stock } from '../roles/stock';
import type { Found } from '../settle';
import { linesIn, namesIn } from './rows';

export interface OwnStock {
  lots: Records['stock'];
  /** Read for it, beside On hand. */
  columns: HeadedColumn[];
}

/** `elsewhere` has the lots of the stock tables, which come first. */
export function ownStock(
  main: Table,
  found: Found,
  elsewhere: Records['stock'],
  start: number | undefined,
  findings: Findings,
): OwnStock {
  const none = { lots: [], columns: [] };
  if (found.settings.purpose !== 'schedule' || found.cells.layout.isAcross) return none;
  const headings = main.headingsFor(stock.columns);
  const { columns } = headings;
  // Here a plain Status is the item's, and a Quantity or an expiry could be of anything.
  if (columns.status && !/stock|inventory|bestand/i.test(columns.status.readAs ?? columns.status.heading))
    delete columns.status;
  delete columns.quantity;
  delete columns.expiry;
  if (!COMING.some((key) => columns[key])) {
    delete columns.due;
    delete columns.availableFrom;
  }
  if (columns.net && !holdsAmounts(found, columns.net, columns.onHand)) delete columns.net;
  const extra = ([...HELD, ...COMING, 'status', 'due', 'availableFrom'] as const).flatMap(
    (key) => columns[key] ?? [],
  );
  if (columns.net && columns.onHand && thereKey(headings) === 'net') extra.push(columns.net);
  if (extra.length === 0 || !(columns.onHand ?? columns.net) || !found.texts.item) return none;
  columns.item = found.texts.item;

  // An item's rows for other lines repeat its stock. Rows that are planned apart cannot be told by name.
  const [names, lines] = [namesIn(found).map(nameKey), linesIn(found).map(nameKey)];
  if (new Set(names.map((name, row) => `${name}\n${lines[row]}`)).size < names.length) return none;
  const firsts = new Map(names.map((name, row) => [name, row] as const).reverse());
  const rows = found.cells.rows.filter((_, row) => names[row] && firsts.get(names[row]) === row);

  const reader = new RowReader(main, stock.columns, headings, { decimalMark: found.cells.mark, start });
  const all = lotsIn(reader, rows);
  const [question] = reader.findings.questions;
  if (question) {
    findings.say(`Only On hand is read of the stock in ${main.title}: ${question.text}`);
    return none;
  }
  findings.add(reader.findings);
  const keyOf = (lot: Records['stock'][number]): string =>
    `${nameKey(lot.item)}\n${lot.availableFrom === undefined}`;
  const given = new Set(elsewhere.map(keyOf));
  return { lots: all.filter((lot) => !given.has(keyOf(lot))), columns: extra };
}

/** "Available" may also head Yes and No, or 1 and 0 beside the stock. */
function holdsAmounts({ cells: { rows } }: Found, net: HeadedColumn, onHand?: HeadedColumn): boolean {
  const has = ({ index }: HeadedColumn, pattern: RegExp): boolean =>
    rows.some(({ cells }) => pattern.test(textOf(cells[index])));
  if (!onHand) return net.key === 'onHand' || has(net, /\d/);
  return has(net, /[2-9]|\d\d/) || (has(net, /0/) && !has(net, /1/));
}
