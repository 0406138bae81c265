/** Which of a table's headings are the columns that a role declares. */
import type { ColumnKey } from '../columns';
import { readCellUnit } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import { plain } from '../words/dictionary';

export interface RoleColumn {
  /** Our heading for it, which a setting may use. */
  label: string;
  /** Its headings in all languages, best first, separated by commas. Case, spacing and brackets do not matter. */
  words?: string;
  /** A heading that an item table would read as this counts too, after those. */
  key?: ColumnKey;
  /** Headings that serve where there is none of those, in plain letters, perhaps with a digit after them. */
  lastWords?: string;
  /** Figures show the table's decimal mark, and dates whether its days or months come first. */
  isFigure?: boolean;
  isDate?: boolean;
}

export type RoleColumns<Key extends string = string> = Record<Key, RoleColumn>;

export const ITEM: RoleColumn = {
  label: 'Item',
  key: 'item',
  lastWords:
    'style, grade, model, recipe, variety, flavour, flavor, finishedgood, fg, sorte, modell, modelo, modele, item, sku, product',
};
export const LINE: RoleColumn = { label: 'Line', key: 'line' };

export const QUANTITY_WORDS =
  'quantity, qty, units, volume, menge, anzahl, cantidad, quantité, qté, quantidade, qtd';
export const DATE_WORDS = 'date, datum, fecha, data';

/** What stands in brackets, which is where a heading names its unit. */
export const ASIDE = /[([]([^)\]]*)[)\]]?/;
const AFTER_WORDS = 1000;

const squeeze = (text: string): string => plain(text).replace(/[^\p{L}\d]/gu, '');
const phrases = new WeakMap<RoleColumn, string[]>();

/** Lower is a better name for the column, and `Infinity` is none. */
export function rankOf(column: RoleColumn, { heading, readAs, key, rank }: HeadedColumn): number {
  const known =
    phrases.get(column) ?? `${column.label},${column.words ?? ''}`.split(',').map(squeeze).filter(Boolean);
  phrases.set(column, known);
  const text = (readAs ?? heading).replace(ASIDE, '');
  let place = known.indexOf(squeeze(text));
  if (place < 0 && column.isFigure) place = known.indexOf(squeeze(withoutUnit(text)));
  const isKey = key !== undefined && key === column.key;
  if (readAs !== undefined) return place >= 0 || isKey ? -1 : Infinity;
  if (place >= 0) return place;
  if (isKey) return AFTER_WORDS + rank;
  const last = column.lastWords?.split(', ').indexOf(squeeze(text).replace(/(?<=\D)\d$/, '')) ?? -1;
  return last >= 0 ? 2 * AFTER_WORDS + last : Infinity;
}

/** "qty_cases" is a quantity. */
function withoutUnit(heading: string): string {
  const [, name, last] = /^(.{2,40}?)[\s_]+(?:in[\s_])?(\p{L}+)$/u.exec(heading.trim()) ?? [];
  return name && last && readCellUnit('onHand', last)?.measure ? name : heading;
}

/** Each heading serves one column, and columns choose in the order of their declaration. */
export function matchColumns<Key extends string>(
  declared: RoleColumns<Key>,
  headings: HeadedColumn[],
): Partial<Record<Key, HeadedColumn>> {
  const matched: Partial<Record<Key, HeadedColumn>> = {};
  const free = new Set(headings.filter(({ history }) => !history));
  for (const key of Object.keys(declared) as Key[]) {
    let least = Infinity;
    for (const heading of free) {
      const rank = rankOf(declared[key], heading);
      if (rank < least) [least, matched[key]] = [rank, heading];
    }
    const found = matched[key];
    if (found) free.delete(found);
  }
  return matched;
}
