import type { WordMeaning } from '../words/dictionary';
import { splitWords, type Word } from '../words/split';
import { IDEAS, type Term } from '../words/terms';
import type { Token } from './units';

/** What a lone letter is as a unit. Elsewhere it is a symbol from a textbook, as in "Holding cost (h)". */
const LETTERS: Partial<Record<string, Term>> = {
  s: 'second',
  h: 'hour',
  d: 'day',
  j: 'day',
  w: 'week',
  y: 'year',
  a: 'year',
  g: 'gram',
  t: 'tonne',
  l: 'litre',
  u: 'unit',
  k: 'thousand',
  // Minutes or months, and millions or metres.
  m: 'unclear',
};
const MOST_READINGS = 32;

export interface TokenReading {
  tokens: Token[];
  /** A letter that was taken for a unit with nothing but its place to show that it is one. */
  letter?: Term;
}

const isUnit = (wordMeaning: WordMeaning): boolean =>
  !(IDEAS as readonly (Term | undefined)[]).includes(wordMeaning[0]) && wordMeaning[0] !== 'filler';

/** Every way to read the text, the likeliest first: "min" is a minimum or a minute. */
export function readingsOf(text: string, isUnitOnly = false): TokenReading[] {
  const words = splitWords(text).map((word) => ({ ...word, isAside: word.isAside || isUnitOnly }));
  let readings: TokenReading[] = [{ tokens: [] }];
  words.forEach((word, index) => {
    const options = optionsFor(word, words[index - 1], words[index + 1]);
    readings = readings
      .flatMap(({ tokens, letter }) =>
        options.map((option) => ({
          tokens: [
            ...tokens,
            ...option.terms.map((term) => ({ text: word.text, term, isAside: word.isAside })),
          ],
          letter: option.letter ?? letter,
        })),
      )
      .slice(0, MOST_READINGS);
  });
  return readings;
}

function optionsFor(
  word: Word,
  before?: Word,
  after?: Word,
): { terms: (Term | undefined)[]; letter?: Term }[] {
  const is = (other: Word | undefined, term: Term): boolean => other?.wordMeanings[0]?.[0] === term;
  const followsCount = is(before, 'per') || /^\d/.test(before?.text ?? '');
  if (/^\p{L}$/u.test(word.text)) {
    const letter = LETTERS[word.text];
    const isBesideMoney = is(before, 'money') || is(after, 'money');
    if (isBesideMoney && ['k', 'm'].includes(word.text))
      return [{ terms: [word.text === 'k' ? 'thousand' : 'million'] }];
    if (followsCount || (letter && is(after, 'per'))) return [{ terms: [letter] }];
    const asSymbol = { terms: ['filler' as const] };
    return letter && (word.isAside || !after) ? [{ terms: [letter], letter }, asSymbol] : [asSymbol];
  }
  const [units, others] = [
    word.wordMeanings.filter(isUnit),
    word.wordMeanings.filter((wordMeaning) => !isUnit(wordMeaning)),
  ];
  let wordMeanings =
    word.isAside || followsCount || is(after, 'per') ? [...units, ...others] : word.wordMeanings;
  // "Demand std" is not per hour, and "Min setup time" is not in minutes.
  if (is(word, 'standard') && wordMeanings === word.wordMeanings) wordMeanings = others;
  if (!before && !word.isAside && others.length > 0 && !is(after, 'per')) wordMeanings = others;
  return wordMeanings.length > 0 ? wordMeanings.map((terms) => ({ terms })) : [{ terms: [undefined] }];
}
