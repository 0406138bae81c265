import { isRelative, referencesIn, resolveSpills } from '../formulas/references';
import { limitPassedBy } from '../formulas/size';
import { number, text } from '../formulas/terms';
import type { Work } from '../model/work';
import { freeName } from '../sheets/limits';
import {
  CALCULATING,
  labelOf,
  REASONS,
  spillOf,
  tableAt,
  whereIs,
  type Change,
  type Found,
  type Listed,
  type Result,
  type Surroundings,
} from './changes';
import type { Plan } from './planned-changes';
import { rulesNotSearched, rulesToMend, type SheetRules } from './rules';
import { canBeTracked } from './tracker';
import { layOut, workOut, type WorkedCall } from './workings/calls';
import { separateChains } from './workings/chains';
import { WORKINGS_TITLE, type Workings } from './workings/sheet';

/** The errors that a cell can hold as a constant. */
const PLAIN_ERRORS = /^#(N\/A|VALUE!|REF!|DIV\/0!|NUM!|NULL!)$/;
const TOO_LONG = 'What it gives is too long for a formula.';

/** Decides what to do about each formula. Nothing is changed yet. */
export function* planChanges(scanned: Found[], around: Surroundings, rules: SheetRules[]): Work<Plan> {
  const worked = new Map<Found, WorkedCall[]>();
  const withWorkings = (found: Found): Found => {
    const { rewrite, calls } = workOut(found, around);
    // Where the steps cannot go on a sheet, a long formula is still better than a frozen value.
    if (rewrite.kind !== 'native' && found.rewrite.kind === 'native') return found;
    const live = { ...found, rewrite };
    if (rewrite.kind === 'native') worked.set(live, calls);
    return live;
  };
  const all: Found[] = [];
  for (const found of scanned)
    yield all.push(mayNeedWorkings(found) ? withWorkings(found) : found) / scanned.length;
  const arrays = arrayFormulas(all);
  const obstacleTo = (found: Found): string | undefined =>
    arrays.has(found)
      ? 'It looks like a Ctrl+Shift+Enter array formula. Enter it in its first cell alone, so that it spills.'
      : obstacleIn(found, around);

  const decided = new Map<Found, Change | Listed>();
  const spills = new Map<string, string>();
  for (const found of all) {
    const { place, rewrite, results } = found;
    if (rewrite.kind !== 'freeze') continue;
    yield 1;
    const decision = decide(
      found,
      obstacleTo(found) ?? obstacleToFreezing(found),
      'frozen',
      frozenContent(found),
      rewrite.reason,
    );
    decided.set(found, decision);
    if ('area' in place && 'content' in decision && results)
      spills.set(whereIs(place).toUpperCase(), labelOf({ ...place, area: spillOf(place, results) }));
  }

  for (const found of all) {
    const { place, formula, rewrite } = found;
    if (rewrite.kind === 'freeze') continue;
    yield 1;
    const native = rewrite.kind === 'native' ? rewrite.formula : formula;
    // Frozen values are no spill, so A1# would give #REF!.
    const content = resolveSpills(native, place.sheet?.name ?? '', spills);
    if (rewrite.kind === 'untouched' && content === formula) continue;
    const obstacle =
      localisedName(found, around) ?? (rewrite.kind === 'invalid' ? rewrite.reason : obstacleTo(found));
    const remark = content === native ? undefined : 'It needs the address of a spill that is frozen.';
    decided.set(
      found,
      decide(found, obstacle && [remark, obstacle].join(' ').trim(), 'native', content, remark),
    );
  }

  const workings = yield* pointToWorkings(worked, decided, around);
  const decisions = all.flatMap((found) => decided.get(found) ?? []);
  const notSearched = rulesNotSearched(rules);
  return {
    changes: decisions.filter((decision): decision is Change => 'content' in decision),
    leftAlone: [...decisions.filter((decision) => !('content' in decision)), ...rulesToMend(rules, spills)],
    ...(notSearched.length > 0 && { notSearched }),
    ...(workings.rows.length > 0 && { workings }),
  };
}

/** Such a formula's spill must be known: it is frozen with it, and tells how many rows of steps it takes. */
export function mayNeedWorkings({ rewrite }: Pick<Found, 'rewrite'>): boolean {
  return rewrite.kind === 'freeze' || (rewrite.kind === 'native' && rewrite.isLong === true);
}

function* pointToWorkings(
  worked: Map<Found, WorkedCall[]>,
  decided: Map<Found, Change | Listed>,
  around: Surroundings,
): Work<Workings> {
  const { sheets, tables } = around;
  const entries = [...worked].flatMap(([found, calls]) => {
    const change = decided.get(found);
    return change && 'content' in change && typeof change.content === 'string'
      ? [{ found, change, place: found.place, content: change.content, calls }]
      : [];
  });
  const name = freeName(
    WORKINGS_TITLE,
    sheets.map(({ name }) => name),
  );
  yield* separateChains(entries, around);
  const { workings, formulas } = layOut(entries, name);
  for (const [{ found, change }, content] of formulas) {
    const { where, original, place } = change;
    yield 1;
    decided.set(
      found,
      limitPassedBy(content, tableAt(place, tables)?.name)
        ? { where, original, reason: TOO_LONG }
        : { ...change, content, reason: `Its steps are on the sheet "${name}".`, usesWorkings: true },
    );
  }
  return workings;
}

function localisedName({ place }: Found, { namesAreEnglish }: Surroundings): string | undefined {
  return 'name' in place && !namesAreEnglish ? REASONS.localised : undefined;
}

function decide(
  { place, formula, result, results = [[result]] }: Found,
  obstacle: string | undefined,
  outcome: Change['outcome'],
  content: Change['content'],
  reason?: string,
): Change | Listed {
  const listed = { where: whereIs(place), original: formula };
  if (obstacle) return { ...listed, reason: obstacle };
  if (typeof content === 'string' && limitPassedBy(content, '')) return { ...listed, reason: TOO_LONG };
  if (!canBeTracked(formula, place.sheet?.name ?? ''))
    return {
      ...listed,
      reason: 'It has too many references for the log to follow. Split it over two cells.',
    };
  return { ...listed, place, outcome, content, reason, before: results };
}

function obstacleIn(found: Found, around: Surroundings): string | undefined {
  const { place, formula, result, isTextFormat } = found;
  if (place.sheet?.isProtected) return REASONS.protected;
  if (isTextFormat) return REASONS.textFormat;
  if ('area' in place) return problemWith(result);
  if (localisedName(found, around)) return REASONS.localised;
  // Such a name reads differently from each cell, so it could not be put back as it was.
  return referencesIn(formula).some(isRelative)
    ? 'The name has a reference without $ signs. Make it absolute, or move the call to a cell.'
    : undefined;
}

function problemWith(result: Result): string | undefined {
  if (typeof result !== 'object') return undefined;
  return CALCULATING.test(result.error)
    ? 'It is still calculating. Try again when it has finished.'
    : `It shows ${result.error}. Mend that and try again.`;
}

function obstacleToFreezing({ place, result, results }: Found): string | undefined {
  if ('name' in place && (typeof result === 'object' || !results))
    return 'It cannot stay live, and Excel gives no value for the name. Move the call to a cell.';
  if (!results)
    return 'It cannot stay live, and this Excel cannot tell whether or how far it spills. Update Excel, or paste it as values.';
  const unsettled = results.flat().find((each) => typeof each === 'object' && !PLAIN_ERRORS.test(each.error));
  return unsettled && typeof unsettled === 'object' ? problemWith(unsettled) : undefined;
}

function frozenContent({ place, results = [] }: Found): Change['content'] {
  if ('area' in place) return results;
  const rows = results.map((row) => row.map(constant).join(','));
  return results.flat().length === 1 ? `=${rows.join('')}` : `={${rows.join(';')}}`;
}

function constant(result: Result): string {
  if (typeof result === 'object') return result.error;
  if (typeof result === 'number') return number(Number(result.toPrecision(15)));
  return typeof result === 'string' ? text(result) : String(result).toUpperCase();
}

/**
 * Excel has no property for an old-style array formula, whose cells cannot be changed one by one. It
 * shows as one formula with several results on a sheet, with nothing in it that depends on the cell.
 */
function arrayFormulas(all: Found[]): Set<Found> {
  const groups = new Map<string, Found[]>();
  for (const found of all) {
    if (
      'name' in found.place ||
      /@|#This Row|\b(ROW|COLUMN|RAND\w*)\(/i.test(found.formula) ||
      typeof found.result === 'object'
    )
      continue;
    const key = found.place.sheet.id + found.formula;
    const group = groups.get(key) ?? [];
    group.push(found);
    groups.set(key, group);
  }
  return new Set(
    [...groups.values()].filter((group) => group.some(({ result }) => result !== group[0]?.result)).flat(),
  );
}
