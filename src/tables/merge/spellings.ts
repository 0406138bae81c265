/** Finds an item under another spelling: by its other name, without its spaces, or without the zeros that a spreadsheet drops. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import type { Records } from '../records/records';
import type { Found } from '../settle';
import { isTellingName } from '../read/profile';

const OTHER_GOODS =
  /material|component|komponente|composant|ingredient|\braw\b|resin|rohstoff|materia|matiere|packaging|parent|substitut|successor|replace/;

/** Whether a column beside the item's own names what it is made from, or another item. */
export function isOfOtherGoods({ heading }: HeadedColumn, own?: HeadedColumn): boolean {
  const [word] = OTHER_GOODS.exec(wordsOf(heading)) ?? [];
  return word !== undefined && !wordsOf(own?.heading ?? '').includes(word);
}

/** Without the apostrophe that keeps a printed name such as -18C from being run as a formula. */
export const unguarded = (name: string): string =>
  name.replace(/(^|[;\t\r\n][\s"]*)'(?=[\s"]*[=+\-@])/g, '$1');

export function looseKey(name: string): string {
  return nameKey(unguarded(name))
    .replaceAll(' ', '')
    .replace(/^0*(\d+)(\.0)?$/, '$1');
}

export class Spellings {
  private readonly exact = new Set<string>();
  /** Nothing where two items are spelt so alike. */
  private readonly loose = new Map<string, string | undefined>();
  private readonly found = new Map<string, string | undefined>();

  private readonly otherNames = new Map<string, string | undefined>();

  /** `otherNames` has pairs of another name and the one that it stands for. */
  constructor(names: string[], otherNames: (readonly [string, string])[] = []) {
    for (const name of names.filter(Boolean)) {
      if (this.exact.has(nameKey(name))) continue;
      this.exact.add(nameKey(name));
      this.loose.set(looseKey(name), this.loose.has(looseKey(name)) ? undefined : name);
    }
    for (const [other, name] of otherNames) {
      const key = looseKey(other);
      if (this.loose.has(key)) continue;
      const isShared = this.otherNames.has(key) && this.otherNames.get(key) !== name;
      this.otherNames.set(key, isShared ? undefined : name);
    }
  }

  /** A spelling that has the `nameKey` of the item that is meant, if one is. */
  of(name: string): string | undefined {
    if (!this.found.has(name))
      this.found.set(
        name,
        this.exact.has(nameKey(name))
          ? name
          : (this.loose.get(looseKey(name)) ?? this.otherNames.get(looseKey(name))),
      );
    return this.found.get(name);
  }

  /** Gives every record that names an item the item table's spelling. */
  respell(records: Partial<Records>, findings: Findings): void {
    const said = new Set<string>();
    for (const record of (Object.values(records) as unknown[][]).flat()) {
      if (!namesItem(record)) continue;
      const name = this.of(record.item) ?? record.item;
      if (name === record.item) continue;
      const how =
        looseKey(name) === looseKey(record.item)
          ? 'without spaces and leading zeros'
          : 'by the items’ other names';
      if (!said.has(how))
        findings.say(`Names in "${record.table}" are matched ${how}: "${record.item}" is "${name}".`);
      said.add(how);
      record.item = name;
    }
  }
}

/** Of an item table's items, by their codes and their names. `more` are known beside them. */
export function itemSpellings(
  { cells: { layout, rows }, texts: { item } }: Found,
  more: string[] = [],
): Spellings {
  const textsAt = (index = -1): string[] => rows.map(({ cells }) => textOf(cells[index]));
  const names = textsAt(item?.index);
  const others = layout.columns
    .filter(
      (column) => column.key === 'item' && column.index !== item?.index && !isOfOtherGoods(column, item),
    )
    .flatMap(({ index }) => textsAt(index).map((other, row) => [other, names[row] ?? ''] as const))
    // A row's number is no name.
    .filter(([other, name]) => name && isTellingName(other));
  return new Spellings([...names, ...more], others);
}

function namesItem(record: unknown): record is { item: string; table: string } {
  return typeof record === 'object' && record !== null && 'item' in record && typeof record.item === 'string';
}
