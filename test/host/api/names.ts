import { fail } from '../errors';
import { checkDefinedName } from '../workbook/formulas';
import { addressOf, sameName } from '../workbook/sheets';
import type { DefinedName, Sheet } from '../workbook/state';
import { formula, rangeOrText, text } from './checks';
import { ApiType, method, readable } from './define';

export const NamedItemCollection = new ApiType<Sheet>(
  'NamedItemCollection',
  {
    add: method('1.4', 'sheet', [text(), rangeOrText], ({ names }, [name, reference], scope) => {
      checkDefinedName(name);
      if (names.some((other) => sameName(other.name, name)))
        fail('ItemAlreadyExists', `"${name}" is in use.`);
      const meaning =
        typeof reference === 'string' ? formula(reference, scope) : `=${addressOf(reference, '$')}`;
      const item = { name, formula: meaning };
      names.push(item);
      return NamedItem.of(item);
    }),
  },
  { items: ({ names }) => names.map((item) => NamedItem.of(item)) },
);

const NamedItem = new ApiType<DefinedName>('NamedItem', {
  name: readable('1.1', (item) => item.name),
  formula: readable('1.7', (item) => item.formula),
});
