/** Which of a table's columns are those that a role declares. Each pairing has a weight and a reason. */
import { holdsNumbers } from '../columns';
import { readHeading } from '../headings/headings';
import { wordsOf } from '../holidays/words';
import { DATE_FORMS, type DateForm, type HeadedColumn } from '../layout/columns';
import { unitNamed } from '../layout/dates';
import { sidesIn } from '../words/dictionary';
import { AFTER_WORDS, ASIDE, placesIn, rankOf, type RoleColumn, type RoleColumns } from './columns';
import { KIND_WORDS, type CellKind, type ColumnProfile } from './profile';

/**
 * What speaks for a pairing, and its weight. A heading that is ours beats one of which ours is a part, and both beat
 * a heading whose cells say otherwise.
 */
export const WEIGHT = {
  told: 200,
  name: 100,
  prefixed: 95,
  key: 90,
  part: 55,
  last: 45,
  values: 40,
  misfit: 30,
  cells: 20,
};
export type Basis = keyof typeof WEIGHT;
/** For values that another table has too. It lifts a last word over a part, and nothing over a name. */
const FOR_SHARED_VALUES = 12;

export interface Evidence {
  basis: Basis;
  weight: number;
  why: string;
  /** Whether another table has its names. */
  isShared?: boolean;
}

export interface Pairing<Key extends string = string> extends Evidence {
  key: Key;
  column: HeadedColumn;
}

/** What is known of a table's cells. */
export interface Profiler {
  profileOf(column: HeadedColumn): ColumnProfile;
  /** Another table that has most of the column's values as its items, or as its lines. */
  sharedWith(column: HeadedColumn, names: 'item' | 'line'): string | undefined;
}

/** Beside a word for a quantity or a date, these make a heading something else. */
const OTHER_FIGURE =
  'price, cost, value, amount, revenue, weight, min, max, minimum, maximum, per, pct, percent, rate, avg, average, size, days, life, id, no, number, ratio, safety, multiple, variance, tolerance, ytd, preis, wert, precio, prix, valor';
const OTHER_DATE =
  'actual, created, creation, entered, entry, payment, invoice, last, old, original, is, status';
/** All that may stand beside a word for an item or a line. */
const BESIDE_A_NAME =
  'id, code, no, nr, num, number, name, key, ref, customer, cust, order, sales, so, po, our, finished, fg, required, assigned, planned, production, prod, mfg, target, output';
const LONGEST_PHRASE = 4;
/** As in "SO: Ship By" and "Orders.Qty". */
const PREFIX = /^[^:]{1,30}:\s*(?=\S)|^\p{L}{3,30}\.(?=\p{L}{2})/u;

export function kindOf({ isFigure, isDate, isTime, isFlag }: RoleColumn): CellKind | undefined {
  return isTime ? 'time' : isDate ? 'date' : isFigure ? 'figure' : isFlag ? 'flag' : undefined;
}

/** What a column of plain numbers counts, by the correction or the heading. */
function dateFormOf({ heading, readAs }: HeadedColumn, { kinds }: ColumnProfile): DateForm | undefined {
  const told = DATE_FORMS.find((form) => form === ASIDE.exec(readAs ?? '')?.[1]?.toLowerCase());
  if (told || kinds.includes('date') || kinds.includes('time') || !kinds.includes('figure')) return told;
  const words = wordsOf(heading).split(' ');
  if (words.some((word) => /^(hours?|hrs?|stunden?|horas?|heures?)$/.test(word))) return 'hour number';
  if (words.some((word) => /^(minutes?|mins?|minuten|minutos?)$/.test(word))) return 'minute number';
  const unit = words.map((word) => (word.length > 1 ? unitNamed(word) : undefined)).find(Boolean);
  return unit === 'week' ? 'week number' : unit === 'day' ? 'day number' : undefined;
}

/** Nothing is known against a column that is empty. */
export function cellsFit(declared: RoleColumn, column: HeadedColumn, profile: ColumnProfile): boolean {
  const [kind, { kinds, values }] = [kindOf(declared), profile];
  if (!kind || values.length === 0 || kinds.includes(kind)) return true;
  if (kind === 'date') return dateFormOf(column, profile) !== undefined;
  if (kind === 'time') return kinds.includes('figure') && !kinds.includes('date');
  // A figure that only adjusts another, such as Blocked, may be a mark.
  return kind === 'figure' && !declared.takesParts && kinds.includes('flag');
}

/** The longest of the column's phrases within the heading, unless the other words make it something else. */
function partOf(declared: RoleColumn, heading: string): string | undefined {
  const words = wordsOf(heading.replace(ASIDE, ''))
    .replace(/(?<=\p{L}{2})qty$/u, ' qty')
    .split(' ');
  const isName = kindOf(declared) === undefined;
  const fitsBeside = (word: string): boolean =>
    !placesIn(declared.unless).has(word) &&
    (isName
      ? placesIn(BESIDE_A_NAME).has(word)
      : declared.label.split(' ').includes(word) ||
        !placesIn(declared.isFigure ? OTHER_FIGURE : OTHER_DATE).has(word));
  for (let length = Math.min(LONGEST_PHRASE, words.length - 1); length > 0; length--) {
    for (let first = 0; first + length <= words.length; first++) {
      const phrase = words.slice(first, first + length);
      const isOurs =
        [declared.label, declared.words].some((list) => placesIn(list).has(phrase.join(''))) ||
        (declared.names && !phrase.every(fitsBeside) && readHeading(phrase.join(' ')).key === declared.key);
      if (isOurs && words.every((word, at) => (at >= first && at < first + length) || fitsBeside(word)))
        return phrase.join(' ');
    }
  }
  return undefined;
}

/** What the heading alone says. */
export function headingEvidence(declared: RoleColumn, column: HeadedColumn): Evidence | undefined {
  const found = (basis: Basis, why: string, more = 0): Evidence => ({
    basis,
    weight: WEIGHT[basis] + more,
    why,
  });
  const rank = rankOf(declared, column);
  // Among names of one kind, the one that is listed first is a little better.
  const order = -(rank % AFTER_WORDS) / AFTER_WORDS;
  if (column.readAs !== undefined)
    return rank < Infinity ? found('told', 'You said so.', -rank / AFTER_WORDS) : undefined;
  if (rank < 2 * AFTER_WORDS)
    return found(rank < AFTER_WORDS ? 'name' : 'key', 'Its heading says so.', order);

  const rest = column.heading.replace(PREFIX, '');
  const restRank =
    rest === column.heading ? Infinity : rankOf(declared, { ...readHeading(rest), heading: rest });
  if (restRank < 2 * AFTER_WORDS)
    return found('prefixed', `Its heading ends in "${rest}".`, -restRank / AFTER_WORDS);
  const part = (declared.takesParts ?? declared.names) && partOf(declared, rest);
  if (part)
    return found('part', `Its heading has "${part}" in it.`, part.split(' ').length - rest.length / 1000);
  return Math.min(rank, restRank) < Infinity
    ? found('last', 'Its heading can mean that, and no other says it better.', order || 0)
    : undefined;
}

/** "prev_zq" is a From, whatever it is of, if it holds names. */
function sideEvidence({ side }: RoleColumn, column: HeadedColumn, profiler: Profiler): Evidence | undefined {
  if (
    !side ||
    column.readAs !== undefined ||
    holdsNumbers(column.key) ||
    sidesIn(column.heading).join() !== side
  )
    return undefined;
  return profiler.profileOf(column).kinds.includes('text')
    ? { basis: 'last', weight: WEIGHT.last, why: 'Its heading can mean that, and it holds names.' }
    : undefined;
}

function evidenceFor(declared: RoleColumn, column: HeadedColumn, profiler: Profiler): Evidence | undefined {
  const named = headingEvidence(declared, column) ?? sideEvidence(declared, column, profiler);
  if (column.readAs !== undefined || !(named ?? declared.names)) return named;
  const profile = profiler.profileOf(column);
  const other = declared.names && profiler.sharedWith(column, declared.names);
  if (other) {
    const shared = `"${other}" has its ${declared.names}s too.`;
    return named
      ? {
          ...named,
          weight: named.weight + (named.weight < WEIGHT.part ? FOR_SHARED_VALUES : 1),
          why: `${named.why} ${shared}`,
          isShared: true,
        }
      : { basis: 'values', weight: WEIGHT.values, why: shared, isShared: true };
  }
  // A date that is filled in serves better than one that is well named.
  if (named && declared.isDate && profile.values.length === 0)
    return { ...named, weight: WEIGHT.misfit + named.weight / WEIGHT.told };
  if (!named || cellsFit(declared, column, profile)) return named;
  // A bad cell or two under the right heading get a question of their own.
  const isPlain =
    named.weight > WEIGHT.name - 0.0001 ||
    (named.weight > WEIGHT.part + LONGEST_PHRASE && profile.values.length < 3);
  const holds = KIND_WORDS[profile.kinds[0] ?? 'text'];
  return isPlain
    ? { basis: 'misfit', weight: WEIGHT.misfit, why: `Its heading says so, but it holds ${holds}.` }
    : undefined;
}

/** Every pairing for which something speaks, the weightiest first. */
export function pairingsOf<Key extends string>(
  declared: RoleColumns<Key>,
  columns: HeadedColumn[],
  profiler: Profiler,
): Pairing<Key>[] {
  const single = columns.filter(({ history }) => !history);
  const pairings = (Object.keys(declared) as Key[]).flatMap((key) =>
    single.flatMap((column) => {
      const evidence = evidenceFor(declared[key], column, profiler);
      if (!evidence) return [];
      if (declared[key].isDate) column.dates ??= dateFormOf(column, profiler.profileOf(column));
      return { ...evidence, key, column };
    }),
  );
  return pairings.sort((one, other) => other.weight - one.weight);
}

/** Each heading serves one column, and each column has one heading. */
export function choosePairings<Key extends string>(pairings: Pairing<Key>[]): Pairing<Key>[] {
  const chosen: Pairing<Key>[] = [];
  for (const pairing of pairings)
    if (!chosen.some(({ key, column }) => key === pairing.key || column === pairing.column))
      chosen.push(pairing);
  return chosen;
}
