import type { Measure } from '../../plant/measures';
import type { TimeUnit } from '../../plant/periods';

/** What a heading is about. `headings/names.ts` says which of these together name a column. */
export const IDEAS = [
  'item',
  'sku',
  'product',
  'part',
  'variety',
  'code',
  'number',
  'name',
  'description',
  'line',
  'machine',
  'family',
  'group',
  'date',
  'unitName',
  'setup',
  'order',
  'reorder',
  'fixed',
  'labour',
  'cost',
  'price',
  'priceUnit',
  'selling',
  'purchase',
  'value',
  'margin',
  'production',
  'capacity',
  'speed',
  'productivity',
  'rate',
  'run',
  'cycle',
  'time',
  'efficiency',
  'cavities',
  'demand',
  'sales',
  'holding',
  'storage',
  'interest',
  'stock',
  'onHand',
  'available',
  'stockEffect',
  'defect',
  'yield',
  'decay',
  'shrinkage',
  'waste',
  'life',
  'remaining',
  'customer',
  'lead',
  'deviation',
  'service',
  'fillRate',
  'safety',
  'cover',
  'rework',
  'release',
  'shortage',
  'min',
  'max',
  'limit',
  'batch',
  'multiple',
  'size',
  'level',
  'quantity',
  'current',
  'standard',
  'average',
  'actual',
  'latest',
  'total',
] as const;
export type Idea = (typeof IDEAS)[number];

export const SCALES = {
  cent: 0.01,
  dozen: 12,
  hundred: 100,
  thousand: 1e3,
  lakh: 1e5,
  million: 1e6,
  crore: 1e7,
};

/**
 * What a word means, in any language.
 * - `filler` changes nothing, and `within` says that a unit follows.
 * - `unclear` is a unit that cannot be converted, such as a shift.
 */
export type Term =
  | Idea
  | TimeUnit
  | Measure
  | keyof typeof SCALES
  | 'per'
  | 'half'
  | 'fortnight'
  | 'period'
  | 'working'
  | 'calendar'
  | 'money'
  | 'percent'
  | 'points'
  | 'fraction'
  | 'ppm'
  | 'filler'
  | 'within'
  | 'unclear';

/** Each list is separated by commas. Case, accents, spaces within a phrase and regular plurals do not matter. */
export interface Language {
  words: Partial<Record<Term, string>>;
  /** Words that say several things at once. */
  compounds: [words: string, ...terms: Term[]][];
  /** From January, each with its other spellings after slashes. The first three letters count too. */
  months: string;
  /** What a cell may say in place of a figure, and what marks a row as a sum. */
  cells: { instant: string; noLimit: string; nothing: string; total: string };
  /** The two sides of a changeover. */
  sides: { from: string; to: string };
}
