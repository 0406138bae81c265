import { parse, tokenTypes, type Token } from '@borgar/fx';
import { EpqError } from '../../model/errors';
import { FUNCTION_NAMES, SIGNATURES, type FunctionName } from '../../signatures/signatures';
import { limitPassedBy, MOST_CHARACTERS } from '../size';
import {
  epqName,
  isGroup,
  isSpace,
  mentionsEpq,
  nest,
  spellGroup,
  tokensOf,
  type Group,
  type Node,
} from '../syntax';
import { Guard, isNumeric, type Argument } from './argument';
import { byParameter, closedForm, measureIn, modelIn, NoNativeForm, returnsTable } from './closed-forms';

/** What can be done about the EPQ calls in one formula. A reason is a short sentence for the user. */
export type Rewrite =
  /** It has none. */
  | { kind: 'untouched' }
  /** `isLong` where a call uses the exact model, which reads better as steps on a sheet. */
  | { kind: 'native'; formula: string; isLong?: true }
  /** No native formula is equivalent, so only its current value can be kept. */
  | { kind: 'freeze'; reason: string }
  /** It cannot be parsed, or calls a function wrongly or one that does not exist. */
  | { kind: 'invalid'; reason: string };

/** A call that may use the exact model or a fill rate. */
export interface LongCall {
  name: FunctionName;
  /** Native formula text, by parameter name. */
  given: Partial<Record<string, string>>;
  /** The functions that it stands in, in capitals. */
  within: string[];
}

export interface Setting {
  /** Of the Excel table that the formula is in. */
  tableName?: string;
  /** Finds the call a place on a sheet, and returns the term that stands for it. May throw `NoNativeForm`. */
  workOut?(call: LongCall): string;
}

interface Scope extends Setting {
  within: string[];
  met: { isLong?: true };
  /**
   * The guard of the call whose argument this is. A call within it can leave its conditions to that
   * guard, since its error would be the outer call's too, and they are then written only once.
   */
  outer?: Guard;
}

/** Replaces each EPQ call by native formula text, and leaves all around it as it is. */
export function rewriteFormula(formula: string, setting: Setting = {}): Rewrite {
  const tokens = mentionsEpq(formula) ? tokensOf(formula) : [];
  if (!tokens.some((token) => isCall(token) || isFunctionAsValue(token))) return { kind: 'untouched' };
  try {
    checkSyntax(tokens);
    if (tokens.some(isFunctionAsValue))
      throw new NoNativeForm('It hands an EPQ function to another function.');
    const scope: Scope = { ...setting, within: [], met: {} };
    return { kind: 'native', formula: withinLimits(translate(nest(tokens), scope), setting), ...scope.met };
  } catch (error) {
    if (error instanceof NoNativeForm) return { kind: 'freeze', reason: error.message };
    if (error instanceof EpqError) return { kind: 'invalid', reason: error.message };
    throw error;
  }
}

function isCall({ type, value }: Token): boolean {
  return type === tokenTypes.FUNCTION && epqName(value) !== undefined;
}

/** As in `MAP(A1:A9,B1:B9,EPQ.DECAYRATE)`. Any other such word is a name of the user's. */
function isFunctionAsValue({ type, value }: Token): boolean {
  return type === tokenTypes.REF_NAMED && Object.hasOwn(SIGNATURES, epqName(value) ?? '');
}

function checkSyntax(tokens: Token[]): void {
  try {
    parse(tokens);
  } catch {
    throw new EpqError(
      'The formula cannot be read. Check its brackets, quotes and references, with commas between arguments and a point for decimals.',
    );
  }
}

function withinLimits(formula: string, { tableName }: Setting): string {
  const limit = limitPassedBy(formula, tableName);
  if (limit) throw new NoNativeForm(`The native formula would pass Excel’s limit of ${limit}.`);
  return formula;
}

function translate(nodes: Node[], scope: Scope): string {
  return nodes.map((node) => (isGroup(node) ? translateGroup(node, scope) : node.value)).join('');
}

function translateGroup(group: Group, scope: Scope): string {
  const name = epqName(group.callee ?? '');
  if (name) return translateCall(functionFor(name, group.parts.length), group.parts, scope);
  // Another function, such as IFERROR, may catch the error.
  const inner = group.callee
    ? { ...scope, outer: undefined, within: [...scope.within, group.callee.toUpperCase()] }
    : scope;
  return spellGroup(
    group,
    group.parts.map((part) => translate(part, inner)),
  );
}

function translateCall(name: FunctionName, parts: Node[][], scope: Scope): string {
  if (takesSteps(name, parts)) {
    scope.met.isLong = true;
    if (scope.workOut) {
      const terms = parts.map((part) => argumentFor(part, { ...scope, outer: undefined })?.term);
      return scope.workOut({ name, given: byParameter(name, terms), within: scope.within });
    }
  }
  const guard = scope.outer ?? new Guard();
  const formula = closedForm(
    name,
    parts.map((part) => argumentFor(part, { ...scope, outer: guard })),
    guard,
  );
  // Each level of calls multiplies the length, so this cannot wait for the end.
  if (formula.length > MOST_CHARACTERS) withinLimits(formula, scope);
  return scope.outer ? `(${formula})` : guard.around(formula);
}

function takesSteps(name: FunctionName, parts: Node[][]): boolean {
  const choice = (parameter: string): Argument | undefined => {
    const nodes = (byParameter(name, parts)[parameter] ?? []).filter((node) => !isSpace(node));
    const term = nodes.map((node) => (isGroup(node) ? '()' : node.value)).join('');
    return term ? { term, isNumeric: false } : undefined;
  };
  if (returnsTable(name)) return false;
  return (
    modelIn({ model: choice('model') }) !== 'paper' || measureIn({ measure: choice('measure') }) !== 'cycle'
  );
}

function functionFor(name: string, count: number): FunctionName {
  const known = FUNCTION_NAMES.find((candidate) => candidate === name);
  if (!known)
    throw new EpqError(`There is no function EPQ.${name}. Use one of: ${FUNCTION_NAMES.join(', ')}.`);
  const { parameters } = SIGNATURES[known];
  const required = parameters.filter(({ optional }) => !optional);
  if (count < required.length)
    throw new EpqError(
      `EPQ.${name} lacks an argument. Give it ${required.map(({ name }) => name).join(', ')}.`,
    );
  if (count > parameters.length)
    throw new EpqError(`EPQ.${name} has ${count} arguments. Give it at most ${parameters.length}.`);
  return known;
}

function argumentFor(nodes: Node[], scope: Scope): Argument | undefined {
  const count = nodes.filter((node) => !isSpace(node)).length;
  if (count === 0) return undefined;
  if (callsRandom(nodes))
    throw new NoNativeForm(
      'A random argument would differ in each place where the native formula repeats it.',
    );
  const text = translate(nodes, scope).trim();
  return {
    term: count === 1 ? text : `(${text})`,
    isNumeric: isNumeric(nodes, (callee) => epqName(callee) !== undefined),
  };
}

function callsRandom(nodes: Node[]): boolean {
  return nodes
    .filter(isGroup)
    .some(
      ({ callee = '', parts }) => /^(_xlfn\.)?RAND(BETWEEN|ARRAY)?$/i.test(callee) || parts.some(callsRandom),
    );
}
