import { textOf } from '../grid';
import type { HeadedColumn } from '../layout/columns';
import { LINE } from '../read/columns';
import { hasKey, type Headings, type Table } from '../read/table';
import type { ReadingContext } from '../records/records';
import { namesListed } from '../routes/names';
import { SHIFT_COLUMNS } from '../routes/shifts';
import { OF_A_LINE, OF_MAKING, RULES_OUT, type Role } from './role';

export type LineKey =
  | 'line'
  | 'hours'
  | 'days'
  | 'shutFrom'
  | 'shutTo'
  | 'shut'
  | 'plant'
  | 'items'
  | 'shifts'
  | 'shiftHours'
  | 'weekHours';

/** The line's own name or code, or what it happens to be making. */
const NO_ITEM = /^(name|desc|code|id|n[or])|current|running|aktuell|actual|actuel|atual/i;
const RUNNING = /current|running|aktuell|actual|actuel|atual/i;
const ROWS_TRIED = 50;

export const isEachOnce = (table: Table, column: HeadedColumn): boolean =>
  table.profileOf(column).values.length ===
  table.sample.filter((cells) => textOf(cells[column.index])).length;

export const lines: Role<LineKey | 'group' | 'crew' | 'startTime'> = {
  name: 'lines',
  title: 'lines',
  about: 'What holds for every item on a line: its rate, hours, days and shutdowns.',
  hints:
    'line, machine, resource, work centre, work center, wc, linie, maschine, anlage, línea, máquina, ligne, linha',
  columns: {
    line: LINE,
    plant: {
      label: 'Plant',
      words: 'plant name, plant id, equipment, asset, reactor, werk, planta, usine, fábrica',
    },
    items: {
      label: 'Items',
      words:
        'products, skus, parts, grades, eligible skus, eligible items, eligible products, allowed skus, allowed items, allowed products, capable skus, products made, can make, makes, produkte, productos, artículos, produits, articles, produtos, itens',
    },
    ...SHIFT_COLUMNS,
    weekHours: {
      label: 'Hours per week',
      isFigure: true,
      words:
        'hours/week, weekly hours, stunden pro woche, wochenstunden, horas por semana, heures par semaine',
    },
    hours: {
      label: 'Hours per day',
      key: 'hoursPerDay',
      isFigure: true,
      words: 'hours, working hours, available hours, daily hours, stunden, horas, heures',
    },
    days: {
      label: 'Working week',
      words:
        'days, working days, work days, days per week, working days per week, weekdays, arbeitstage, tage pro woche, días, días por semana, jours, jours par semaine, dias por semana',
    },
    shutFrom: {
      label: 'Shutdown from',
      isDate: true,
      words:
        'shutdown start, shutdown start date, down from, downtime from, downtime start, maintenance from, maintenance start, maintenance start date, outage start, wartung von, stillstand beginn, inicio parada, début arrêt, stillstand von, parada desde, arrêt du, parada de',
    },
    shutTo: {
      label: 'Shutdown to',
      isDate: true,
      words:
        'shutdown end, shutdown end date, shutdown until, down to, down until, downtime to, downtime end, maintenance to, maintenance end, maintenance end date, outage end, wartung bis, stillstand ende, fin parada, fim parada, fin arrêt, stillstand bis, parada hasta, arrêt au, parada até',
    },
    shut: {
      label: 'Shutdown date',
      words:
        'shutdown, shutdowns, shutdown dates, maintenance date, maintenance dates, stillstand, parada, arrêt',
    },
    group: {
      label: 'Group',
      isFound: true,
      words:
        'machine group, line group, machine type, line type, resource type, resource group, work centre type, work center type, type, process, stage, stage id, department, maschinentyp, tipo',
    },
    crew: {
      label: 'Crew needed',
      isFigure: true,
      isUnused: true,
      words: 'crew, crew size, crews, operators, operators needed, operators required, workers, staff',
    },
    startTime: {
      label: 'Start time',
      isTime: true,
      isUnused: true,
      words: 'starts at, day starts, shift start',
    },
  },
  needs: [['line', 'plant']],
  figures: OF_A_LINE,
  signs: [
    {
      weight: 5,
      why: 'lists the items of each line',
      holds: ({ headings, table, context }) => itemColumn(headings, table, context) !== undefined,
    },
    {
      weight: 3,
      why: 'has a row of figures for each line',
      holds: ({ headings }) => Object.keys(headings.columns).length > 1 || hasKey(headings, OF_A_LINE),
    },
    {
      weight: 2,
      why: 'lists lines',
      holds: ({ columns: { group, line }, table, isNamed }) =>
        group ? isNamed || line?.key === 'line' : isNamed && line?.key === 'line' && isEachOnce(table, line),
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'has plants without rates',
      holds: ({ columns, headings }) => !columns.line && !hasKey(headings, OF_MAKING),
    },
    {
      weight: RULES_OUT,
      why: 'has a row for each item',
      holds({ headings, table, context, columns }) {
        const listing = itemColumn(headings, table, context) ?? columns.items?.index;
        const isItems = (column: HeadedColumn): boolean =>
          !NO_ITEM.test(column.heading) ||
          (!RUNNING.test(column.heading) && table.sharedWith(column, 'item') !== undefined);
        return headings.all.some(
          (column) =>
            column.key === 'item' && column.index !== listing && column !== columns.line && isItems(column),
        );
      },
    },
    {
      weight: 0.5,
      why: 'has several rows for a line',
      holds: ({ table, columns: { line, shut, shutFrom, items } }) =>
        line && !(shut ?? shutFrom ?? items) && !isEachOnce(table, line),
    },
    {
      weight: RULES_OUT,
      why: 'has a row for each date',
      holds: ({ headings, columns, table, isNamed }) =>
        headings.all.some(
          (column) =>
            (column.key === 'date' || (!isNamed && columns.hours && table.holdsOnly(column, 'date'))) &&
            !Object.values(columns).includes(column),
        ),
    },
  ],
};

/** The column that lists each line's items. */
export function itemColumn(
  { at, all, columns }: Headings<LineKey>,
  { grid }: Table,
  context: ReadingContext,
): number | undefined {
  const isItem = (name: string): boolean => context.isItem(name);
  const rows = grid.rows.slice(at + 1, at + ROWS_TRIED);
  return all.find((column) =>
    rows.some((cells) => {
      const text = textOf(cells[column.index]);
      const names = namesListed(text, isItem).filter(isItem);
      if (column === columns.items) return names.length > 0;
      // Where items have numbers for names, 1,5 is still a figure.
      return names.length > 1 && !/^\d+,\d+$/.test(text);
    }),
  )?.index;
}
