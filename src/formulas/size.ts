import { isReference, tokenTypes, type Token } from '@borgar/fx';
import { isGroup, nest, tokensOf, type Node } from './syntax';

/** From Microsoft's "Excel specifications and limits". */
export const MOST_CHARACTERS = 8192;
const MOST_BYTES = 16_384;
const MOST_LEVELS = 64;
const MOST_TEXT = 255;

/** Which of Excel's limits on a formula this one passes, if any. */
export function limitPassedBy(formula: string): string | undefined {
  if (formula.length > MOST_CHARACTERS) return '8,192 characters';
  if (formula.match(/"(?:[^"]|"")*"/g)?.some((text) => text.replaceAll('""', '"').length > MOST_TEXT + 2))
    return '255 characters of text';
  // Most formulas are plainly within both of the other limits: none takes over 5 bytes a character.
  if (formula.length * 5 <= MOST_BYTES && depthOfBrackets(formula) <= MOST_LEVELS) return undefined;
  const tokens = tokensOf(formula);
  if (tokens.reduce((sum, token) => sum + bytesOf(token), 0) > MOST_BYTES) return '16,384 bytes';
  return levelsOf(nest(tokens)) > MOST_LEVELS ? '64 levels of nesting' : undefined;
}

function depthOfBrackets(formula: string): number {
  let [depth, deepest] = [0, 0];
  for (const part of formula.match(/"[^"]*"|'[^']*'|[()]/g) ?? []) {
    if (part === ')') depth--;
    else if (part === '(' && ++depth > deepest) deepest = depth;
  }
  return deepest;
}

/** An estimate from above of what Excel stores, after the parsed formulas of the .xlsb format. */
function bytesOf(token: Token): number {
  if (isReference(token)) return (/[:[]/.test(token.value) ? 13 : 7) + (/[![]/.test(token.value) ? 2 : 0);
  if (token.type === tokenTypes.NUMBER) return /^\d{1,4}$/.test(token.value) ? 3 : 9;
  if (token.type === tokenTypes.STRING) return 2 * token.value.length;
  if (token.type === tokenTypes.FUNCTION) return token.value.toUpperCase() === 'IF' ? 12 : 4;
  return token.type === tokenTypes.OPERATOR ? 1 : 4;
}

function levelsOf(nodes: Node[]): number {
  return nodes
    .filter(isGroup)
    .reduce((deepest, { callee, parts }) => Math.max(deepest, (callee ? 1 : 0) + levelsOf(parts.flat())), 0);
}
