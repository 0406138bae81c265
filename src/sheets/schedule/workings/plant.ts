/** What the workings know of the plant: its items, what each line makes of them, and the changeovers. */
import { keyOf } from '../../../formulas/terms';
import { minuteOf } from '../../../schedule/dating';
import type { Item, Problem, Route } from '../../../schedule/problem';
import { setupBetween, type Setup } from '../../../schedule/setups';
import { formula } from '../../builder';
import { Table } from '../../table';
import { trimmed, type Context } from '../context';
import { Lookup, NONE } from './lookup';

/** The cells of the Weeks sheet that are typed in, as formula text. Items and periods count from 0. */
export interface TypedStock {
  onHand(item: number): string;
  safetyStock(item: number): string;
  forecast(item: number, period: number): string;
  orders(item: number, period: number): string;
}

export type Items = Lookup<
  | 'name'
  | 'unit'
  | 'onHand'
  | 'safety'
  | 'drain'
  | 'life'
  | 'multiple'
  | 'maxStock'
  | 'noise'
  | 'tolerance'
  | 'mistyped'
>;

/** 0 stands for no limit. */
const limit = (value: number): number => (value < Infinity ? value : 0);

/** A smaller amount is rounding. */
function noiseOf({ demand, drain, safetyStock }: Item, { horizon }: Problem): number {
  return (drain > 0 ? 2e-6 : 1e-7) * (demand.total.after(horizon) + safetyStock) + 1e-9;
}

/** A smaller shortage is none, since a firm run's start is known only to the minute. */
function toleranceOf(item: Item, problem: Problem): number {
  const { horizon, firmRuns } = problem;
  const time = firmRuns.length > 0 ? 2 * minuteOf(problem) : 0;
  return noiseOf(item, problem) + (time * item.demand.flowing.after(horizon)) / horizon;
}

export function addItems({ workings, problem, names, units, has }: Context, typed: TypedStock): Items {
  workings.caption('The items. A limit of 0 is none.');
  const table = new Table(workings, names.length);
  const column = (heading: string, figure: (item: Item) => number, isNeeded = true): string =>
    isNeeded ? table.column(heading, (index) => figure(problem.items[index]!)) : NONE;
  const read = (heading: string, textOf: (item: number) => string): string =>
    table.column(heading, (item) => formula(textOf(item)));
  const items = new Lookup(table, {
    name: table.column('Item', (item) => names[item]),
    unit: table.column('Unit', (item) => units[item]),
    onHand: read('On hand', (item) => `N(${typed.onHand(item)})`),
    safety: read('Safety stock', (item) => `MAX(0,N(${typed.safetyStock(item)}))`),
    mistyped: read('Mistyped', (item) => {
      const cells = [typed.onHand(item), typed.safetyStock(item)].join(',');
      return `COUNTA(${cells})-COUNT(${cells})`;
    }),
    drain: column('Drain', ({ drain }) => drain, has.decay),
    life: column('Shelf life', ({ shelfLife }) => limit(shelfLife), has.expiry),
    multiple: column('Batch multiple', ({ batchMultiple }) => batchMultiple),
    maxStock: column('Max stock', ({ maxStock }) => limit(maxStock), has.maxStock),
    noise: column('Rounding', (item) => noiseOf(item, problem)),
    tolerance: column('Least shortage', (item) => toleranceOf(item, problem)),
  });
  table.styleAsWorkings();
  return items;
}

export type Lines = Lookup<'name' | 'key'>;

export function addLines({ workings, problem: { lines } }: Context): Lines {
  workings.caption('The lines.');
  const table = new Table(workings, lines.length);
  const name = table.column('Line', (line) => trimmed(lines[line]!.name) || undefined);
  const key = table.define('Key', keyOf(name));
  table.styleAsWorkings();
  return new Lookup(table, { name, key });
}

type Making = Route & { item: number };

/** By line, and then by item. */
export function routesOf({ items }: Problem): Making[] {
  return items
    .flatMap(({ routes }, item) => routes.map((route) => ({ ...route, item })))
    .sort((one, other) => one.line - other.line);
}

export type Routes = Lookup<
  | 'key'
  | 'line'
  | 'item'
  | 'rate'
  | 'output'
  | 'setupTime'
  | 'setupCost'
  | 'minBatch'
  | 'maxBatch'
  | 'release'
  | 'runningCost'
  | 'defectCost'
  | 'isUnderWay'
>;

/** Formula text by which a line's number and an item's name find their route. */
export const routeKey = (line: string, name: string): string => `${keyOf(name)}&" on "&${line}`;

export function addRoutes({ workings, problem, has }: Context, items: Items): Routes {
  const routes = routesOf(problem);
  workings.caption('How each line makes each item, per working day.');
  const table = new Table(workings, routes.length);
  const column = (heading: string, figure: (route: Making) => number, isNeeded = true): string =>
    isNeeded ? table.column(heading, (index) => figure(routes[index]!)) : NONE;
  const underWay = problem.firmRuns.filter(({ isUnderWay }) => isUnderWay);
  const line = column('Line', (route) => route.line + 1);
  const item = column('Item', (route) => route.item + 1);
  const lookup = new Lookup(table, {
    line,
    item,
    key: table.define('Key', routeKey(line, items.at('name', item))),
    rate: column('Production', ({ rate }) => rate),
    output: column('Good units', ({ rate, defects }) => rate - defects),
    setupTime: column('Setup time', ({ setupTime }) => setupTime),
    minBatch: column('Min batch', ({ minBatch }) => minBatch),
    maxBatch: column('Max batch', ({ maxBatch }) => limit(maxBatch)),
    release: column('Release time', ({ releaseTime }) => releaseTime, has.release),
    setupCost: column('Setup cost', ({ setupCost = 0 }) => setupCost, has.costs),
    runningCost: column('Running cost', ({ runningCost }) => runningCost, has.costs),
    defectCost: column('Defect cost per unit started', (r) => (r.defectCost * r.defects) / r.rate, has.costs),
    isUnderWay: column(
      'Under way',
      (route) => Number(underWay.some((run) => run.line === route.line && run.item === route.item)),
      underWay.length > 0,
    ),
  });
  table.styleAsWorkings();
  return lookup;
}

export interface Changeovers {
  pairs: Lookup<'key' | 'time' | 'cost' | 'isRuledOut'>;
  /** Of two routes' numbers. The first is 0 for a line's first run. */
  keyOf(from: string, to: string): string;
}

export function addChangeovers({ workings, problem, has }: Context): Changeovers {
  const routes = routesOf(problem).map((route, index) => ({ ...route, number: index + 1 }));
  const base = routes.length + 1;
  const onLines = problem.lines.map((_, line) => routes.filter((route) => route.line === line));
  const listed: (Setup & { key: number })[] = [{ key: 0, time: 0, cost: 0, isRuledOut: false }];
  for (const to of routes)
    for (const from of [undefined, ...(problem.lines[to.line]!.changeovers ? onLines[to.line]! : [to])]) {
      const setup = setupBetween(problem, to.line, from?.item, to.item);
      if (setup.isRuledOut || setup.time !== to.setupTime || setup.cost !== (to.setupCost ?? 0))
        listed.push({ ...setup, key: base * to.number + (from?.number ?? 0) });
    }

  workings.caption('The setups that differ from the item’s own, by the routes to and from which they lead.');
  const table = new Table(workings, listed.length);
  const pairs = new Lookup(table, {
    key: table.column('Key', (index) => listed[index]!.key),
    time: table.column('Setup time', (index) => listed[index]!.time),
    cost: has.costs ? table.column('Setup cost', (index) => listed[index]!.cost) : NONE,
    isRuledOut: table.column('Ruled out', (index) => Number(listed[index]!.isRuledOut)),
  });
  table.styleAsWorkings();
  return { pairs, keyOf: (from, to) => `(${base}*${to}+${from})` };
}
