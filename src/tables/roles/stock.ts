import type { NumberKey } from '../columns';
import { someOf } from '../findings';
import { wordsOf } from '../holidays/words';
import type { Row } from '../layout/layout';
import { ITEM, QUANTITY_WORDS, type RoleColumn } from '../read/columns';
import type { Amount, RowReader } from '../read/rows';
import { hasKey } from '../read/table';
import { OF_MAKING, type Records, type Role } from './role';

/** Figures of an item that are often kept beside its stock. The join adds them to the item table. */
export const BESIDE_STOCK: readonly NumberKey[] = [
  'safetyStock',
  'safetyTime',
  'maxStock',
  'minBatch',
  'maxBatch',
  'batchMultiple',
  'unitCost',
];

/** Each word alone, and with a word for stock or quantity on either side. */
function figure(label: string, words: string): RoleColumn {
  const nouns = ['stock', 'qty', 'quantity', 'inventory', 'bestand', 'menge', 'estoque', 'cantidad'];
  const forms = (word: string): string[] => [word, ...nouns.flatMap((noun) => [word + noun, noun + word])];
  return { label, isFigure: true, words: `${label},${words}`.split(',').flatMap(forms).join() };
}

const COLUMNS = {
  item: ITEM,
  expiry: {
    label: 'Expiry date',
    isDate: true,
    words:
      'expiry, expires, expires on, expiration date, expiration, exp date, best before, best before date, bbd, use by, use by date, sled, sled/bbd, mhd, verfallsdatum, verfalldatum, ablaufdatum, haltbar bis, caducidad, fecha de caducidad, péremption, date de péremption, dlc, dluo, validade, data de validade',
  },
  availableFrom: {
    label: 'Available from',
    isDate: true,
    words:
      'available on, available date, arrives, arrival, arrival date, eta, eta date, expected arrival, release date, verfügbar ab, ankunft, disponible desde, fecha de llegada, disponible le, disponible à partir du, date d’arrivée, disponível em, disponível a partir de, data de chegada',
  },
  net: figure(
    'Available',
    'unrestricted, unrestricted use, free, usable, net, frei verwendbar, verfügbar, verfügbarer, frei, freier, disponible, libre, libre utilización, utilisation libre, disponível, livre, utilização livre',
  ),
  onHand: {
    label: 'On hand',
    words: 'current stock, current inventory, aktueller bestand, stock actual, stock actuel, estoque atual',
    key: 'onHand',
    isFigure: true,
  },
  reserved: figure(
    'Reserved',
    'allocated, committed, reserviert, reservierter, reservado, reservada, asignado, comprometido, réservé, réservée, alloué, alocado, empenhado',
  ),
  blocked: figure(
    'Blocked',
    'on hold, held, damaged, gesperrt, gesperrter, sperr, bloqueado, bloqueada, bloqué, bloquée',
  ),
  inspected: figure(
    'In quarantine',
    'quarantine, quarantined, quality hold, qa hold, qc hold, in quality inspection, in quality insp, quality inspection, in inspection, qualitätsprüfung, in qualitätsprüfung, cuarentena, quarantaine, quarentena',
  ),
  onOrder: figure(
    'On order',
    'incoming, open po, scheduled receipts, due in, bestellt, bestell, zugang, en pedido, pedido pendiente, en commande, em pedido, encomendado',
  ),
  inTransit: figure('In transit', 'transit, on the way, unterwegs, en tránsito, en transit, em trânsito'),
  due: {
    label: 'Due date',
    isDate: true,
    words:
      'due, delivery date, expected, expected date, receipt date, liefertermin, lieferdatum, fecha de entrega, date de livraison, data de entrega',
  },
  status: {
    label: 'Stock status',
    words:
      'stock type, lot status, batch status, quality status, qa status, qc status, inventory status, status, state, bestandsart, estado, statut, état, situação',
  },
  quantity: { label: 'Quantity', words: QUANTITY_WORDS, isFigure: true },
} satisfies Record<string, RoleColumn>;

export type StockKey = keyof typeof COLUMNS;

export const HELD = ['reserved', 'blocked', 'inspected'] as const;
export const COMING = ['onOrder', 'inTransit'] as const;

const NOT_USABLE =
  /\b(block|hold\b|held|quarant|cuarent|quarent|inspec|q[aci]\b|reject|damag|expired|scrap|restricted|reserv|allocat|committed|unavail|unusable|not\b|non\b|nao\b|nicht|no disp|indispon|gesperrt|sperr|qualitatspr|prufung|abgelaufen|bloque|rechaz|rejet|rejeit|caducad|vencid|perime|retenid|transit|on order|incoming|unterwegs)/;
const USABLE =
  /^$|\b(avail|unrestricted|released|free|ok|good|usable|approved|passed|activ|aktiv|actif|ativo|in stock|on hand|frei|verfugbar|dispon|lib[er]|livre|aprobado|aprovado)/;
const [YES, NO] = [/^(x|y|yes|true|ja|j|si|oui|sim)$/, /^(n|no|false|nein|non|nao)$/];

/** Item, On hand, Expiry date, and Available from for stock on its way. What is reserved or blocked comes off. */
export const stock: Role<StockKey> = {
  name: 'stock',
  title: 'stock',
  hints:
    'stock, inventory, on hand, lot, in transit, receipt, bestand, bestände, lager, inventario, existencia, estoque',
  columns: COLUMNS,
  needs: ['item'],
  score(headings, table) {
    const { onHand, net, quantity, expiry, availableFrom, due, onOrder, inTransit } = headings.columns;
    if (hasKey(headings, [...OF_MAKING, 'demandRate', 'holdingCost', 'date'])) return 0;
    if (onHand ?? net ?? ((onOrder ?? inTransit) && (availableFrom ?? due))) return 5;
    return quantity && (expiry ?? availableFrom ?? table.isNamed(this.hints)) ? 5 : 0;
  },
  read(reader) {
    if (!thereKey(reader) && !COMING.some((key) => reader.has(key)))
      reader.askForColumn('onHand', this.title);
    reader.figures(BESIDE_STOCK);
    return { stock: lotsIn(reader, reader.rows) };
  },
};

function thereKey(reader: RowReader<StockKey>): StockKey | undefined {
  // A figure that is net already leaves nothing to work out.
  const isNamed = reader.headings.columns.onHand?.readAs !== undefined;
  return (['net', 'onHand', 'quantity'] as const).slice(isNamed ? 1 : 0).find((key) => reader.has(key));
}

export function lotsIn(reader: RowReader<StockKey>, rows: Row[]): Records['stock'] {
  const key = thereKey(reader);
  const { title } = reader.table;
  const quoted = (each: StockKey): string => `"${reader.headings.columns[each]?.heading}"`;
  const coming = COMING.filter((each) => reader.has(each));
  const isAllComing = key === 'quantity' || coming.length > 0;
  const left = new Map<string, number>();
  const unknown = new Set<string>();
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
  const held = HELD.filter((each) => reader.has(each)).map(quoted);
  if (key === 'net' && (held.length > 0 || reader.has('onHand')))
    reader.findings.say(`The stock in ${title} is ${quoted(key)}, which is net, so nothing is taken off it.`);
  if (unknown.size > 0)
    reader.findings.say(
      `Stock in ${title} with these statuses is counted as usable: ${someOf([...unknown])}.`,
    );
  return lots;
}
