/** Whether a matrix has From down the side or across the top, by the labels around it. */
import { plain, sidesIn } from '../words/dictionary';

type Side = 'from' | 'to';

/** `unclear`: a lone To in the corner may head the column under it or the row beside it. */
export type Down = Side | 'unclear';

export interface Labels {
  corner: string;
  titles: string[];
  /** The cells over the row of names, and those before or at the head of the column of names. */
  above: string[];
  beside: string[];
}

const WHAT_CHANGES =
  /\b(?:items?|products?|family|families|sku|parts?|colou?r|grade|material|change|changing|changeover|over|artikel|produkt|familie|wechsel|producto|articulo|familia|produit|article|famille|produto)\b/g;
const DOWN = /[↓⬇▼]|\b(?:rows?|down|side|left|zeilen?|filas?|lignes?|linhas?)\b/;
const ACROSS = /[→➡►▶]|\b(?:columns?|cols?|across|top|spalten?|columnas?|colonnes?|colunas?)\b/;
const DIRECTION = new RegExp(`${DOWN.source}|${ACROSS.source}`, 'g');

const other = (side: Side): Side => (side === 'from' ? 'to' : 'from');

/** Of a label such as "From" or "Next product", which says nothing else. */
function sideOf(label: string): Side | undefined {
  const words = plain(label.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(WHAT_CHANGES, ' ')
    .match(/\p{L}+/gu);
  return words?.length === 1 ? sidesIn(words[0])[0] : undefined;
}

/** Of "From → To ↓" or "rows: to, columns: from". The one arrow in "From → To" says nothing. */
function spelledOut(text: string): Side | undefined {
  const directions = plain(text).match(DIRECTION) ?? [];
  const [[first], sides] = [directions, sidesIn(text)];
  if (!first || !sides[0] || directions.length !== sides.length) return undefined;
  if (sides.length === 1 && !sideOf(plain(text).replace(DIRECTION, ' '))) return undefined;
  return DOWN.test(first) ? sides[0] : other(sides[0]);
}

export function downTheSide({ corner, titles, above, beside }: Labels): Down {
  const across = above.map(sideOf).find(Boolean);
  return (
    [corner, ...titles].map(spelledOut).find(Boolean) ??
    (across && other(across)) ??
    beside.map(sideOf).find(Boolean) ??
    (sidesIn(corner).join() === 'to,from' ? 'to' : sideOf(corner) === 'to' ? 'unclear' : 'from')
  );
}
