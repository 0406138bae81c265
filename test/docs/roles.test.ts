import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { READERS } from '../../src/tables/records';
import { ALL_ROLES, ROLE } from '../../src/tables/roles';
import { meaningsOf } from '../../src/tables/roles/meanings';

const read = (page) => readFileSync(join(__dirname, '../../docs', page), 'utf8');

/** The rows of the table under a heading, without their links. */
function rowsUnder(heading) {
  const section = read('plant-tables.md').split(`# ${heading}\n`)[1].split('\n#')[0];
  return section.replace(/\[([^\]]+)\]\([^)]+\)/g, '$1').match(/^\| `.*/gm);
}

/** The item table's figures have a page of their own. */
function rowOf({ name, about, columns }) {
  const own = Object.values(columns).map(({ label, isUnused }) => (isUnused ? `*${label}*` : label));
  const figures = meaningsOf(name)
    .slice(own.length)
    .map(({ meaning }) => meaning);
  const all = [...own, ...(name === 'items' ? ['and the figures of an item table'] : figures)];
  return `| \`${name}\` | ${about} | ${all.join(', ')} |`;
}

const isUsed = ({ name }) => name === 'items' || name in READERS;

test.each([
  ['Roles', ALL_ROLES.filter(isUsed)],
  ['Roles that are set aside', ALL_ROLES.filter((role) => !isUsed(role))],
])('the table under "%s" has each role as it is declared', (heading, roles) => {
  expect(rowsUnder(heading).sort()).toEqual(roles.map(rowOf).sort());
});

test('the manual names every figure of an item table', () => {
  const pages = read('item-tables.md') + read('safety-stock.md');
  const figures = meaningsOf('items').slice(Object.keys(ROLE.items.columns).length);
  expect(figures.map(({ meaning }) => meaning).filter((meaning) => !pages.includes(meaning))).toEqual([]);
});
