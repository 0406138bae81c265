/** The names of items and lines that the tables share, before any table has a role. */
import { holdsNumbers } from '../columns';
import { textOf } from '../grid';
import type { HeadedColumn } from '../layout/columns';
import { looseKey } from '../merge/spellings';
import { ITEM, LINE } from '../read/columns';
import type { Pairing } from '../read/evidence';
import { isTellingName, type ColumnProfile } from '../read/profile';
import type { Table } from '../read/table';
import { isEachOnce, lines } from '../roles/lines';
import { DATE, QUANTITY } from '../roles/shared';
import { namesOthers, OTHERS } from './relevance';

const DATED = { quantity: QUANTITY, date: { ...DATE, lastWords: 'period, month' } };
const NAMING = { item: ITEM, line: LINE };
/** A list of items that is longer has its families in its first rows too. */
const ROWS_LABELLED = 5000;
/** These head a line's own name as well as an item's. */
export const BARE = /^(name|desc|code|id|n[or])/i;
const DESCRIBES = /d[eé]s[ci]|bezeichnung/i;

export function namesUnder({ grid, headings }: Table, { index }: HeadedColumn, most = Infinity): string[] {
  return grid.rows.slice(headings.at + 1, most).flatMap((cells) => textOf(cells[index]) || []);
}

export const keysOf = (names: string[]): Set<string> => new Set([...new Set(names)].map(looseKey));

/** A code under a loose heading beats a description, if other tables go by the code. */
export function itemPairing(table: Table): Pairing | undefined {
  const { chosen, all } = table.match(NAMING);
  const best = chosen.find(({ key }) => key === 'item');
  const hasFigures = table.headings.all.some(({ key }) => holdsNumbers(key));
  if (!best || (best.isShared && hasFigures) || best.basis === 'told' || !DESCRIBES.test(best.column.heading))
    return best;
  return all.find(({ key, isShared, basis }) => key === 'item' && isShared && basis !== 'values') ?? best;
}

/** The column that names its items: by its heading, or in a table of figures the first of words. */
export function itemColumnOf(table: Table): HeadedColumn | undefined {
  const [item, { line }] = [itemPairing(table)?.column, table.headingsFor(NAMING).columns];
  const { all } = table.headings;
  if (item ?? line ?? !all.some(({ key }) => holdsNumbers(key))) return item;
  return all.find(
    (column) =>
      !column.key &&
      column.readAs === undefined &&
      !namesOthers(column.heading) &&
      table.profileOf(column).kinds.includes('text'),
  );
}

/**
 * Quantities by date that name no item are of whatever another table lists under the same heading, unless that is a
 * customer or a place.
 */
function foreignKeyOf(table: Table, tables: Table[]): [Table, HeadedColumn][] {
  const { chosen } = table.match(DATED);
  if (chosen.length < 2) return [];
  const keys = table.headings.all.flatMap((column): [Table, HeadedColumn][][] => {
    const listOf = ({ headings: { all } }: Table): boolean => all[0]?.heading === column.heading;
    const list = tables.find((other) => other !== table && listOf(other) && !other.isNamed(OTHERS));
    const first = list?.headings.all[0];
    const isKey =
      list &&
      first &&
      (!column.key || column.trait === 'weak') &&
      isEachOnce(list, first) &&
      !table.profileOf(column).kinds.includes('date');
    return isKey
      ? [
          [
            [table, column],
            [list, first],
          ],
        ]
      : [];
  });
  return keys.length === 1 ? keys.flat() : [];
}

export class SharedNames {
  private readonly tables = { item: new Map<string, Set<Table>>(), line: new Map<string, Set<Table>>() };
  private readonly labels = new Set<string>();

  constructor(tables: Table[]) {
    for (const table of tables) {
      const { all } = table.headings;
      const [item, { line }] = [itemColumnOf(table), table.headingsFor(NAMING).columns];
      const isOfLines =
        line &&
        (table.isNamed(lines.hints) ||
          (table.sample.length > 2 && table.profileOf(line).values.length === table.sample.length));
      for (const column of all) {
        const isItem =
          (column === item || column.key === 'item' || column.key === 'family') &&
          !(isOfLines && BARE.test(column.heading));
        const names = isItem ? 'item' : column === line || column.key === 'line' ? 'line' : undefined;
        if (names) this.add(names, table, column);
        else if (item && table.profileOf(column).kinds.includes('text'))
          for (const key of keysOf(namesUnder(table, column, ROWS_LABELLED))) this.labels.add(key);
      }
    }
    for (const table of tables.filter((each) => !itemPairing(each)))
      for (const [owner, column] of foreignKeyOf(table, tables)) this.add('item', owner, column);
    for (const table of tables) table.meet((own, profile, names) => this.sharer(own, profile, names));
  }

  readonly isItem = (name: string): boolean => name !== '' && this.tables.item.has(looseKey(name));
  /** A table is no witness to its own names. */
  isItemBeside(own: Table, name: string): boolean {
    const tables = this.tables.item.get(looseKey(name));
    return name !== '' && tables !== undefined && tables.size > Number(tables.has(own));
  }

  readonly isLine = (name: string): boolean => name !== '' && this.tables.line.has(looseKey(name));
  readonly isLabel = (name: string): boolean => this.isItem(name) || this.labels.has(looseKey(name));

  private add(names: 'item' | 'line', table: Table, column: HeadedColumn): void {
    const known = this.tables[names];
    for (const key of keysOf(namesUnder(table, column)))
      known.set(key, (known.get(key) ?? new Set()).add(table));
  }

  private sharer(own: Table, { values }: ColumnProfile, names: 'item' | 'line'): string | undefined {
    if (!values.some(isTellingName)) return undefined;
    const others = values.flatMap(
      (text) => [...(this.tables[names].get(looseKey(text)) ?? [])].find((table) => table !== own) ?? [],
    );
    return 2 * others.length > values.length ? others[0]?.name : undefined;
  }
}
