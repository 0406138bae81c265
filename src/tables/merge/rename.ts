/** Gives every record the plant's own name for its item and its line, by whatever key its table uses. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import type { HeadedColumn } from '../layout/columns';
import type { Table } from '../read/table';
import type { RoleName } from '../reading';
import type { Records } from '../records/records';
import type { Found } from '../settle';
import type { Role } from '../roles/role';
import { Keys, spellMatch, type Key, type Listing } from './keys';
import { lineNamesIn, namesIn } from './rows';
import { isOfOtherGoods, itemSpellings, Spellings } from './spellings';

export interface ReadTable {
  table: Table;
  role: Role;
  records: Partial<Records>;
  findings: Findings;
}

export interface PlantKeys {
  items: Keys;
  lines: Keys;
}

const OF_ITEMS: RoleName[] = ['routes', 'forecast', 'orders', 'stock', 'firm'];
const OF_LINES: RoleName[] = ['lines', 'routes', 'downtime', 'hours', 'firm'];
const ONE_ITEM = ['forecasts', 'histories', 'orders', 'stock', 'firm'] as const;
const ON_A_LINE = ['routes', 'lines', 'downtime', 'hours', 'firm'] as const;

/** In a table of lines, a bare Name or Code is the line's. */
const namesLine = ({ key }: HeadedColumn, role: RoleName): boolean =>
  key === 'line' || (key === 'item' && role === 'lines');

function listingOf({ table, role }: ReadTable, subject: 'item' | 'line'): Listing {
  const { at, all, columns } = table.headingsFor(role.columns);
  const others = all.filter((column) =>
    subject === 'item' ? column.key === 'item' : namesLine(column, role.name),
  );
  const subjects = [columns[subject] ?? [], others].flat();
  return { table, columns: all, rows: table.grid.rows.slice(at + 1), subjects };
}

/** A copy for each name that it stands for. What a table says of one by its own name comes before its group's. */
function renamed<Field extends 'item' | 'line', Each extends Record<Field, string>>(
  records: Each[],
  field: Field,
  key: Key,
): Each[] {
  const pairOf = ({ item = '', line = '', step = '' }: Partial<Record<string, unknown>>): string =>
    'item' in (records[0] ?? {}) && 'line' in (records[0] ?? {})
      ? nameKey([item, line, step].join('\0'))
      : '';
  const own = new Set(records.filter((record) => key.meant(record[field]).length === 0).map(pairOf));
  own.delete('');
  return records.flatMap((record) => {
    const names = key.meant(record[field]);
    if (names.length === 0) return [record];
    return names
      .map((name) => ({ ...record, [field]: name }))
      .filter((copy) => !key.isGroup || !own.has(pairOf(copy)));
  });
}

function renameItems({ table, records, findings }: ReadTable, keys: Keys, main: Listing): void {
  const say = (key: Key, names: string[]): void =>
    findings.say(`The items of ${table.title} are ${spellMatch(key, names)}.`);
  const routed = (records.routes ?? []).map(({ item }) => item);
  const group = keys.group(routed, (_, { key }) => key !== 'line');
  if (group) {
    say(group, routed);
    records.routes = renamed(records.routes ?? [], 'item', group);
  }

  // Demand and stock are of one item, and a material's stock is not that of what is made from it.
  const all = ONE_ITEM.flatMap((kind): { item: string }[] => records[kind] ?? []);
  const names = [...new Set(all.map(({ item }) => item))];
  const key = keys.column(
    names,
    (other, column) =>
      other !== table &&
      (column.key === 'item' || (other === main.table && column.key !== 'line')) &&
      !isOfOtherGoods(column, main.subjects[0]),
  );
  if (!key || key.isGroup) return;
  say(key, names);
  const meant = new Map(names.map((name) => [name, key.meant(name)[0] ?? name]));
  for (const record of all) record.item = meant.get(record.item) ?? record.item;
}

function renameLines({ table, records, findings }: ReadTable, key: Key | undefined): void {
  const names = linesOf(records);
  if (!key || !names.some((name) => key.meant(name).length > 0)) return;
  findings.say(`The lines of ${table.title} are ${spellMatch(key, names)}.`);
  for (const kind of ON_A_LINE) {
    const own: { line: string }[] | undefined = records[kind];
    if (own) Object.assign(records, { [kind]: renamed(own, 'line', key) });
  }
}

function linesOf(records: Partial<Records>): string[] {
  return [
    ...new Set(ON_A_LINE.flatMap((kind): { line: string }[] => records[kind] ?? []).map(({ line }) => line)),
  ];
}

function keysOfLines(listings: Listing[], names: string[]): Keys {
  const spellings = new Spellings(names);
  return new Keys(listings, (name) => spellings.of(name));
}

/** Lines keep the names that the item table gives them, or else the first table of routes. */
function joinLines(reads: ReadTable[], found: Found, findings: Findings): Keys {
  const listingsOf = (...roles: RoleName[]): Listing[] =>
    roles
      .flatMap((name) => reads.filter(({ role }) => role.name === name))
      .map((read) => listingOf(read, 'line'));
  const listed = reads.flatMap(({ records }) => records.lines ?? []);
  const ofGroups = keysOfLines(
    listingsOf('lines'),
    listed.map(({ line }) => line),
  );
  const groupsAmong = (names: string[]): Key | undefined =>
    ofGroups.column(names, (_, column) => !namesLine(column, 'lines'));

  const own = [...new Set(lineNamesIn(found))];
  const groups = found.settings.purpose === 'schedule' ? groupsAmong(own) : undefined;
  if (groups) {
    findings.say(`The lines of the item table are ${spellMatch(groups, own)}.`);
    for (const record of listed)
      record.groups = own.filter((name) => groups.meant(name).includes(record.line));
  }
  const known = own.flatMap((name) => (groups?.meant(name).length ? groups.meant(name) : name));
  const listings = listingsOf(...OF_LINES);
  for (const read of reads) {
    renameLines(read, groupsAmong(linesOf(read.records)));
    const keys = keysOfLines(listings, known);
    for (const kind of ON_A_LINE)
      for (const record of read.records[kind] ?? []) record.line = keys.spell(record.line) ?? record.line;
    renameLines(
      read,
      keys.column(linesOf(read.records), (_, { key }) => key === 'line' || key === 'item'),
    );
    if (read.records.routes ?? read.records.lines) known.push(...linesOf(read.records));
  }
  return keysOfLines(listings, known);
}

/** Returns the keys, for the changeovers. */
export function renameByKeys(reads: ReadTable[], found: Found, table: Table, findings: Findings): PlantKeys {
  const { cells, texts } = found;
  const main: Listing = {
    table,
    columns: cells.layout.columns,
    rows: cells.rows.map((row) => row.cells),
    subjects: texts.item ? [texts.item] : [],
  };
  const others = reads
    .filter(({ role }) => OF_ITEMS.includes(role.name))
    .map((read) => listingOf(read, 'item'));
  const spellings = itemSpellings(found);
  const items = new Keys([main, ...others], (name) => spellings.of(name), namesIn(found));
  for (const read of reads) renameItems(read, items, main);
  return { items, lines: joinLines(reads, found, findings) };
}
