import type { NumberKey } from '../columns';
import { ITEM, PACKS, UNIT, type RoleColumn } from '../read/columns';
import { OF_MAKING, RULES_OUT, type Role } from './role';
import { AS_OF, QUANTITY } from './shared';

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
    words:
      'current stock, current inventory, opening qty, opening quantity, initial qty, starting qty, beginning qty, aktueller bestand, stock actual, stock actuel, estoque atual',
    key: 'onHand',
    isFigure: true,
    takesParts: true,
    unless: 'projected, target, planned',
    units: PACKS,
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
  quantity: {
    ...QUANTITY,
    shownAs: 'On hand',
    unless: 'order, reorder, demand, forecast, sold, issued, received',
  },
  unit: UNIT,
  asOf: { label: 'As of', isDate: true, isUnused: true, words: AS_OF },
} satisfies Record<string, RoleColumn>;

export type StockKey = keyof typeof COLUMNS;

export const stock: Role<StockKey> = {
  name: 'stock',
  title: 'stock',
  about: 'What is there now, perhaps by lot. What is reserved or blocked comes off.',
  hints:
    'stock, inventory, on hand, lot, in transit, receipt, bestand, bestände, lager, inventario, existencia, estoque',
  columns: COLUMNS,
  needs: ['item'],
  figures: BESIDE_STOCK,
  against: [...OF_MAKING, 'demandRate', 'holdingCost'],
  signs: [
    { weight: 5, why: 'has the stock of each item', holds: ({ columns }) => columns.onHand ?? columns.net },
    {
      weight: 5,
      why: 'has stock that is on its way',
      holds: ({ columns }) =>
        (columns.onOrder ?? columns.inTransit) && (columns.availableFrom ?? columns.due),
    },
    {
      weight: 5,
      why: 'has a quantity for each item or lot',
      holds: ({ columns, isNamed }) =>
        columns.quantity && (columns.expiry ?? columns.availableFrom ?? isNamed),
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'has the stock of several dates',
      holds: ({ table, headings, isNamed, columns: { asOf } }) =>
        headings.all.some(
          (column) =>
            (column === asOf || column.key === 'date') &&
            ((!isNamed && column !== asOf) || table.profileOf(column).values.length > 1),
        ),
    },
  ],
};
