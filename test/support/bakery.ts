/** A made-up bakery with a tidy table of every role, and the command's reading of tables without a process of its own. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readArguments } from '../../src/cli/command';
import { readingTable } from '../../src/cli/corrections';
import { readFiles } from '../../src/cli/plant';
import { readCommand } from '../../src/cli/read';
import { writeCsv } from '../../src/files/csv';
import { meaningText } from '../../src/tables/reading';

export const lines = (...rows) => rows.join('\n');

/** The roles that have a reader. */
export const BAKERY = {
  items: lines(
    'Item,Setup cost,Holding cost (per year),Shelf life (days)',
    'Oatcake,120,1.5,90',
    'Rusk,150,2.5,120',
    'Wafer,90,0.8,60',
  ),
  routes: lines(
    'Item,Line,Production rate (per hour),Setup time (hours)',
    'Oatcake,North,200,1.5',
    'Rusk,North,150,2',
    'Rusk,South,120,2.5',
    'Wafer,South,300,1',
  ),
  lines: lines('Line,Hours per day,Working week', 'North,16,Mon-Fri', 'South,8,Mon-Sat'),
  forecast: lines(
    'Item,Period,Forecast',
    'Oatcake,2027-01-04,1100',
    'Oatcake,2027-01-11,1200',
    'Oatcake,2027-01-18,1300',
    'Rusk,2027-01-04,700',
    'Rusk,2027-01-11,800',
    'Rusk,2027-01-18,900',
    'Wafer,2027-01-04,2100',
    'Wafer,2027-01-11,2200',
    'Wafer,2027-01-18,2300',
  ),
  orders: lines(
    'Order,Item,Due date,Quantity',
    'SO-71,Oatcake,2027-01-13,1400',
    'SO-72,Rusk,2027-01-15,950',
    'SO-73,Wafer,2027-01-20,2600',
    'SO-74,Oatcake,2027-01-21,250',
  ),
  stock: lines(
    'Item,On hand,Expiry date',
    'Oatcake,640,2027-03-15',
    'Rusk,410,2027-04-20',
    'Wafer,1250,2027-02-17',
  ),
  changeovers: lines(
    'From,To,Setup time (hours),Setup cost',
    'Oatcake,Rusk,3,210',
    'Rusk,Oatcake,0.5,60',
    'Rusk,Wafer,1.5,110',
    'Wafer,Rusk,4,260',
  ),
  downtime: lines('Line,From,To', 'North,2027-01-13,2027-01-14', 'South,2027-01-19,2027-01-19'),
  holidays: lines('Date,Holiday', '2027-01-18,Town fair', '2027-01-22,Founders feast'),
  firm: lines(
    'Line,Item,Starts at,Batch',
    'North,Rusk,2027-01-05 08:00,600',
    'South,Wafer,2027-01-14 09:00,900',
  ),
  hours: lines('Line,Date,Hours', 'North,2027-01-15,10', 'South,2027-01-13,4', 'South,2027-01-16,12'),
};

/** The roles that are named, and not used. */
export const SET_ASIDE = {
  bom: lines('Parent,Component,Quantity per', 'Oatcake,Oats,0.2', 'Oatcake,Butter,0.05', 'Rusk,Flour,0.3'),
  shifts: lines(
    'Line,Days,From,To',
    'North,Mon-Fri,06:00,14:00',
    'North,Mon-Fri,14:00,22:00',
    'South,Mon-Sat,08:00,16:00',
  ),
  purchases: lines(
    'Item,Due date,Quantity,Supplier',
    'Oats,2027-01-12,5000,Hill Mill',
    'Flour,2027-01-14,8000,Hill Mill',
    'Wafer,2027-01-19,300,Crisp and Co',
  ),
  resources: lines('Resource,Available', 'Fitters,2', 'Round die,1'),
  uses: lines('Resource,Item,Amount,During', 'Fitters,Oatcake,1,Setup', 'Round die,Rusk,1,Run'),
  log: lines(
    'Date,Item,Line,Hours,Good,Scrap',
    '2026-12-01,Oatcake,North,6,1150,30',
    '2026-12-02,Rusk,North,5,720,15',
    '2026-12-03,Wafer,South,7,2040,55',
  ),
  counts: lines(
    'Item,Date,Counted,Written off',
    'Oatcake,2026-11-30,900,12',
    'Oatcake,2026-12-14,750,8',
    'Rusk,2026-11-30,500,3',
  ),
  sales: lines(
    'Item,Date,Quantity',
    'Oatcake,2026-12-07,1000',
    'Oatcake,2026-12-14,1050',
    'Rusk,2026-12-07,650',
    'Rusk,2026-12-14,690',
  ),
};

/** The least that can be scheduled. */
export const CORE = {
  items: BAKERY.items,
  routes: BAKERY.routes,
  lines: BAKERY.lines,
  forecast: BAKERY.forecast,
};

export const without = (tables, ...names) =>
  Object.fromEntries(Object.entries(tables).filter(([name]) => !names.includes(name)));

export const headingsIn = (text) => text.split('\n')[0].split(',');
export const headed = (text, headings) => lines(headings.join(), ...text.split('\n').slice(1));
export const withColumn = (text, heading, cellAt) =>
  lines(...text.split('\n').map((row, at) => `${row},${at === 0 ? heading : cellAt(at)}`));

/** With the headings down the side. */
export function turned(text) {
  const rows = text.split('\n').map((row) => row.split(','));
  return lines(...rows[0].map((_, index) => rows.map((cells) => cells[index]).join()));
}

/** Each table is a file such as "orders.csv". `saved` is the text of a file for --reading. */
export async function readByCommand(tables, flags = [], saved?) {
  const folder = mkdtempSync(join(tmpdir(), 'epq-'));
  const written = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  try {
    const args = [
      ...Object.entries(tables).map(([name, text]) => written(`${name}.csv`, text)),
      ...['--start', '2027-01-04', ...flags],
      ...(saved === undefined ? [] : ['--reading', written('saved.txt', saved)]),
    ];
    return await readFiles(readArguments(readCommand, args), 'schedule');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What "epq read" prints. */
export const printed = ({ tables }) => writeCsv(readingTable(tables));

export const tableIn = ({ tables }, name) => tables.find((each) => each.name.replace(/\.csv$/, '') === name);

export const meaningsIn = (reading, name) =>
  Object.fromEntries(tableIn(reading, name).columns.map((column) => [column.heading, meaningText(column)]));

/** A plant without the places that its records came from. */
export const factsOf = ({ plant }) =>
  JSON.parse(JSON.stringify(plant, (key, value) => (key === 'table' || key === 'row' ? undefined : value)));
