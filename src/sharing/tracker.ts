/**
 * A record of a formula as text goes stale when rows move or a sheet is renamed. So each row of the log has
 * a tracker: a formula that shows nothing, but refers to the changed cell and to all that the cell refers
 * to. Excel keeps it up to date, with or without the add-in.
 */
import { tokenTypes, type Token } from '@borgar/fx';
import {
  anchored,
  anchoredLike,
  keyOf,
  referenceOf,
  referencesIn,
  sheetOf,
  spellReference,
  type Reference,
} from '../formulas/references';
import { isGroup, nest, tokensOf, type Node } from '../formulas/syntax';
import { onSheet } from '../sheets/address';

/** Each reference once, in order of appearance. Outside its table, `[@Cost]` would be refused. */
export function trackedIn(formulas: string[], home: string): Reference[] {
  const references = formulas.flatMap(referencesIn).filter(({ target }) => !target.startsWith('['));
  const byKey = new Map(references.map((reference) => [keyOf(reference, home), reference]));
  return [...byKey.values()];
}

/** COUNTA takes 255 arguments and a formula 8,192 characters. Both leave room for the place and for spills. */
export function canBeTracked(formula: string, home: string): boolean {
  const tracked = trackedIn([formula], home);
  return tracked.length <= 200 && trackerFormula('', tracked, home).length <= 6000;
}

/** `place` is "0" for a name of the whole workbook. Absolute references survive a sort of the log. */
export function trackerFormula(place: string, tracked: Reference[], home: string): string {
  const spelled = tracked.map(({ prefix, target, isCells }) => {
    if (!isCells) return prefix + target;
    return prefix ? prefix + anchored(target) : onSheet(home, anchored(target));
  });
  return `=IF(TRUE,"",COUNTA(${[place, ...spelled].join(',')}))`;
}

/** What a tracker refers to now. `undefined` stands for something that has been deleted. */
export function readTracker(formula: string): (Reference | 'workbook' | undefined)[] {
  const calls = (nodes: Node[]): Node[][] => nodes.find(isGroup)?.parts ?? [];
  return calls(calls(nest(tokensOf(formula)))[2] ?? []).map((nodes) => {
    const [only, other] = nodes.filter((node): node is Token => !isGroup(node) && node.value !== '@');
    if (!only || other) return undefined;
    return only.type === tokenTypes.NUMBER ? 'workbook' : referenceOf(only);
  });
}

/** A reference as Excel would have kept it in the formula, given what the tracker has made of it. */
function followed(recorded: Reference, now: Reference, home: string): Reference {
  if (!recorded.isCells) return now;
  const isAtHome = !recorded.prefix && sheetOf(now, '').toUpperCase() === home.toUpperCase();
  const isSameSheet = recorded.prefix && sheetOf(now, '') === sheetOf(recorded, '');
  const prefix = isAtHome || isSameSheet ? recorded.prefix : now.prefix;
  return { prefix, target: anchoredLike(recorded.target, now.target), isCells: true };
}

/** The recorded formula as it would read today on the sheet `home`, where `now` is what its references have become. */
export function updated(formula: string, recordedHome: string, now: Reference[], home: string): string {
  const keys = trackedIn([formula], recordedHome).map((reference) => keyOf(reference, recordedHome));
  return tokensOf(formula)
    .map((token) => {
      const reference = referenceOf(token);
      const current = reference && now[keys.indexOf(keyOf(reference, recordedHome))];
      return current ? spellReference(followed(reference, current, home)) : token.value;
    })
    .join('');
}
