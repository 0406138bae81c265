import { DATE_WORDS, ITEM } from '../read/columns';
import { orders } from './orders';
import { OF_MAKING, type Role } from './role';
import { DUE_WORDS } from './shared';

export const purchases: Role<'item' | 'due' | 'quantity' | 'reference' | 'supplier'> = {
  name: 'purchases',
  title: 'purchases',
  about: 'What suppliers still owe.',
  hints: 'purchase, purchase order, po, supplier, vendor, inbound, einkauf, bestellung, compra, achat',
  unless: 'customer, sales, history',
  columns: {
    item: ITEM,
    due: {
      ...orders.columns.due,
      words: `${DUE_WORDS}, eta, arrival, arrival date, expected, expected date, receipt date`,
      lastWords: DATE_WORDS,
    },
    quantity: {
      ...orders.columns.quantity,
      words: `${orders.columns.open.words}, ${orders.columns.quantity.words}`,
    },
    reference: {
      label: 'Order',
      words: 'po, po no, po number, po id, purchase order, order no, order number, order id, bestellung',
    },
    supplier: {
      label: 'Supplier',
      words:
        'supplier name, supplier id, vendor, vendor name, vendor id, lieferant, proveedor, fournisseur, fornecedor',
    },
  },
  needs: ['item', 'due', 'quantity'],
  against: [...OF_MAKING, 'onHand'],
  signs: [
    {
      weight: 9.5,
      why: 'lists what is due from suppliers',
      holds: ({ columns, isNamed }) => isNamed || columns.supplier,
    },
  ],
  unchecked: 'The schedule does not wait for purchases.',
};
