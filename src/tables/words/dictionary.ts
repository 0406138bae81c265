/** The words of all five languages, looked up together: a table need not say which it is in. */
import { ENGLISH } from './english';
import { FRENCH } from './french';
import { GERMAN } from './german';
import { PORTUGUESE } from './portuguese';
import { SPANISH } from './spanish';
import type { Language, Term } from './terms';

export const LANGUAGES = [ENGLISH, GERMAN, SPANISH, FRENCH, PORTUGUESE];

/** One way to read a word. */
export type WordMeaning = Term[];

/** In lower case and without accents. */
export function plain(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('œ', 'oe');
}

function squeeze(text: string): string {
  return plain(text).replace(/[^\p{L}\d∞]/gu, '');
}

/** German also writes ü as ue. */
function spellings(list: string): string[] {
  return list.split(',').flatMap((word) => [squeeze(word), squeeze(word.replace(/[äöü]/gi, '$&e'))]);
}

const SENSES = new Map<string, WordMeaning[]>();
for (const { words, compounds } of LANGUAGES) {
  const single = Object.entries(words).map(([term, list]) => [list, term as Term] as const);
  for (const [list, ...wordMeaning] of [...single, ...compounds]) {
    for (const word of spellings(list)) {
      const wordMeanings = SENSES.get(word) ?? [];
      if (!wordMeanings.some((known) => known.join() === wordMeaning.join()))
        SENSES.set(word, [...wordMeanings, wordMeaning]);
    }
  }
}

/** Plurals, and the letters that join a German compound. */
const ENDINGS = ['s', 'es', 'e', 'en', 'n', 'er'];
const SHORTEST_STEM = 3;

/** What a word or a phrase without its spaces may mean. */
export function wordMeaningsOf(word: string): WordMeaning[] | undefined {
  const stems = ENDINGS.filter((ending) => word.endsWith(ending))
    .map((ending) => word.slice(0, -ending.length))
    .filter((stem) => stem.length >= SHORTEST_STEM || (stem.length === 2 && word === `${stem}s`));
  return [word, ...stems].map((stem) => SENSES.get(stem)).find(Boolean);
}

const CELL_WORDS = (['instant', 'noLimit', 'nothing', 'total'] as const).map(
  (kind) => [kind, new Set(LANGUAGES.flatMap(({ cells }) => spellings(cells[kind])))] as const,
);

export function cellSays(kind: keyof Language['cells'], text: string): boolean {
  const word = squeeze(text);
  return CELL_WORDS.some(([each, words]) => each === kind && words.has(word));
}

const MONTHS = new Map(
  LANGUAGES.flatMap(({ months }) =>
    months
      .split(',')
      .flatMap((names, month) =>
        spellings(names.replaceAll('/', ',')).flatMap((name) =>
          [name, name.slice(0, 3)].map((each) => [each, month] as const),
        ),
      ),
  ).filter(([name]) => name !== 'jui'),
);

/** From 0 for January. */
export function monthNamed(word: string): number | undefined {
  return MONTHS.get(word);
}

const SIDES = (['from', 'to'] as const).map(
  (side) => [side, new Set(LANGUAGES.flatMap(({ sides }) => spellings(sides[side])))] as const,
);

/** The sides of a changeover that a heading names, in its own order. */
export function sidesIn(heading: string): ('from' | 'to')[] {
  const words = plain(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/\p{L}+/gu) ?? [];
  return [
    ...new Set(words.flatMap((word) => SIDES.filter(([, known]) => known.has(word)).map(([side]) => side))),
  ];
}
