import { type OrderKey } from '../demand/open-orders';
import { wordsOf } from '../holidays/words';
import { DATE_WORDS, ITEM, QUANTITY_WORDS } from '../read/columns';
import { hasKey } from '../read/table';
import { OF_MAKING, type Role } from './role';

/** What was promised comes before what was asked for, and leaving the plant before arriving. */
const DUE_WORDS =
  'due, due on, date due, due dt, order due date, confirmed ship date, confirmed date, confirmed delivery date, promised ship date, promised date, promise date, promised delivery date, ship date, ship by, ship by date, shipping date, dispatch date, despatch date, planned ship date, scheduled ship date, goods issue date, requested ship date, delivery date, deliv date, delivery due date, required date, date required, required by, requested date, request date, requested delivery date, req delivery date, need date, need by, need by date, needed by, deadline, bestätigter termin, fälligkeit, fälligkeitsdatum, fällig, versanddatum, liefertermin, lieferdatum, wunschtermin, wunschlieferdatum, termin, fecha confirmada, fecha prometida, fecha de envío, fecha de entrega, fecha entrega, fecha requerida, fecha de vencimiento, vencimiento, date confirmée, date d’expédition, date de livraison, date livraison, date demandée, date d’échéance, échéance, data confirmada, data prometida, data de entrega, data entrega, prazo de entrega, prazo';
const OPEN_WORDS =
  'open quantity, open qty, qty open, quantity open, open, outstanding, outstanding qty, outstanding quantity, qty outstanding, remaining, remaining qty, remaining quantity, qty remaining, balance qty, qty due, qty to ship, offene menge, offen, restmenge, cantidad pendiente, pendiente, reste à livrer, quantité restante, quantité ouverte, quantidade pendente, quantidade em aberto';

/** Item, Due date, Quantity: what is still open. */
export const orders: Role<OrderKey> = {
  name: 'orders',
  title: 'orders',
  hints:
    'order, order book, backlog, auftrag, aufträge, auftraege, kundenaufträge, pedido, commande, encomenda',
  unless:
    'purchase, po, supplier, vendor, production order, work order, planned order, history, einkauf, fertigungsaufträge, compra, achat',
  columns: {
    item: ITEM,
    due: {
      label: 'Due date',
      isDate: true,
      words: `${DUE_WORDS}, ${DATE_WORDS}`,
    },
    otherDue: { label: 'Requested date', isDate: true, words: DUE_WORDS },
    open: { label: 'Open quantity', isFigure: true, words: OPEN_WORDS },
    quantity: {
      label: 'Quantity',
      isFigure: true,
      words: `${QUANTITY_WORDS}, order quantity, order qty, ordered quantity, ordered qty, quantity ordered, qty ordered, ordered, auftragsmenge, bestellmenge, cantidad pedida, quantité commandée, qté commandée, quantidade pedida, confirmed qty, confirmed quantity`,
    },
    delivered: {
      label: 'Delivered quantity',
      isFigure: true,
      words:
        'delivered qty, qty delivered, quantity delivered, shipped qty, shipped quantity, qty shipped, quantity shipped, dispatched qty, fulfilled qty, fulfilled quantity, invoiced qty, gelieferte menge, liefermenge, cantidad entregada, cantidad servida, cantidad enviada, quantité livrée, qté livrée, quantidade entregue, qtd entregue',
    },
    cancelled: {
      label: 'Cancelled quantity',
      isFigure: true,
      words:
        'cancelled qty, canceled qty, canceled quantity, qty cancelled, qty canceled, stornierte menge, cantidad cancelada, quantité annulée, quantidade cancelada',
    },
    reference: {
      label: 'Order',
      words:
        'order no, order number, order id, sales order, so number, so, reference, auftrag, auftragsnummer, pedido, commande, encomenda',
    },
  },
  needs: ['item', 'due'],
  needsStart: true,
  score(headings, table) {
    const { due, reference, open, quantity, delivered } = headings.columns;
    if (!open && !quantity) return 0;
    // A plain Date beside a quantity may as well be of sales or of output.
    const isPlain = DATE_WORDS.split(', ').includes(wordsOf(due?.readAs ?? due?.heading ?? ''));
    return hasKey(headings, OF_MAKING) ||
      (isPlain && !(reference ?? open ?? delivered) && !table.isNamed(this.hints))
      ? 0
      : 7;
  },
};
