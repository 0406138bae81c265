/** A program's input, checked, as a plant and the choices for its schedule. */
import { checkDays, checkItemCount, checkLineCount } from '../../line/refusals';
import { EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { readModel } from '../../model/rules';
import type { ScheduleOptions } from '../../planning/plant-problem';
import type { PlantChangeover } from '../../plant/changeovers';
import type { Plant, PlantItem, PlantLine, PreviousRecord } from '../../plant/plant';
import { atLeast0, checkKeys, numeric } from '../given';
import { about, above0, amount, flag, listOf, Names, span, text } from './checks';
import { ITEM_KEYS, itemOf } from './items';
import type { PlantInput, PlantRun } from './types';

const isOn = ({ routes }: PlantItem, line: number): boolean => routes.some((route) => route.line === line);

export function plantFrom(given: PlantInput): { plant: Plant; options: ScheduleOptions } {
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
  const items = listOf('items', given.items, ITEM_KEYS).map((item, place) => {
    const { name } = item;
    if (typeof name !== 'string' || name === '') throw new EpqError('Give each item a name.');
    if (itemNames.has(name))
      throw new EpqError(`Two items are called ${quote(name)}. Give it once, with a route for each line.`);
    itemNames.add(name);
    return about(name, () => itemOf(item, place, lineNames));
  });
  if (items.length === 0) throw new EpqError('There is no item to make. Give items.');
  checkLineCount(lineNames.all.length);

  const madeOn = (line: number, name: unknown): number => {
    const item = itemNames.placeOf(name);
    if (isOn(items[item]!, line)) return item;
    throw new EpqError(`${quote(name)} has no route on the line ${quote(lineNames.all[line])}.`);
  };
  const { lines, changeovers } = linesOf(given, items, lineNames, madeOn);
  const firmRuns = listOf('firmRuns', given.firmRuns, ['line', 'item', 'start', 'batch', 'isUnderWay']).map(
    (run, row) =>
      about('firmRuns', () => {
        const line = lineNames.placeOf(run.line);
        const [startsAt, isUnderWay] = [amount('start', run.start), flag('isUnderWay', run.isUnderWay)];
        if (isUnderWay && startsAt > 0)
          throw new EpqError(`start is ${quote(startsAt)}, but one that is under way goes on at 0.`);
        const [item, batch] = [madeOn(line, run.item), above0('batch', run.batch)];
        return { table: 'firmRuns', row, line, item, startsAt, batch, isUnderWay };
      }),
  );
  const staysSetUp = flag('staysSetUp', given.staysSetUp);
  const freeze = atLeast0('frozenUntil', given.frozenUntil);
  const previous =
    given.previousRuns === undefined ? undefined : previousOf(given, items, itemNames, lineNames);
  return {
    plant: { isUndated: true, calendar: {}, items, lines, changeovers, holidays: [], firmRuns, previous },
    options: { model, days: horizon, staysSetUp, runsWithin, freeze },
  };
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

/** One whose item or route is gone is dropped. */
function previousOf(given: PlantInput, made: PlantItem[], items: Names, lines: Names): PreviousRecord[] {
  return listOf<Partial<PlantRun>>('previousRuns', given.previousRuns, [...RUN_KEYS]).flatMap((run, row) =>
    about('previousRuns', () => {
      const [startsAt, batch] = [amount('start', run.start), above0('batch', run.batch)];
      const { item } = run;
      if (typeof item !== 'string') throw new EpqError(`item is ${quote(item)}. Give its name.`);
      if (!items.has(item)) return [];
      const line = text('line', run.line);
      if ((line && !lines.has(line)) || !isOn(made[items.placeOf(item)]!, lines.placeOf(line))) return [];
      return [{ table: 'previousRuns', row, item, line, startsAt, batch, isFirm: false, hasSetup: true }];
    }),
  );
}

function linesOf(
  given: PlantInput,
  items: PlantItem[],
  names: Names,
  madeOn: (line: number, item: unknown) => number,
): Pick<Plant, 'lines' | 'changeovers'> {
  const listed = listOf('lines', given.lines, ['name', 'downtime', 'setUpFor']);
  const places = listed.map(({ name }) => about('lines', () => names.placeOf(name)));
  const twice = places.find((place, at) => places.indexOf(place) < at);
  if (twice !== undefined)
    throw new EpqError(`Two lines are called ${quote(names.all[twice])}. Give it once.`);
  const named = given.items.flatMap(({ name, family }) => [name, about(name, () => text('family', family))]);
  const changeovers = pairsOf(given, names, new Set(named.map(nameKey)));

  const lines = names.all.map((name, line): PlantLine => {
    checkItemCount(items.filter((item) => isOn(item, line)).length);
    const { downtime, setUpFor } = listed[places.indexOf(line)] ?? {};
    const stops = listOf('downtime', downtime, ['from', 'until']).map((stop) => span('downtime', stop));
    return {
      name,
      downtime: stops.map(({ from, until }) => ({ from, to: until })),
      hoursByDate: [],
      setUpFor: setUpFor === undefined ? undefined : about('setUpFor', () => madeOn(line, setUpFor)),
    };
  });
  return { lines, changeovers };
}

/** `known` has the keys of the items and families. */
function pairsOf({ changeovers }: PlantInput, lines: Names, known: Set<string>): PlantChangeover[] {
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
        line: line === undefined ? undefined : lines.all[lines.placeOf(line)],
        time: atLeast0('setupTime', setupTime),
        cost: atLeast0('setupCost', setupCost),
        isRuledOut: flag('isRuledOut', isRuledOut),
      };
    }),
  );
}
