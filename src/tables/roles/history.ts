/** The records of what has happened. They look like demand or stock, and must not be taken for either. */
import { ITEM, LINE, placesIn, QUANTITY_WORDS, squeeze } from '../read/columns';
import { orders } from './orders';
import { OF_MAKING, type Role } from './role';
import { AS_OF, DATE, isByPeriod, isPast, periodsAcross, QUANTITY } from './shared';

export const log: Role<'item' | 'date' | 'line' | 'hours' | 'quantity' | 'good' | 'scrap'> = {
  name: 'log',
  title: 'a production log',
  about: 'The runs that were made.',
  hints:
    'production log, run log, log, production history, production record, actual production, output, produced, made, produktionsprotokoll, produziert, producido, producción, produzido, produção',
  unless: 'plan, planned, schedule, order, demand, rate, capacity',
  columns: {
    item: ITEM,
    date: DATE,
    line: LINE,
    hours: {
      label: 'Hours',
      isFigure: true,
      words: 'run hours, run time, runtime, duration, hrs, laufzeit, stunden, horas, heures',
    },
    quantity: {
      ...QUANTITY,
      label: 'Started',
      words: 'started qty, qty started, input qty, total qty',
      lastWords: QUANTITY_WORDS,
    },
    good: {
      ...QUANTITY,
      label: 'Good',
      words:
        'good qty, good units, produced, qty produced, produced qty, actual qty, made, output, gutmenge, buenas',
    },
    scrap: {
      ...QUANTITY,
      label: 'Scrap',
      words:
        'scrap qty, scrapped, rejects, rejected, reject qty, defective, waste, ausschuss, merma, rebut, refugo',
    },
  },
  needs: ['item'],
  signs: [
    {
      weight: 8,
      why: 'has what was good and what was scrap on each date',
      holds: ({ columns }) => columns.date && columns.good && columns.scrap,
    },
    {
      weight: 7,
      why: 'has what was made of each item by date',
      holds: (look) => look.isNamed && (isByPeriod(look) || (look.columns.date && look.columns.good)),
    },
  ],
};

export const counts: Role<'item' | 'date' | 'quantity' | 'writtenOff'> = {
  name: 'counts',
  title: 'stock counts',
  about: 'The stock that was there on earlier dates. Where no table gives today’s, the last count does.',
  hints: 'count, stocktake, stock, inventory, inventur, bestand, inventario, inventaire, estoque',
  unless: 'projected, planned, target, safety',
  columns: {
    item: ITEM,
    date: { ...DATE, words: `${AS_OF}, ${DATE.words}` },
    quantity: {
      ...QUANTITY,
      label: 'Counted',
      key: 'onHand',
      words: 'counted qty, qty counted, count, gezählt, contado',
      lastWords: QUANTITY_WORDS,
    },
    writtenOff: {
      ...QUANTITY,
      label: 'Written off',
      words: 'write off, write offs, spoiled, spoilage, expired, wastage, abschreibung, merma',
    },
  },
  needs: ['item'],
  against: OF_MAKING,
  signs: [
    {
      weight: 8,
      why: 'has counts and write-offs by date',
      holds: ({ columns }) => columns.date && columns.quantity && columns.writtenOff,
    },
    {
      weight: 7,
      why: 'has each item’s stock in each period',
      holds: ({ isNamed, headings, table }) => isNamed && periodsAcross(headings, table),
    },
    {
      weight: 2.5,
      why: 'has each item’s stock on several dates',
      holds: ({ isNamed, table, columns: { date, quantity } }) =>
        date &&
        (date.key === 'date' || placesIn(AS_OF).has(squeeze(date.heading))) &&
        table.profileOf(date).values.length > 1 &&
        (isNamed ? quantity : quantity?.key === 'onHand'),
    },
  ],
};

export const sales: Role<'item' | 'date' | 'quantity'> = {
  name: 'sales',
  title: 'past sales',
  about: 'What was sold or shipped on earlier dates.',
  hints:
    'sales, sold, shipment, shipped, deliveries, despatch, dispatch, invoice, invoiced, billing, order history, demand history, absatz, verkauf, lieferung, rechnung, venta, facturado, vente, venda, faturado, faturamento',
  unless:
    'open, sales order, forecast, plan, planned, budget, schedule, inbound, backlog, prognose, previsión, prévision, previsão',
  columns: {
    item: ITEM,
    date: { ...DATE, words: `${DATE.words}, invoice date, sale date, ship date, order date` },
    quantity: {
      ...QUANTITY,
      words: `qty sold, sold, units sold, sales, ${orders.columns.delivered.words}, ${QUANTITY_WORDS}`,
      key: 'demandRate',
    },
  },
  needs: ['item'],
  against: OF_MAKING,
  signs: [
    {
      weight: 8,
      why: 'has quantities on dates that are all past',
      holds: (look) => look.isNamed && look.columns.quantity && isPast(look, look.columns.date),
    },
    {
      weight: 7,
      why: 'has each item’s sales in each period',
      holds: ({ isNamed, headings, table }) => isNamed && periodsAcross(headings, table),
    },
    {
      weight: 3.5,
      why: 'has a quantity for each item and date',
      holds: (look) => look.isNamed && isByPeriod(look),
    },
  ],
};
