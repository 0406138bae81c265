import { COLUMN_KEYS, COLUMNS, type ColumnKey } from './columns';
import type { TimeUnit } from './periods';

/**
 * How a column's plain numbers are meant. A cell with its own percent sign is a percentage in any form.
 * - `amount`: as they stand.
 * - `points`: 2 is 2%. `share`: 0.02 is 2%.
 * - `percent`: one of those two, and `rate`: any of the three. The numbers have to show which.
 * - `yield`: the share that is good, as 98 or 0.98.
 */
export type Form = 'amount' | 'points' | 'share' | 'percent' | 'rate' | 'yield';

export interface Meaning {
  key?: ColumnKey;
  /** `unclear` is a unit that we cannot convert, such as "per shift" or "000s". */
  unit?: TimeUnit | 'unclear';
  form: Form;
  /** Lower is a better name for the column. 0 is its own label. */
  rank: number;
}

const ALIASES = COLUMN_KEYS.flatMap((key) =>
  [squeeze(COLUMNS[key].label.toLowerCase()), ...COLUMNS[key].aliases.split(' ')].map((alias, rank) => ({
    key,
    rank,
    name: squeeze(alias),
    mark: alias.at(-1),
  })),
).sort((first, second) => second.name.length - first.name.length);

const UNIT_WORDS: [TimeUnit, string][] = [
  ['year', 'yearly|years?|yrs?|annually|annual|annum|pery$|pera$|pa$'],
  ['quarter', 'quarterly|quarters?|qtr'],
  ['month', 'monthly|months?|mths?|permo$|mo$'],
  ['week', 'weekly|weeks?|wks?|perw$'],
  ['day', 'daily|days?|perd$'],
  ['hour', 'hourly|hours?|hrs?|perh$'],
  ['minute', 'minutes?|mins?$'],
  ['second', 'seconds?|secs?$|pers$'],
];
const ANY_UNIT = UNIT_WORDS.map(([, words]) => words).join('|');
const LEADING_UNIT = /^(yearly|annual|quarterly|monthly|weekly|daily|hourly)/;
const UNCLEAR = 'shifts?|fortnight(?:ly)?|thousands?|millions?|cents|ppm';
/** What may follow a name without making it the name of something else, as "date" or "variance" would. */
const QUALIFIER = new RegExp(
  `${ANY_UNIT}|${UNCLEAR}|percentage|percent|pct|points|fraction|share|ratio|period|perunit|per|units?|pieces?|pcs?|` +
    String.raw`quantity|qty|each|ea|kgs?|cases?|runs?|setup|batch|changeover|working|work|calendar|ofunitcost|ofcost|ofproduction|usd|eur|gbp|chf|in|a|\d+`,
  'gy',
);

function squeeze(text: string): string {
  return text.replace(/[^\p{L}\d]/gu, '');
}

/** What a heading says, whatever its case, spacing, underscores or bracketed units. */
export function readHeading(heading: string): Meaning {
  const text = heading
    .slice(0, 120)
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('%', ' percent ')
    .replaceAll('/', ' per ');
  const bracketed = text.match(/[([{][^)\]}]*/g)?.join(' ') ?? '';
  const outside = squeeze(text.replace(/[([{][^)\]}]*/g, ''));
  const lead = /^percent/.exec(outside)?.[0] ?? LEADING_UNIT.exec(outside)?.[0] ?? '';
  const rest = outside.slice(lead.length);

  for (const { key, rank, name, mark } of ALIASES) {
    if (!rest.startsWith(name)) continue;
    const after = rest.slice(name.length);
    if (after.replace(QUALIFIER, '') !== '') continue;
    const column = COLUMNS[key];
    const details = [lead, after, squeeze(bracketed)];
    const unit = unitIn(details, bracketed, column.time?.kind === 'duration');
    const form = formIn(details.join(' '), mark);
    // "Annual cost" is no unit cost, "Margin %" is no money, and a bare "Setup" could be a cost or a time.
    const isOtherThing = column.time ? mark === '/' && !unit : unit !== undefined && unit !== 'unclear';
    if (isOtherThing || (form !== 'amount' && !column.takesPercent)) continue;
    return { key, unit: key === 'item' || key === 'line' ? undefined : unit, form, rank };
  }
  return { form: 'amount', rank: Infinity };
}

function unitIn(details: string[], bracketed: string, isDuration: boolean): Meaning['unit'] {
  const withoutYears = details.map((detail) => detail.replace(/(19|20)\d\d|m[23]|per1(?!\d)/g, ''));
  if (withoutYears.some((detail) => new RegExp(`${UNCLEAR}|per\\d|\\d[a-z]|000`).test(detail)))
    return 'unclear';
  // After a rate or a cost, a lone letter is the paper's symbol for it.
  const letter = isDuration ? /^\W*([smhdwy])\W*$/.exec(bracketed)?.[1] : undefined;
  if (letter) return letter === 'm' ? 'unclear' : UNIT_WORDS.find(([unit]) => unit.startsWith(letter))?.[0];
  const units = UNIT_WORDS.filter(([, words]) => details.some((detail) => new RegExp(words).test(detail)));
  return units.length > 1 ? 'unclear' : units[0]?.[0];
}

function formIn(details: string, mark: string | undefined): Form {
  if (mark === '^') return 'yield';
  if (/points/.test(details)) return 'points';
  if (/fraction|share|ratio/.test(details)) return 'share';
  if (/percent|pct/.test(details)) return 'percent';
  if (mark !== '%' || /units|pcs|perunit/.test(details)) return 'amount';
  return 'rate';
}
