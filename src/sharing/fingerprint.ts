/**
 * Fingerprints tell whether a cell still holds what was put there. They are stored in users' workbooks,
 * so a change to any of this is a new format version of the log.
 */
import { tokenTypes, type Token } from '@borgar/fx';
import { anchoredLike, keyOf, referenceOf, type Reference } from '../formulas/references';
import { epqName, isSpace, tokensOf } from '../formulas/syntax';
import type { Value } from './changes';

/** Excel keeps 15 digits of a number. */
function digits(value: number): string {
  return value.toPrecision(15);
}

/** Two rounds of FNV-1a with different primes, so that an edit goes unseen about once in 2⁶⁴ times. */
function hash(text: string): string {
  const { imul } = Math;
  const round = (prime: number): string => {
    let state = 0x811c9dc5;
    for (let index = 0; index < text.length; index++) state = imul(state ^ text.charCodeAt(index), prime);
    return (state >>> 0).toString(16).padStart(8, '0');
  };
  return round(0x01000193) + round(0x9e3779b1);
}

/** Of the cells that are not empty, in reading order: an inserted row changes nothing until it is filled in. */
export function fingerprintOfValues(values: Value[]): string {
  const filled = values.filter((value) => value !== '');
  return hash(JSON.stringify(filled.map((value) => (typeof value === 'number' ? [digits(value)] : value))));
}

/**
 * Blind to how Excel respells a formula. A tracked reference counts by its place among `tracked`, so the
 * fingerprint holds when it follows its cells.
 */
export function fingerprintOfFormula(formula: string, tracked: Reference[], home: string): string {
  const keys = tracked.map((reference) => keyOf(reference, home));
  // A native formula repeats each of its few words many times.
  const known = new Map<string, string>();
  const words = tokensOf(formula)
    .filter((token) => !isSpace(token) && token.value !== '@')
    .map((token) => {
      const word = known.get(token.value) ?? wordFor(token, keys, home);
      known.set(token.value, word);
      return word;
    });
  // LibreOffice saves TRUE as TRUE().
  return hash(JSON.stringify(words).replace(/("TRUE"|"FALSE"),"\(","\)"/g, '$1'));
}

function wordFor(token: Token, trackedKeys: string[], home: string): string {
  const reference = referenceOf(token);
  if (reference) {
    const key = keyOf(reference, home);
    const anchors = reference.isCells ? anchoredLike(reference.target, 'A1:A1') : '';
    return `${trackedKeys.includes(key) ? trackedKeys.indexOf(key) : key} ${anchors}`;
  }
  if (token.type === tokenTypes.STRING) return token.value;
  if (token.type === tokenTypes.NUMBER) return digits(Number(token.value));
  const name = epqName(token.value);
  return name ? `EPQ.${name}` : token.value.toUpperCase();
}
