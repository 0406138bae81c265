import { COLUMNS, type ColumnKey } from '../columns';
import { plural, type Measure } from '../../plant/measures';
import { YEAR } from '../words/split';
import { countingOf, fits, type Counting } from './figures';
import { NAMES, type Name, type Trait } from './names';
import { readingsOf, type TokenReading } from './word-meanings';
import { readPhrase, type Phrase, type Units } from './units';

/**
 * How a column's plain numbers are meant. A cell with its own percent sign is a percentage in any form.
 * - `amount`: as they stand.
 * - `points`: 2 is 2%. `share`: 0.02 is 2%.
 * - `percent`: one of those two, and `rate`: any of the three. The numbers have to show which.
 * - `yield`: the share that is good, as 98 or 0.98.
 */
export type Form = 'amount' | 'points' | 'share' | 'percent' | 'rate' | 'yield';

export interface Meaning extends Counting {
  key?: ColumnKey;
  form: Form;
  /** Lower is a better name for the column. */
  rank: number;
  trait?: Trait;
  /** What the heading would mean but for `unknown`. */
  perhaps?: ColumnKey;
  /** Words that nothing accounts for. With a key, they stand in brackets. */
  unknown?: string;
  /** The pack whose size the column gives. */
  pack?: Measure;
  /** It mentions a year, as "Demand 2026" does. */
  namesYear?: boolean;
}

const UNKNOWN: Meaning = { form: 'amount', rank: Infinity, scale: 1 };
const LONGEST = 120;
const KEYS = Object.keys(NAMES) as ColumnKey[];

/** Hours and minutes, as in "Setup time (hh:mm)". The cells then show their own unit. */
export const CLOCK_FORMAT = /\b(h+:mm?(:ss?)?|mm?:ss?)\b/i;

/** What a heading says, by its words and in whatever order, case or spacing. */
export function readHeading(heading: string): Meaning {
  const text = heading.slice(0, LONGEST).replace(CLOCK_FORMAT, '');
  // In SAP, the column that says how many units a price is for.
  if (/^\s*(per|pro)\s*$/i.test(text)) return { ...UNKNOWN, key: 'priceUnit', rank: 1 };
  const readings = readingsOf(text);
  const meanings = [...readings, ...readings.map(withAsidesUnread)].flatMap(
    (reading) => meaningOf(reading) ?? [],
  );
  const meaning =
    meanings.find(({ key, unknown }) => key && !unknown) ?? meanings.find(({ key }) => key) ?? meanings[0];
  return meaning ? { ...meaning, namesYear: text.search(YEAR) >= 0 } : UNKNOWN;
}

/** "Setup cost (labour)" is a setup cost with a remark. */
function withAsidesUnread({ tokens, letter }: TokenReading): TokenReading {
  const isRemark = (token: TokenReading['tokens'][number]): boolean =>
    token.isAside && readPhrase([token]).ideas.size > 0;
  return { letter, tokens: tokens.map((token) => (isRemark(token) ? { ...token, term: undefined } : token)) };
}

function meaningOf({ tokens, letter }: TokenReading): Meaning | undefined {
  const phrase = readPhrase(tokens);
  const { ideas, units } = phrase;
  for (const key of KEYS) {
    const { names, may } = NAMES[key];
    const isText = COLUMNS[key].holds === 'text';
    const matches = (name: Name): boolean =>
      name.ideas.every((idea) => ideas.has(idea)) &&
      [...ideas].every((idea) => name.ideas.includes(idea) || may.includes(idea)) &&
      (name.when?.(units) ?? true) &&
      (name.ideas.length > 0 || phrase.unknown.length === 0);
    const rank = names.findIndex(matches);
    if (rank < 0 || !fits(key, units, letter)) continue;

    const unknown = phrase.unknown.map(({ text }) => text).join(' ') || undefined;
    if (phrase.unknown.some(({ isAside }) => !isAside)) return { ...UNKNOWN, perhaps: key, unknown };
    if (isText) return { ...UNKNOWN, key, rank, trait: names[rank]?.trait, unit: units.time?.unit };
    return { key, rank, unknown, ...figuresOf(key, phrase, names[rank]?.trait) };
  }
  // It could be a quantity of anything.
  if (ideas.size === 1 && ideas.has('quantity') && phrase.unknown.length === 0)
    return { ...UNKNOWN, perhaps: 'demandRate' };
  return undefined;
}

function figuresOf(key: ColumnKey, { ideas, units }: Phrase, trait?: Trait): Omit<Meaning, 'rank'> {
  const counting = countingOf(key, units);
  if (COLUMNS[key].holds === 'goods' && ideas.has('value')) counting.money ??= 'value';
  if (key !== 'packUnits') return { ...counting, trait, form: formOf(key, units, trait) };
  const { each, measure } = units;
  return { ...counting, form: 'amount', pack: each?.measure ?? measure, measure: each && measure };
}

function formOf(key: ColumnKey, { form, measure, each, money }: Units, trait?: Trait): Form {
  if (trait === 'yield') return 'yield';
  if (form === 'points') return 'points';
  if (form === 'fraction' || form === 'ppm') return 'share';
  if (form === 'percent' || COLUMNS[key].holds === 'share') return 'percent';
  return trait === 'rate' && !(measure ?? each ?? money) ? 'rate' : 'amount';
}

/** What stands after the figure in a cell, such as "kg/day". Nothing if it is not a unit of that column. */
export function readCellUnit(key: ColumnKey, text: string): Counting | undefined {
  for (const { tokens, letter } of readingsOf(text.slice(0, LONGEST), true)) {
    const { ideas, units, unknown } = readPhrase(tokens);
    const isUnit = ideas.size + unknown.length === 0 && tokens.length > 0 && tokens.at(-1)?.term !== 'filler';
    if (isUnit && !units.form && !units.unclear && fits(key, units, letter)) return countingOf(key, units);
  }
  return undefined;
}

const FORM_WORDS: Partial<Record<Form, string>> = { percent: '%', points: '% points', share: 'fraction' };

/** Our own heading for a meaning, which `readHeading` reads back as it. */
export function headingFor({
  key,
  unit,
  form,
  measure,
  scale = 1,
  pack,
}: Partial<Meaning> & { key: ColumnKey }): string {
  const { label, time, holds } = COLUMNS[key];
  if (key === 'packUnits') return `${measure ? plural(measure) : 'Units'} per ${pack ?? 'pack'}`;
  const isEach = holds === 'moneyEach' || holds === 'timeEach';
  const each = isEach && scale < 1 ? `${Math.round(1 / scale)} ` : '';
  const details = [
    form && FORM_WORDS[form],
    /^100+$/.test(String(scale)) && `x${scale}`,
    unit && time?.kind === 'duration' && `${unit}s`,
    isEach ? (measure ?? each) && `per ${each}${measure ?? 'units'}` : measure && plural(measure),
    unit && time?.kind === 'rate' && `per ${unit}`,
  ].filter(Boolean);
  const name = form === 'yield' ? 'Yield' : form === 'rate' ? `${label} rate` : label;
  return details.length > 0 ? `${name} (${details.join(' ')})` : name;
}
