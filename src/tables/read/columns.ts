/** The columns that a role declares, and the headings that name them. */
import { isBulk } from '../../plant/measures';
import type { ColumnKey } from '../columns';
import { readCellUnit } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import { plain } from '../words/dictionary';

export interface RoleColumn {
  /** Our heading for it, which a correction may use. */
  label: string;
  /** The meaning that it is shown with, where it is a vaguer name for another column. */
  shownAs?: string;
  /** Its headings in all languages, best first, separated by commas. Case, spacing and brackets do not matter. */
  words?: string;
  /** A heading that an item table would read as this counts too, after those. */
  key?: ColumnKey;
  /** Headings that serve where there is none of those, perhaps with a digit after them. */
  lastWords?: string;
  /** Whether one of its `words` may be part of a longer heading, as in "Customer Required Qty". */
  takesParts?: boolean;
  /** Words that make such a heading something else. */
  unless?: string;
  /** Figures show the table's decimal mark, and dates whether its days or months come first. */
  isFigure?: boolean;
  isDate?: boolean;
  isTime?: boolean;
  isFlag?: boolean;
  /** Of a changeover. Any heading with a word for that side may be it. */
  side?: 'from' | 'to';
  /** It holds names that other tables have too, by which it can be told. */
  names?: 'item' | 'line';
  /** Those that a correction may give it, such as "minutes". */
  units?: readonly string[];
  /** The reader of the records finds it by itself, so the match only names it. */
  isFound?: boolean;
  /** It is recognised and named, and no plan uses it. */
  isUnused?: boolean;
}

export type RoleColumns<Key extends string = string> = Record<Key, RoleColumn>;

export const ITEM: RoleColumn = {
  label: 'Item',
  key: 'item',
  names: 'item',
  lastWords:
    'style, grade, model, recipe, variety, flavour, flavor, finished good, fg, sorte, modell, modelo, modele, item, sku, product, référence, referencia',
};
export const LINE: RoleColumn = { label: 'Line', key: 'line', names: 'line' };

export const UNIT: RoleColumn = {
  label: 'Unit of measure',
  isFound: true,
  words:
    'uom, unit, um, sales unit, base unit of measure, einheit, me, mengeneinheit, unidad, unidad de medida, unité, unidade',
};

export const QUANTITY_WORDS =
  'quantity, qty, units, volume, menge, anzahl, stückzahl, cantidad, unidades, quantité, qté, quantidade, qtd';
export const DATE_WORDS = 'date, datum, fecha, data';
export const PACKS = ['units', 'kg', 'tonnes', 'litres', 'cases', 'pallets'];

/** What stands in brackets, which is where a heading names its unit. */
export const ASIDE = /[([]([^)\]]*)[)\]]?/;
/** Ranks from here on are of the item table's names for it, and from twice this of its last words. */
export const AFTER_WORDS = 1000;

export const squeeze = (text: string): string => plain(text).replace(/[^\p{L}\d]/gu, '');

const listed = new Map<string, Map<string, number>>();

/** Each phrase of a list without its spaces, with its first place there. */
export function placesIn(list = ''): Map<string, number> {
  let places = listed.get(list);
  if (!places) {
    const phrases = list.split(',').map((phrase, place) => [squeeze(phrase), place] as const);
    listed.set(list, (places = new Map(phrases.reverse().filter(([phrase]) => phrase))));
  }
  return places;
}

const spellings = new Map<string, [whole: string, withoutUnit: string]>();
const MOST_REMEMBERED = 5000;

function spellingsOf(heading: string): [string, string] {
  let known = spellings.get(heading);
  if (!known) {
    if (spellings.size > MOST_REMEMBERED) spellings.clear();
    const text = heading.replace(ASIDE, '');
    spellings.set(heading, (known = [squeeze(text), squeeze(withoutUnit(text))]));
  }
  return known;
}

/** Lower is a better name for the column, and `Infinity` is none. */
export function rankOf(
  column: RoleColumn,
  { heading, readAs, key, rank }: Pick<HeadedColumn, 'heading' | 'readAs' | 'key' | 'rank'>,
): number {
  const [whole, bare] = spellingsOf(readAs ?? heading);
  const placeOf = (text: string): number | undefined =>
    placesIn(column.label).has(text) ? -1 : placesIn(column.words).get(text);
  const place = placeOf(whole) ?? (column.isFigure ? placeOf(bare) : undefined);
  const isKey = key !== undefined && key === column.key;
  const last = placesIn(column.lastWords).get(whole.replace(/(?<=\D)\d$/, ''));
  if (place !== undefined) return place + 1;
  if (isKey) return AFTER_WORDS + Math.max(0, rank);
  return last === undefined ? Infinity : 2 * AFTER_WORDS + last;
}

const ENDS_IN_A_WORD = /^(.{2,40}?)[\s_]+(?:in[\s_])?(\p{L}+)$/u;

/** "qty_cases" is a quantity. */
function withoutUnit(heading: string): string {
  const [, name, last] = ENDS_IN_A_WORD.exec(heading.trim()) ?? [];
  return name && last && readCellUnit('onHand', last)?.measure ? name : heading;
}

/** The unit in a heading's brackets, or else a weight or a volume at its end, as in "qty_tonnes". */
export function countingIn(heading: string): ReturnType<typeof readCellUnit> {
  const last = ENDS_IN_A_WORD.exec(heading.trim())?.[2] ?? '';
  const ending = last.length > 1 ? readCellUnit('onHand', last) : undefined;
  return (
    readCellUnit('onHand', ASIDE.exec(heading)?.[1] ?? '') ?? (isBulk(ending?.measure) ? ending : undefined)
  );
}
