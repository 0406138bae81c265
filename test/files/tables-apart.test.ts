import { tablesApart } from '../../src/files/read/tables-apart';
import { parseArea } from '../../src/sheets/address';

const apart = (text, ranges) =>
  tablesApart(
    {
      name: 'Data',
      grid: { rows: text.split('\n').map((line) => line.split(',')), top: 1, left: 1, source: 'sheet' },
    },
    ranges.map((range, at) => ({
      name: `T${at}`,
      area: parseArea(range),
      hasHeadings: true,
      hasTotals: at === 1,
    })),
  ).map(({ name, grid }) => `${name} ${grid.top},${grid.left}: ${grid.rows.flat().filter(Boolean).join('')}`);

test.each([
  ['title\na,b,,e,f\nc,d,,g,h\n,,,sum,9', ['A2:B3', 'D2:E4'], ['T0 2,1: abcd', 'T1 2,4: efgh']],
  ['a,b\nc,d\n\ne,f', ['A1:B2'], ['Data 1,1: abcd', 'Data (other cells) 4,1: ef']],
  ['a,b\nc,d\ne,f', ['A1:B2'], ['Data 1,1: abcdef']],
  ['e,f\n\na,b\nc,d', ['A3:B4'], ['Data 1,1: efabcd']],
])('the sheet %j with tables at %j', (text, ranges, tables) => expect(apart(text, ranges)).toEqual(tables));
