import { wordsOf } from '../holidays/words';
import { DATE_WORDS, ITEM, QUANTITY_WORDS } from '../read/columns';
import { hasKey } from '../read/table';
import { OF_MAKING, type Role } from './role';

const PAST_DUE = /^(past due|overdue|late|backlog|asap|uberfallig|ruckstand|vencido|atrasado|en retard)$/;

/** Item, Due date, Quantity: what is still open. */
export const orders: Role<'item' | 'due' | 'quantity' | 'reference'> = {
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
      words: `due, due on, date due, ship date, delivery date, required date, date required, requested date, need date, promised date, deadline, fälligkeit, fällig, liefertermin, lieferdatum, termin, fecha de entrega, fecha entrega, vencimiento, date de livraison, échéance, data de entrega, prazo, ${DATE_WORDS}`,
    },
    quantity: {
      label: 'Quantity',
      isFigure: true,
      words: `open quantity, open qty, offene menge, ${QUANTITY_WORDS}, order quantity, order qty, ordered quantity, ordered qty, quantity ordered, qty ordered, ordered, auftragsmenge, bestellmenge`,
    },
    reference: {
      label: 'Order',
      words:
        'order no, order number, order id, sales order, so number, so, reference, auftrag, auftragsnummer, pedido, commande, encomenda',
    },
  },
  needs: ['item', 'due', 'quantity'],
  needsStart: true,
  score(headings, table) {
    const { due, reference } = headings.columns;
    // A plain Date beside a quantity may as well be of sales or of output.
    const isPlain = DATE_WORDS.split(', ').includes(wordsOf(due?.readAs ?? due?.heading ?? ''));
    return hasKey(headings, OF_MAKING) || (isPlain && !reference && !table.isNamed(this.hints)) ? 0 : 7;
  },
  read: (reader) => ({
    orders: reader.rows.flatMap((row) => {
      // A heading over a group of orders, or a note below them.
      if (!reader.text(row, 'quantity') && !(reader.text(row, 'item') && reader.text(row, 'due'))) return [];
      const amount = reader.neededAmount(row, 'quantity', 'Enter what is still open, or 0.');
      if (!amount?.quantity) return [];
      const item = reader.name(row, 'item');
      const due = PAST_DUE.test(wordsOf(reader.text(row, 'due'))) ? -Infinity : reader.neededDate(row, 'due');
      const reference = reader.text(row, 'reference') || undefined;
      return item && due !== undefined ? [{ ...reader.originOf(row), ...amount, item, due, reference }] : [];
    }),
  }),
};
