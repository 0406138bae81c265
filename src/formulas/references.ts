import { isReference, tokenTypes, type Token } from '@borgar/fx';
import { epqName, tokensOf } from './syntax';

/** A reference to cells, to a name or to part of a table. */
export interface Reference {
  /** Its sheet as spelled, with the exclamation mark, or "". */
  prefix: string;
  target: string;
  isCells: boolean;
}

export function referenceOf(token: Token): Reference | undefined {
  if (!isReference(token) || epqName(token.value)) return undefined;
  // The name of a table's column may hold an exclamation mark, and so may a quoted sheet's.
  const start = token.type === tokenTypes.REF_STRUCT ? 0 : token.value.lastIndexOf('!') + 1;
  return {
    prefix: token.value.slice(0, start),
    target: token.value.slice(start),
    isCells: token.type !== tokenTypes.REF_STRUCT && token.type !== tokenTypes.REF_NAMED,
  };
}

export function referencesIn(formula: string): Reference[] {
  return tokensOf(formula).flatMap((token) => referenceOf(token) ?? []);
}

export function spellReference({ prefix, target }: Reference): string {
  return prefix + target;
}

/** The name of the reference's sheet. `home` is the sheet that the formula is on. */
export function sheetOf({ prefix }: Reference, home: string): string {
  const name = prefix.slice(0, -1);
  return name.startsWith("'") ? name.slice(1, -1).replaceAll("''", "'") : name || home;
}

/** The same for all spellings of one reference, whatever its quotes, `$` signs and letter case. */
export function keyOf(reference: Reference, home: string): string {
  const { isCells, target } = reference;
  return `${sheetOf(reference, isCells ? home : '')}!${isCells ? target.replaceAll('$', '') : target}`.toUpperCase();
}

const COORDINATE = /\$?([A-Z]+|\d+)/gi;

export function anchored(cells: string): string {
  return cells.replace(COORDINATE, '$$$1');
}

/** `cells` with a `$` just where `pattern` has one. */
export function anchoredLike(pattern: string, cells: string): string {
  const anchors = pattern.match(COORDINATE)?.map((coordinate) => coordinate.startsWith('$')) ?? [];
  let index = 0;
  return cells.replace(COORDINATE, (_, coordinate: string) => (anchors[index++] ? '$' : '') + coordinate);
}

export function isRelative({ isCells, target }: Reference): boolean {
  return isCells && anchored(target) !== target;
}

/** A quick test for `A1#` that spares most formulas the parser. */
export function mayReferToSpill(formula: string): boolean {
  return /\d#/.test(formula);
}

/** Turns `A1#` into a plain range wherever `spills` has one for that cell, under its sheet and address in capitals. */
export function resolveSpills(formula: string, home: string, spills: ReadonlyMap<string, string>): string {
  if (spills.size === 0 || !mayReferToSpill(formula)) return formula;
  const tokens = tokensOf(formula);
  const texts = tokens.map(({ value }) => value);
  tokens.forEach((token, index) => {
    const anchor = tokens[index + 1]?.value === '#' ? referenceOf(token) : undefined;
    const range = anchor && spills.get(keyOf(anchor, home));
    if (range) texts.splice(index, 2, anchor.prefix + anchored(range), '');
  });
  return texts.join('');
}
