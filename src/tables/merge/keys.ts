/** Any column whose values match serves as a key: a name beside a code, an order's number, a family, a type of machine. */
import { nameKey } from '../../model/names';
import { holdsNumbers } from '../columns';
import { textOf, type Cell } from '../grid';
import { wordsOf } from '../holidays/words';
import type { HeadedColumn } from '../layout/columns';
import type { Table } from '../read/table';
import { KEY } from '../roles/meanings';
import { isIgnore } from '../settings';
import { isOfOtherGoods, looseKey } from './spellings';

/** A table whose rows are each about an item, or each about a line. */
export interface Listing {
  table: Table;
  columns: HeadedColumn[];
  rows: Cell[][];
  /** The columns that may name what a row is about, the likeliest first. */
  subjects: HeadedColumn[];
}

export interface Key {
  /** None where a name is the beginning of codes. */
  source?: { table: Table; column: HeadedColumn };
  /** What a name stands for. Empty if the key lacks it. */
  meant(name: string): string[];
  /** Some name stands for several. */
  isGroup: boolean;
  /** As `"Name" of "Items"`. */
  title: string;
}

type KeyFilter = (table: Table, column: HeadedColumn) => boolean;

const IDENTIFIES = /\b(?:id|no|nr|num|number|code|ref|ean|gtin|upc|order|job|\w*nummer|codigo|numero)\b/;
const LONGEST_CODE = 60;

/** Figures match by chance. */
function holdsKeys({ key, history, readAs }: HeadedColumn): boolean {
  return !history && !holdsNumbers(key) && key !== 'date' && !isIgnore(readAs ?? '');
}

function mayBeNumbers({ key, heading, readAs }: HeadedColumn): boolean {
  return key !== undefined || readAs !== undefined || IDENTIFIES.test(wordsOf(heading));
}

/** "HD" and "HD-20" of "HD-20/B". */
function beginningsOf(code: string): string[] {
  const ends = [
    ...code.slice(0, LONGEST_CODE).matchAll(/(?<=[\p{L}\d])(?=[^\p{L}\d])|(?<=\p{L}{2})(?=\d)/gu),
  ];
  return ends.map(({ index }) => code.slice(0, index));
}

export class Keys {
  private readonly entries = new Map<HeadedColumn, Set<string>>();
  private beginnings?: Map<string, string[]>;

  /** `spell` gives a known name as it is to be spelt. `codes` may be named by their beginnings. */
  constructor(
    private readonly listings: Listing[],
    readonly spell: (name: string) => string | undefined,
    private readonly codes: string[] = [],
  ) {}

  /** Whether some key may have it. A bare number does not show that. */
  mayHave(name: string): boolean {
    if (!/\p{L}/u.test(name)) return false;
    const key = looseKey(name);
    return (
      this.codesBeginning(name).length > 0 ||
      this.listings.some((listing) =>
        listing.columns.some((column) => holdsKeys(column) && this.entriesOf(listing, column).has(key)),
      )
    );
  }

  /** The column that has the most of the names that are not known, if it has half of them. */
  column(names: string[], fits: KeyFilter = () => true): Key | undefined {
    const unknown = this.unknownAmong(names).map(looseKey);
    let best: { listing: Listing; column: HeadedColumn; subject: HeadedColumn; count: number } | undefined;
    for (const listing of unknown.length > 0 ? this.listings : [])
      for (const column of listing.columns.filter((each) => holdsKeys(each) && fits(listing.table, each))) {
        const entries = this.entriesOf(listing, column);
        const count = unknown.filter(
          (name) => entries.has(name) && (/\p{L}/u.test(name) || mayBeNumbers(column)),
        ).length;
        if (2 * count < unknown.length || count <= (best?.count ?? 0)) continue;
        const subject = this.subjectOf(listing);
        if (subject && subject.index !== column.index) best = { listing, column, subject, count };
      }
    if (!best) return undefined;

    const { listing, column, subject } = best;
    const [wanted, meant] = [new Set(unknown), new Map<string, Set<string>>()];
    const pairs = new Set(
      listing.rows.map((cells) => `${textOf(cells[column.index])}\0${textOf(cells[subject.index])}`),
    );
    for (const [value = '', name = ''] of [...pairs].map((pair) => pair.split('\0'))) {
      const key = looseKey(value);
      if (name && wanted.has(key))
        meant.set(key, (meant.get(key) ?? new Set<string>()).add(this.spell(name) ?? name));
    }
    return {
      source: { table: listing.table, column },
      meant: (name) => [...(meant.get(looseKey(name)) ?? [])],
      isGroup: [...meant.values()].some(({ size }) => size > 1),
      title: `"${column.heading}" of ${listing.table.title}`,
    };
  }

  /** A column, or else the beginnings of the codes, as a grade's name may be. */
  group(names: string[], fits?: KeyFilter): Key | undefined {
    const column = this.column(names, fits);
    if (column) return column;
    const unknown = this.unknownAmong(names);
    const begun = unknown.filter((name) => this.codesBeginning(name).length > 0);
    // One such name among known ones is more likely an item that is no longer made.
    const least = unknown.length < new Set(names).size ? 2 : 1;
    // Other codes of these grades speak for them too.
    const grades = new Set(begun.map(nameKey));
    const others = unknown.filter(
      (name) => ![name, ...beginningsOf(name)].some((each) => grades.has(nameKey(each))),
    );
    if (begun.length < least || begun.length < others.length) return undefined;
    const longer = (name: string): string[] =>
      begun.filter((other) => other.length > name.length && nameKey(other).startsWith(nameKey(name)));
    const meant = new Map(
      begun.map((name) => {
        const taken = new Set(longer(name).flatMap((other) => this.codesBeginning(other)));
        return [nameKey(name), this.codesBeginning(name).filter((code) => !taken.has(code))];
      }),
    );
    return {
      meant: (name) => meant.get(nameKey(name)) ?? [],
      isGroup: true,
      title: 'how the items’ names begin',
    };
  }

  private unknownAmong(names: string[]): string[] {
    return [...new Set(names)].filter((name) => name !== '' && this.spell(name) === undefined);
  }

  private codesBeginning(name: string): string[] {
    if (!this.beginnings) {
      this.beginnings = new Map();
      for (const code of new Set(this.codes))
        for (const key of beginningsOf(code).map(nameKey))
          if (!this.beginnings.get(key)?.push(code)) this.beginnings.set(key, [code]);
    }
    return this.beginnings.get(nameKey(name)) ?? [];
  }

  private entriesOf({ rows }: Listing, column: HeadedColumn): Set<string> {
    let entries = this.entries.get(column);
    if (!entries) {
      const texts = new Set(rows.map((cells) => textOf(cells[column.index])));
      this.entries.set(column, (entries = new Set([...texts].map(looseKey))));
    }
    return entries;
  }

  private subjectOf({ subjects, rows }: Listing): HeadedColumn | undefined {
    return subjects.find(
      (column, at) =>
        (at === 0 || !isOfOtherGoods(column, subjects[0])) &&
        rows.some((cells) => this.spell(textOf(cells[column.index])) !== undefined),
    );
  }
}

/** Shows the column as used, and gives an example of what it does. */
export function spellMatch({ source, meant, title }: Key, names: string[]): string {
  if (source && !source.table.foundAs.has(source.column.index))
    source.table.foundAs.set(source.column.index, KEY);
  const name = names.find((each) => meant(each).length > 0) ?? '';
  const [first, ...others] = meant(name);
  return `matched by ${title}: "${name}" is "${first}"${others.length > 0 ? ` and ${others.length} more` : ''}`;
}
