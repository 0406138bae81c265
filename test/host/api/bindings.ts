import { fail, invalid } from '../errors';
import { formatArea, parseArea } from '../workbook/area';
import { findSheet, locate } from '../workbook/sheets';
import type { Binding as State, Workbook } from '../workbook/state';
import { oneOf, rangeOrText, text } from './checks';
import { ApiType, method, readable } from './define';
import { Range } from './range';

const find = (workbook: Workbook, id: string) => workbook.bindings.find((binding) => binding.id === id);

function remove(workbook: Workbook, id: string): void {
  workbook.bindings = workbook.bindings.filter((binding) => binding.id !== id);
}

export const BindingCollection = new ApiType<Workbook>(
  'BindingCollection',
  {
    add: method('1.3', 'workbook', [rangeOrText, oneOf('Range'), text(255, 1)], (workbook, [where, , id]) => {
      if (typeof where === 'string' && !where.includes('!')) invalid('The address must include its sheet.');
      const { sheet, area } = typeof where === 'string' ? locate(workbook, where) : where;
      const binding = { id, sheetId: sheet.id, range: formatArea(area) };
      remove(workbook, id);
      workbook.bindings.push(binding);
      return Binding.of(binding);
    }),
    getItem: method('1.1', 'none', [text()], (workbook, [id]) =>
      Binding.of(find(workbook, id) ?? fail('ItemNotFound', `There is no binding "${id}".`)),
    ),
    getItemOrNullObject: method('1.4', 'none', [text()], (workbook, [id]) =>
      Binding.orNull(find(workbook, id)),
    ),
  },
  { items: (workbook) => workbook.bindings.map((binding) => Binding.of(binding)) },
);

const Binding = new ApiType<State>(
  'Binding',
  {
    id: readable('1.1', ({ id }) => id),
    getRange: method('1.1', 'none', [], ({ sheetId, range }, _, { workbook }) => {
      const sheet = findSheet(workbook, sheetId) ?? fail('InvalidBinding', 'The bound sheet was deleted.');
      return Range.of({ sheet, area: parseArea(range) });
    }),
    delete: method('1.3', 'workbook', [], ({ id }, _, { workbook }) => remove(workbook, id)),
  },
  { id: ({ id }) => id },
);
