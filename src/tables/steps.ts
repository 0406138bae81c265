import { EpqError, quote } from '../model/errors';
import { fromPercent, parseNumber } from './numbers';

/** Two rows of step cells on the sensitivity sheet. */
export const MOST_STEPS = 18;

/** Reads a typed list of percentages, such as "+50, 12.5, −10%", as shares. */
export function parseSteps(text: string): number[] {
  const list = text
    .trim()
    .replace(/([+−-])\s+/g, '$1')
    .replace(/\s+%/g, '%');
  // Between semicolons a comma is a decimal mark, and in "10,20,30" it separates. Elsewhere it could be either.
  const hasSemicolons = list.includes(';');
  if (!hasSemicolons && /\d,\d/.test(list) && !/^\S*,\S*,\S*$/.test(list)) {
    throw new EpqError(
      `The steps ${quote(text)} can be read in two ways. Use a decimal point, and a space after each comma.`,
    );
  }
  const steps = list
    .split(hasSemicolons ? /[;\s]/ : /[,\s]/)
    .filter(Boolean)
    .map(parseStep);
  if (steps.length === 0 || steps.length > MOST_STEPS) {
    throw new EpqError(
      `There are ${steps.length} steps. Enter 1 to ${MOST_STEPS} percentages, such as +25, -25.`,
    );
  }
  return [...new Set(steps)];
}

function parseStep(word: string): number {
  const parsed = parseNumber(word, '.');
  if (parsed.kind !== 'number' || parsed.value <= -100) {
    throw new EpqError(`A step is ${quote(word)}. Enter percentages above -100, such as +25, -25.`);
  }
  return fromPercent(parsed.value);
}

export function formatSteps(steps: readonly number[]): string {
  return steps.map((step) => `${step > 0 ? '+' : ''}${quote(step * 100)}`).join(', ');
}
