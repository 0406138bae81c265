import type { OrderKey } from '../demand/open-orders';
import { wordsOf } from '../holidays/words';
import { DATE_WORDS, ITEM, placesIn, QUANTITY_WORDS, UNIT } from '../read/columns';
import { OF_MAKING, type Look, type Role } from './role';
import { DUE_WORDS, QUANTITY } from './shared';

type Key =
  | OrderKey
  | 'status'
  | 'isOpen'
  | 'isClosed'
  | 'type'
  | 'unit'
  | 'priority'
  | 'inForecast'
  | 'placed'
  | 'customer';

const OPEN_WORDS =
  'open quantity, open qty, qty open, quantity open, open, outstanding, outstanding qty, outstanding quantity, qty outstanding, remaining, remaining qty, remaining quantity, qty remaining, balance qty, qty due, qty to ship, left to ship, to ship, to deliver, qty to deliver, unshipped, undelivered, unfulfilled, offene menge, offen, restmenge, cantidad pendiente, pendiente, reste à livrer, quantité restante, quantité ouverte, quantidade pendente, quantidade em aberto';
const NOT_ORDERED =
  'forecast, fcst, stock, hand, inventory, available, produced, scrap, batch, lot, received, sold';

/** A plain Date beside a quantity may as well be of sales or of output. */
function isDue({ columns: { due }, table }: Look<Key>): boolean {
  const pairing = table.match(orders.columns).chosen.find(({ column }) => column === due);
  return pairing?.basis !== 'cells' && !placesIn(DATE_WORDS).has(wordsOf(due?.readAs ?? due?.heading ?? ''));
}

export const orders: Role<Key> = {
  name: 'orders',
  title: 'orders',
  about: 'What customers have ordered, and is still open.',
  hints:
    'order, order book, backlog, call off, calloff, auftrag, aufträge, auftraege, kundenaufträge, pedido, commande, encomenda',
  unless:
    'production order, manufacturing order, work order, shop order, planned order, transfer order, history, fertigungsaufträge',
  columns: {
    item: ITEM,
    due: {
      label: 'Due date',
      isDate: true,
      takesParts: true,
      unless: 'start, from, earliest, lead, time',
      words: DUE_WORDS,
      lastWords: DATE_WORDS,
    },
    otherDue: { label: 'Requested date', isDate: true, words: DUE_WORDS },
    open: {
      ...QUANTITY,
      label: 'Open quantity',
      words: OPEN_WORDS,
      unless: `${NOT_ORDERED}, line, lines, time, hours`,
    },
    quantity: {
      ...QUANTITY,
      unless: NOT_ORDERED,
      words: `${QUANTITY_WORDS}, order quantity, order qty, ordered quantity, ordered qty, quantity ordered, qty ordered, ordered, auftragsmenge, bestellmenge, cantidad pedida, quantité commandée, qté commandée, quantidade pedida, confirmed qty, confirmed quantity`,
      lastWords: 'demand, requirement, required, order size, pieces, pcs, cases, bedarf, demanda, demande',
    },
    delivered: {
      ...QUANTITY,
      label: 'Delivered quantity',
      words:
        'delivered qty, qty delivered, quantity delivered, shipped qty, shipped quantity, qty shipped, quantity shipped, dispatched qty, fulfilled qty, fulfilled quantity, invoiced qty, gelieferte menge, liefermenge, cantidad entregada, cantidad servida, cantidad enviada, quantité livrée, qté livrée, quantidade entregue, qtd entregue',
    },
    cancelled: {
      ...QUANTITY,
      label: 'Cancelled quantity',
      words:
        'cancelled qty, canceled qty, canceled quantity, qty cancelled, qty canceled, stornierte menge, cantidad cancelada, quantité annulée, quantidade cancelada',
    },
    reference: {
      label: 'Order',
      words:
        'order no, order number, order id, order ref, sales order, so number, so, po number, customer po, call off id, call off, auftrag, auftragsnummer, pedido, commande, n° commande, encomenda',
      lastWords: 'reference',
    },
    status: { label: 'Status', isFound: true },
    isOpen: { label: 'Still open', isFlag: true, isFound: true },
    isClosed: { label: 'Closed', isFlag: true, isFound: true },
    type: { label: 'Type', isFound: true },
    unit: UNIT,
    priority: {
      label: 'Priority',
      isUnused: true,
      words: 'prio, order priority, priority level, urgency, priorität, prioridad, priorité, prioridade',
    },
    inForecast: { label: 'In forecast', isFlag: true, isUnused: true },
    placed: {
      label: 'Order date',
      isDate: true,
      isUnused: true,
      words:
        'date ordered, ordered on, order day, placed, placed on, created, created on, created at, created date, entry date, document date, po date, auftragsdatum, bestelldatum, fecha de pedido, fecha pedido, date de commande, data do pedido',
    },
    customer: {
      label: 'Customer',
      isUnused: true,
      words: 'customer name, customer id, customer no, client, sold to, kunde, cliente',
    },
  },
  needs: ['item', 'due', ['quantity', 'open']],
  against: OF_MAKING,
  needsStart: true,
  signs: [
    { weight: 7, why: 'has a due date and a quantity for each item', holds: isDue },
    {
      weight: 7,
      why: 'has a date and a quantity for each order',
      holds: ({ columns, isNamed }) => isNamed || (columns.reference ?? columns.open ?? columns.delivered),
    },
  ],
};
