/** A program's plant, checked, as the engine takes it. */
import { LineCalendar } from '../../calendar/line-calendar';
import { changeoversAmong, type Pair } from '../../line/changeovers';
import { checkDays, checkItemCount, checkLineCount } from '../../line/refusals';
import { EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { readModel } from '../../model/rules';
import { routeOn, type Item, type PreviousRun, type Problem } from '../../schedule/problem';
import { atLeast0, checkKeys, numeric } from '../given';
import { about, above0, amount, flag, listOf, Names, span, text } from './checks';
import { ITEM_KEYS, itemOf } from './items';
import type { PlantProblem, PlantRun } from './types';

export function problemOf(given: PlantProblem): Problem {
  checkKeys(
    given,
    [
      'horizon',
      'items',
      'lines',
      'changeovers',
      'firmRuns',
      'previousRuns',
      'frozenUntil',
      'model',
      'staysSetUp',
      'runsWithin',
    ],
    'input',
  );
  const { horizon, runsWithin } = given;
  checkDays(numeric('horizon', horizon));
  if (![undefined, 'week', 'day'].includes(runsWithin))
    throw new EpqError(`runsWithin is ${quote(runsWithin)}. Give "week" or "day", or leave it out.`);
  const model = readModel(given.model ?? 'paper');

  const [itemNames, lineNames] = [new Names('item'), new Names('line')];
  const items = listOf('items', given.items, ITEM_KEYS).map((item) => {
    const { name } = item;
    if (typeof name !== 'string' || name === '') throw new EpqError('Give each item a name.');
    if (itemNames.has(name))
      throw new EpqError(`Two items are called ${quote(name)}. Give it once, with a route for each line.`);
    itemNames.add(name);
    return about(name, () => itemOf(item, horizon, model, lineNames));
  });
  if (items.length === 0) throw new EpqError('There is no item to make. Give items.');
  checkLineCount(lineNames.all.length);

  const madeOn = (line: number, name: unknown): number => {
    const item = itemNames.placeOf(name);
    if (routeOn(items[item]!, line)) return item;
    throw new EpqError(`${quote(name)} has no route on the line ${quote(lineNames.all[line])}.`);
  };
  const problem: Problem = {
    horizon,
    items,
    lines: linesOf(given, items, lineNames, madeOn),
    firmRuns: listOf('firmRuns', given.firmRuns, ['line', 'item', 'start', 'batch', 'isUnderWay']).map(
      (run) =>
        about('firmRuns', () => {
          const line = lineNames.placeOf(run.line);
          const [start, isUnderWay] = [amount('start', run.start), flag('isUnderWay', run.isUnderWay)];
          if (isUnderWay && start > 0)
            throw new EpqError(`start is ${quote(start)}, but one that is under way goes on at 0.`);
          return { line, item: madeOn(line, run.item), start, batch: above0('batch', run.batch), isUnderWay };
        }),
    ),
    staysSetUp: flag('staysSetUp', given.staysSetUp),
    runsWithin,
  };
  addPreviousRuns(problem, given, itemNames, lineNames);
  return problem;
}

/** So that a schedule's runs can be given back as they are. */
const RUN_KEYS = [
  'line',
  'item',
  'start',
  'batch',
  'setupTime',
  'runTime',
  'end',
  'goodUnits',
  'stockBefore',
  'isFirm',
] as const;

/** One whose item or route is gone is dropped, and one that is among the firm runs counts once. */
function addPreviousRuns(problem: Problem, given: PlantProblem, items: Names, lines: Names): void {
  const frozenUntil = (problem.frozenUntil = atLeast0('frozenUntil', given.frozenUntil));
  if (given.previousRuns === undefined) return;
  const runs = listOf<Partial<PlantRun>>('previousRuns', given.previousRuns, [...RUN_KEYS]).flatMap((run) =>
    about('previousRuns', () => {
      const [start, batch] = [amount('start', run.start), above0('batch', run.batch)];
      if (typeof run.item !== 'string') throw new EpqError(`item is ${quote(run.item)}. Give its name.`);
      if (!items.has(run.item) || (text('line', run.line) && !lines.has(run.line!))) return [];
      const [item, line] = [items.placeOf(run.item), lines.placeOf(run.line)];
      const isFirm = problem.firmRuns.some(
        (firm) => firm.item === item && firm.line === line && Math.abs(firm.start - start) < 1e-6,
      );
      return routeOn(problem.items[item]!, line) && !isFirm ? [{ line, item, start, batch }] : [];
    }),
  );
  const isFrozen = ({ start }: PreviousRun): boolean => start < (frozenUntil ?? 0);
  problem.firmRuns.push(...runs.filter(isFrozen).map((run) => ({ ...run, isFrozen: true })));
  problem.previousRuns = runs.filter((run) => !isFrozen(run));
}

function linesOf(
  given: PlantProblem,
  items: Item[],
  names: Names,
  madeOn: (line: number, item: unknown) => number,
): Problem['lines'] {
  const listed = listOf('lines', given.lines, ['name', 'downtime', 'setUpFor']);
  const places = listed.map(({ name }) => about('lines', () => names.placeOf(name)));
  const twice = places.find((place, at) => places.indexOf(place) < at);
  if (twice !== undefined)
    throw new EpqError(`Two lines are called ${quote(names.all[twice])}. Give it once.`);
  const named = given.items.map(({ name, family }) => ({
    name,
    family: about(name, () => text('family', family)),
  }));
  const pairs = pairsOf(
    given,
    names,
    new Set(named.flatMap(({ name, family }) => [name, family].map(nameKey))),
  );

  return names.all.map((name, line) => {
    checkItemCount(items.filter((item) => routeOn(item, line)).length);
    const { downtime, setUpFor } = listed[places.indexOf(line)] ?? {};
    // A line's own come last, and so win.
    const own = [undefined, line].flatMap((place) => pairs.filter((pair) => pair.line === place));
    return {
      name,
      calendar: new LineCalendar(
        listOf('downtime', downtime, ['from', 'until']).map((stop) => span('downtime', stop)),
      ),
      changeovers: own.length > 0 ? changeoversAmong(named, own) : undefined,
      setUpFor: setUpFor === undefined ? undefined : about('setUpFor', () => madeOn(line, setUpFor)),
    };
  });
}

/** `known` has the keys of the items and families. */
function pairsOf(
  { changeovers }: PlantProblem,
  lines: Names,
  known: Set<string>,
): (Pair & { line?: number })[] {
  return listOf('changeovers', changeovers, [
    'from',
    'to',
    'line',
    'setupTime',
    'setupCost',
    'isRuledOut',
  ]).map(({ from, to, line, setupTime, setupCost, isRuledOut }) =>
    about('changeovers', () => {
      for (const name of [from, to])
        if (typeof name !== 'string' || name === '' || !known.has(nameKey(name)))
          throw new EpqError(`There is no item or family ${quote(name)}.`);
      return {
        from,
        to,
        line: line === undefined ? undefined : lines.placeOf(line),
        time: atLeast0('setupTime', setupTime),
        cost: atLeast0('setupCost', setupCost),
        isRuledOut: flag('isRuledOut', isRuledOut),
      };
    }),
  );
}
