import { currencyOf } from '../currencies';
import { plain, wordMeaningsOf, type WordMeaning } from './dictionary';

export interface Word {
  text: string;
  /** None for a number, or for a word that we do not know. */
  wordMeanings: WordMeaning[];
  /** In brackets or after "in", where units stand. */
  isAside: boolean;
}

const LONGEST_PHRASE = 4;
const SYMBOLS: Record<string, string> = { '%': 'percent', '/': 'per', '#': 'number' };
/** A year, or a financial one such as 2025/26, unless it is a count as in "per 2000". */
export const YEAR =
  /(?<!\d|per ?|\/ ?)(?:19|20)\d\d(?:[/-](?:20)?\d\d)?(?!\d)|\bfy ?\d\d(?:\d\d)?(?:[/-]\d\d)?/gi;

/** Splits text at spaces, punctuation and capitals, and then words that were run together. */
export function splitWords(text: string): Word[] {
  const spaced = plain(text.replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4'))
    .replace(YEAR, ' ')
    .replace(/(\d)[,.' ](?=000)/g, '$1')
    .replace(/\br\$/g, 'brl')
    .replace(/(000)'?s\b/g, '$1');
  // Every other part is a bracket.
  return spaced.split(/([([{][^)\]}]*)/).flatMap((part, index) => {
    const pieces = part.match(/\p{L}+|\d+(?:[.,]\d+)?|[%/#\p{Sc}]/gu) ?? [];
    const words = joinPhrases(pieces.map((piece) => SYMBOLS[piece] ?? piece));
    const isWithin = (word?: Omit<Word, 'isAside'>): boolean => word?.wordMeanings[0]?.[0] === 'within';
    return words.map((word, at) => ({ ...word, isAside: index % 2 === 1 || isWithin(words[at - 1]) }));
  });
}

function joinPhrases(pieces: string[]): Omit<Word, 'isAside'>[] {
  const words: Omit<Word, 'isAside'>[] = [];
  while (pieces.length > 0) {
    let length = Math.min(LONGEST_PHRASE, pieces.length);
    while (length > 1 && !isPhrase(pieces.slice(0, length))) length--;
    const whole = pieces.splice(0, length).join('');
    for (const text of (!lookUp(whole) && knownParts(whole)) || [whole])
      words.push({ text, wordMeanings: lookUp(text) ?? [] });
  }
  return words;
}

/** The "s" of "Setup time s" is no plural. */
function isPhrase(pieces: string[]): boolean {
  const [whole, last = ''] = [pieces.join(''), pieces.at(-1)];
  const wordMeanings = wordMeaningsOf(whole);
  return wordMeanings !== undefined && wordMeanings !== wordMeaningsOf(whole.slice(0, -last.length));
}

function lookUp(word: string): WordMeaning[] | undefined {
  return wordMeaningsOf(word) ?? (currencyOf(word) ? [['money']] : undefined);
}

/** Shorter words turn up by chance inside others. */
const SHORT_PARTS = ['no', 'nr', 'id', 'kg', 'hr', 'yr', 'wk', 'pa'];

/** "annualdemand" or "Jahresbedarf" as known words, the longest first. */
function knownParts(word: string, known = new Map<string, string[] | undefined>()): string[] | undefined {
  if (word === '') return [];
  if (known.has(word)) return known.get(word);
  let parts: string[] | undefined;
  for (let end = word.length; end >= 2 && !parts; end--) {
    const first = word.slice(0, end);
    const rest =
      (end > 2 || SHORT_PARTS.includes(first)) && lookUp(first) && knownParts(word.slice(end), known);
    if (rest) parts = [first, ...rest];
  }
  known.set(word, parts);
  return parts;
}
