import { fail, invalid, unsupported } from '../errors';
import { formatArea, height, intersection, parseArea, width } from '../workbook/area';
import { cellAt } from '../workbook/cells';
import { checkDefinedName } from '../workbook/formulas';
import { newId, sameName } from '../workbook/sheets';
import type { Place, Sheet, Table as State, Workbook } from '../workbook/state';
import { flag, range, text } from './checks';
import { ApiType, child, method, readable, stored, writable, type Check } from './define';
import { Range } from './range';

interface Placed {
  sheet: Sheet;
  table: State;
}

const isTaken = ({ sheets, names }: Workbook, name: string, by?: State) =>
  [...names, ...sheets.flatMap(({ tables }) => tables)].some(
    (other) => other !== by && sameName(other.name, name),
  );

function addTable(workbook: Workbook, { sheet, area }: Place): State {
  if (sheet.tables.some((other) => intersection(parseArea(other.range), area)))
    invalid('A table cannot overlap another.');
  // Excel would change the sheet to suit the table, in ways that it does not document.
  const headings = Array.from({ length: width(area) }, (_, across) =>
    cellAt(sheet, area.top, area.left + across),
  );
  const texts = headings.map((cell) =>
    typeof cell?.value === 'string' && !cell.formula ? cell.value.toUpperCase() : '',
  );
  if (texts.includes('') || new Set(texts).size < texts.length)
    unsupported('tables but those with texts that differ as headings');
  if (height(area) < 2) unsupported('table without rows');
  if ([...sheet.merges, sheet.filter].some((other) => other && intersection(parseArea(other), area)))
    unsupported('table over merged or filtered cells');
  let number = 1;
  while (isTaken(workbook, `Table${number}`)) number++;
  const table = { id: newId(), name: `Table${number}`, range: formatArea(area), showTotals: false };
  sheet.tables.push(table);
  return table;
}

const builtInStyle: Check<string> = (value, scope) => {
  const style = text()(value, scope);
  const [, family = '', number] = /^TableStyle([A-Za-z]+)([1-9]\d*)$/.exec(style) ?? [];
  return Number(number) <= ({ Light: 21, Medium: 28, Dark: 11 }[family] ?? 0)
    ? style
    : invalid(`There is no table style "${style}".`);
};

/** office.js goes back to a table through the workbook's collection, wherever it first found it. */
export const TableCollection = new ApiType<Pick<Workbook, 'sheets'>>(
  'TableCollection',
  {
    add: method('1.1', 'sheet', [range, flag], (_, [place, hasHeaders], { workbook }) => {
      if (!hasHeaders) unsupported('table without headings');
      return Table.of({ sheet: place.sheet, table: addTable(workbook, place) });
    }),
    getItem: method('1.1', 'none', [text()], ({ sheets }, [key]) => {
      const all = sheets.flatMap((sheet) => sheet.tables.map((table) => ({ sheet, table })));
      return Table.of(
        all.find(({ table }) => table.id === key) ?? fail('ItemNotFound', `There is no table "${key}".`),
      );
    }),
  },
  {
    items: ({ sheets }) => sheets.flatMap((sheet) => sheet.tables.map((table) => Table.of({ sheet, table }))),
  },
);

export const TableScopedCollection: ApiType<Placed[]> = new ApiType<Placed[]>(
  'TableScopedCollection',
  {},
  { items: (tables) => tables.map((placed) => Table.of(placed)) },
);

const Table: ApiType<Placed> = new ApiType<Placed>(
  'Table',
  {
    name: writable('1.1', text(), {
      get: ({ table }) => table.name,
      set({ table }, name, { workbook }) {
        checkDefinedName(name);
        if (isTaken(workbook, name, table)) fail('ItemAlreadyExists', `"${name}" is in use.`);
        table.name = name;
      },
    }),
    style: stored<Placed>('1.1', builtInStyle, ({ table }) => table),
    showBandedRows: stored<Placed>('1.3', flag, ({ table }) => table),
    columns: child('1.1', ({ sheet, table }) => {
      const { top, left, right } = parseArea(table.range);
      const names = Array.from(
        { length: right - left + 1 },
        (_, index) => cellAt(sheet, top, left + index)?.value,
      );
      return TableColumnCollection.of(names.map(String));
    }),
    getDataBodyRange: method('1.1', 'none', [], ({ sheet, table }) => {
      const area = parseArea(table.range);
      return Range.of({
        sheet,
        area: { ...area, top: area.top + 1, bottom: area.bottom - Number(table.showTotals) },
      });
    }),
    showTotals: readable('1.1', ({ table }) => table.showTotals),
    getRange: method('1.1', 'none', [], ({ sheet, table }) =>
      Range.of({ sheet, area: parseArea(table.range) }),
    ),
  },
  { id: ({ table }) => table.id, sheet: ({ sheet }) => sheet },
);

const TableColumnCollection = new ApiType<string[]>(
  'TableColumnCollection',
  {},
  { items: (names) => names.map((name) => TableColumn.of(name)) },
);

const TableColumn = new ApiType<string>(
  'TableColumn',
  { name: readable('1.1', (name) => name) },
  { id: (name) => name },
);
