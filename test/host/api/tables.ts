import { fail } from '../errors';
import { parseArea } from '../workbook/area';
import type { Sheet, Table as State, Workbook } from '../workbook/state';
import { text } from './checks';
import { ApiType, method, readable } from './define';
import { Range } from './range';

interface Placed {
  sheet: Sheet;
  table: State;
}

/** office.js goes back to a table through the workbook's collection, wherever it first found it. */
export const TableCollection = new ApiType<Workbook>('TableCollection', {
  getItem: method('1.1', 'none', [text()], ({ sheets }, [key]) => {
    const all = sheets.flatMap((sheet) => sheet.tables.map((table) => ({ sheet, table })));
    return Table.of(
      all.find(({ table }) => table.id === key) ?? fail('ItemNotFound', `There is no table "${key}".`),
    );
  }),
});

export const TableScopedCollection: ApiType<Placed[]> = new ApiType<Placed[]>(
  'TableScopedCollection',
  {},
  { items: (tables) => tables.map((placed) => Table.of(placed)) },
);

const Table: ApiType<Placed> = new ApiType<Placed>(
  'Table',
  {
    showTotals: readable('1.1', ({ table }) => table.showTotals),
    getRange: method('1.1', 'none', [], ({ sheet, table }) =>
      Range.of({ sheet, area: parseArea(table.range) }),
    ),
  },
  { id: ({ table }) => table.id, sheet: ({ sheet }) => sheet },
);
