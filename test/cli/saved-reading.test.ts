import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  BAKERY,
  CORE,
  lines,
  printed,
  readByCommand,
  SET_ASIDE,
  turned,
  withColumn,
  without,
} from '../support/bakery';
import { said } from '../support/plant-tables';

const example = (name) => readFileSync(join(__dirname, `../../examples/${name}.csv`), 'utf8').trim();
const examples = (...names) => Object.fromEntries(names.map((name) => [name, example(name)]));
const titled = (text) => lines('Mill Lane Bakery', 'Printed on Monday', '', text);

/** Each with the table that is laid out in that way. */
const LAYOUTS = {
  'the example of items alone': [examples('items'), 'items'],
  'the example plant': [examples('items', 'forecast', 'orders', 'holidays'), 'orders'],
  'the example plant with new stock': [examples('items', 'forecast', 'stock-11-jan'), 'stock-11-jan'],
  'a tidy table of each role': [BAKERY, 'routes'],
  'tables that are set aside': [{ ...CORE, ...SET_ASIDE }, 'purchases'],
  'no item table': [without(BAKERY, 'items'), 'forecast'],
  'a forecast with weeks across': [
    {
      ...CORE,
      forecast: lines('Item,2027-W01,2027-W02,2027-W03', 'Oatcake,11,12,13', 'Rusk,7,8,9', 'Wafer,21,22,23'),
    },
    'forecast',
  ],
  'a forecast with months across': [
    {
      ...CORE,
      forecast: lines('Product,Jan 2027,Feb 2027', 'Oatcake,1100,1200', 'Rusk,700,800', 'Wafer,210,220'),
    },
    'forecast',
  ],
  'a forecast with items across': [
    {
      ...CORE,
      forecast: lines(
        'Week,Oatcake,Rusk,Wafer',
        '2027-01-04,11,7,21',
        '2027-01-11,12,8,22',
        '2027-01-18,13,9,23',
      ),
    },
    'forecast',
  ],
  'a forecast by year and week': [
    {
      ...CORE,
      forecast: lines(
        'SKU,Year,Week,Qty',
        'Oatcake,2027,1,110',
        'Oatcake,2027,2,120',
        'Rusk,2027,1,70',
        'Wafer,2027,2,210',
      ),
    },
    'forecast',
  ],
  'a forecast in the item table': [
    {
      items: lines(
        'Item,Production rate (per day),On hand,Jan 2027,Feb 2027,Mar 2027',
        'Oatcake,2000,50,1100,1200,1300',
        'Rusk,1500,60,700,800,900',
      ),
    },
    'items',
  ],
  'a forecast and orders in one list': [
    {
      ...without(CORE, 'forecast'),
      demand: lines(
        'Item,Type,Date,Quantity',
        'Oatcake,Forecast,2027-01-04,1100',
        'Oatcake,Forecast,2027-01-11,1200',
        'Rusk,Order,2027-01-13,950',
        'Wafer,Order,2027-01-15,300',
      ),
    },
    'demand',
  ],
  'a matrix of rates': [
    { ...CORE, routes: lines('Units per hour,North,South', 'Oatcake,200,', 'Rusk,150,120', 'Wafer,,300') },
    'routes',
  ],
  'a matrix of changeovers': [
    {
      ...CORE,
      changeovers: lines(
        'Setup time (minutes),Oatcake,Rusk,Wafer',
        'Oatcake,,180,45',
        'Rusk,30,,90',
        'Wafer,60,240,',
      ),
    },
    'changeovers',
  ],
  'a matrix of hours': [
    { ...CORE, hours: lines('Line,2027-01-13,2027-01-14,2027-01-15', 'North,10,12,0', 'South,4,8,6') },
    'hours',
  ],
  'holidays with no headings': [
    { ...CORE, holidays: lines('2027-01-18,Town fair', '2027-01-22,Founders feast') },
  ],
  'holidays under headings that say nothing': [
    { ...CORE, holidays: lines('Zq,Zr', '2027-01-18,2027-01-20', '2027-02-01,2027-02-02') },
  ],
  'holidays under their years': [
    { ...CORE, holidays: lines('Holiday,2027,2028', 'Town fair,18 Jan,17 Jan', 'Feast,22 Jan,21 Jan') },
  ],
  'holidays with a length and a day back': [
    {
      ...CORE,
      holidays: lines(
        'From,Back on,Working days,Approved on',
        '2027-01-14,,3,2026-11-02',
        '2027-02-01,2027-02-04,,2026-11-03',
      ),
    },
  ],
  'a calendar of working days': [
    {
      ...CORE,
      calendar: lines(
        'Date,Working day',
        '2027-01-04,Yes',
        '2027-01-05,No',
        '2027-01-06,Yes',
        '2027-01-07,Yes',
      ),
    },
  ],
  'title rows': [Object.fromEntries(Object.entries(BAKERY).map(([name, text]) => [name, titled(text)]))],
  'an item table with headings down the side': [{ ...CORE, items: turned(BAKERY.items) }],
  'orders with headings down the side': [{ ...CORE, orders: turned(BAKERY.orders) }],
  'units in headings': [
    {
      items: lines(
        'Item,Units per case,Shelf life (weeks),Scrap %',
        'Oatcake,12,13,2',
        'Rusk,24,17,1.5',
        'Wafer,6,8,3',
      ),
      routes: lines(
        'Item,Line,Units/min,Changeover (min)',
        'Oatcake,North,4,90',
        'Rusk,North,2.5,120',
        'Wafer,South,5,60',
      ),
      lines: BAKERY.lines,
      orders: lines(
        'Item,Due date,Qty (cases)',
        'Oatcake,2027-01-13,40',
        'Rusk,2027-01-15,25',
        'Wafer,2027-01-20,90',
      ),
      stock: lines('Item,Stock (cases)', 'Oatcake,10', 'Rusk,5', 'Wafer,30'),
      changeovers: lines('From,To,Minutes', 'Oatcake,Rusk,180', 'Rusk,Oatcake,30'),
    },
    'routes',
  ],
  'weights in headings': [
    {
      items: lines('Item,Rate (t/h),Setup (h),Stock (t)', 'Oatcake,0.4,1,2', 'Rusk,0.3,2,1.5'),
      forecast: lines(
        'Item,Week,Forecast (tonnes)',
        'Oatcake,2027-01-04,3',
        'Oatcake,2027-01-11,4',
        'Rusk,2027-01-11,2',
      ),
      orders: lines('Item,Due date,Quantity (kg)', 'Oatcake,2027-01-13,400', 'Rusk,2027-01-15,250'),
    },
    'forecast',
  ],
  'numbered days': [
    {
      ...without(CORE, 'forecast'),
      orders: lines('Item,Due day,Quantity', 'Oatcake,3,1400', 'Rusk,9,950', 'Wafer,12,2600'),
      downtime: lines('Line,Start hour,End hour', 'North,48,96'),
    },
    'orders',
  ],
  'numbered weeks': [
    {
      ...CORE,
      forecast: lines('Item,Week,Demand', 'Oatcake,1,110', 'Oatcake,2,120', 'Rusk,1,70', 'Wafer,2,210'),
    },
    'forecast',
  ],
  'German headings': [
    {
      Artikel: lines(
        'Artikel,Leistung pro Stunde,Rüstzeit (min),Bestand',
        'Zwieback,200,90,640',
        'Waffel,300,60,410',
      ),
      Aufträge: lines(
        'Auftrag,Artikel,Liefertermin,Menge',
        'A-1,Zwieback,13.01.2027,1400',
        'A-2,Waffel,15.01.2027,950',
      ),
    },
    'Aufträge',
  ],
  'columns and a table that are not understood': [
    {
      ...CORE,
      orders: withColumn(BAKERY.orders, 'Max pallets', (at) => at + 3),
      tanks: lines('Tank,Litres', 'T1,4000', 'T2,6000'),
    },
    'orders',
  ],
  'a copy of a table': [{ ...CORE, orders: BAKERY.orders, 'orders (2)': BAKERY.orders }],
};

const doubtsOf = ({ tables }) =>
  tables.flatMap(({ name, isSure, columns }) => [
    ...(isSure ? [] : [name]),
    ...columns.filter((column) => !column.isSure).map(({ heading }) => `${name}!${heading}`),
  ]);
const meaningsOf = ({ tables }) =>
  tables.flatMap(({ name, role, columns }) =>
    columns.map(({ heading, meaning, unit }) => [name, role, heading, meaning, unit].join()),
  );

describe.each(Object.entries(LAYOUTS))('a saved reading of %s', (_, [tables, widened]) => {
  let first;
  beforeAll(async () => (first = await readByCommand(tables)));

  it('gives the same plant and the same meanings, and all is sure', async () => {
    expect(said(first.questions)).toBe('');
    expect(first.plant.items.length).toBeGreaterThan(1);
    const again = await readByCommand(tables, [], printed(first));
    expect(said(again.questions)).toBe('');
    expect(again.plant).toEqual(first.plant);
    expect(meaningsOf(again)).toEqual(meaningsOf(first));
    expect(doubtsOf(again)).toEqual([]);
  });

  if (widened)
    it('holds once a column is added', async () => {
      const wider = { ...tables, [widened]: withColumn(tables[widened], 'Comment', () => 'seen by Jo') };
      const again = await readByCommand(wider, [], printed(first));
      expect(said(again.questions)).toBe('');
      expect(again.plant).toEqual(first.plant);
    });
});
