/** The runs by line and in order of time. Each starts when it may and the one before has ended. */
import { Table } from '../../table';
import type { Context } from '../context';
import type { Downtime } from './downtime';
import type { Listed } from './listed';
import { Lookup, MOMENT, NEVER, NONE, placeIn, timeKey } from './lookup';
import type { Changeovers, Routes } from './plant';

export type Sequence = Lookup<
  | 'order'
  | 'place'
  | 'route'
  | 'line'
  | 'item'
  | 'batch'
  | 'output'
  | 'isUnderWay'
  | 'isRuledOut'
  | 'setup'
  | 'setupCost'
  | 'runTime'
  | 'delay'
  | 'start'
  | 'begin'
  | 'end'
  | 'startKey'
  | 'beginKey'
  | 'endKey'
  | 'setupsSoFar'
  | 'runningSoFar'
  | 'startsAt'
  | 'endsAt'
>;

export interface LineData {
  routes: Routes;
  changeovers: Changeovers;
  downtime: Downtime;
}

/** The rows that are left over come last, as runs of nothing on a line after the last. */
export function addSequence(context: Context, { rows, sortKey }: Listed, lineData: LineData): Sequence {
  const { workings, problem, timeline, span, has } = context;
  const { routes, changeovers, downtime } = lineData;
  const { pairs } = changeovers;
  workings.caption('The runs by line and in order. Each starts when it may and the one before has ended.');
  const table = new Table(workings, rows.table.rows);
  const order = table.define('Order', `SMALL(${rows.cells('order')},${placeIn(table)})`);
  const place = table.define('Row of Runs', `IF(${order}<${NEVER},${sortKey.placeOf(order)},0)`);
  const given = (heading: string, text: string, otherwise = 0): string =>
    table.define(heading, `IF(${place}>0,${text},${otherwise})`);
  const route = given('Route', rows.at('route', place), 1);
  const line = given('Line', routes.at('line', route), problem.lines.length + 1);
  const item = table.define('Item', routes.at('item', route));
  const batch = given('Batch', rows.at('batch', place));
  const earliest = given('Earliest, in line time', downtime.lineTimeOf(line, rows.at('time', place)));

  const before = table.running('Route before', (above) => `IF(${above(line)}=${line},${above(route)},0)`);
  const isUnderWay =
    routes.own.isUnderWay === NONE
      ? NONE
      : given('Under way', `IF(AND(${before}=0,${earliest}<${MOMENT}),${routes.at('isUnderWay', route)},0)`);
  const key = changeovers.keyOf(before, route);
  const nearest = `MATCH(${key},${pairs.cells('key')},1)`;
  // The first pair is no setup at all.
  const pair = given(
    'Changeover',
    `IF(${isUnderWay}=1,1,IF(${pairs.at('key', nearest)}=${key},${nearest},0))`,
    1,
  );
  const ofSetup = (heading: string, listed: 'time' | 'cost', own: 'setupTime' | 'setupCost'): string =>
    table.define(heading, `IF(${pair}>0,${pairs.at(listed, pair)},${routes.at(own, route)})`);
  const setup = ofSetup('Setup', 'time', 'setupTime');
  const runTime = table.define('Run time', `${batch}/${routes.at('rate', route)}`);

  const lineEnd = table.reserve('End, in line time');
  const lineStart = table.running(
    'Start, in line time',
    (above) => `IF(${before}>0,MAX(${above(lineEnd)},${earliest}),${earliest})`,
  );
  const lineBegin = table.define('Begin, in line time', `${lineStart}+${setup}`);
  table.fill(lineEnd, `${lineBegin}+${runTime}`);
  const start = given('Start', downtime.startOf(line, lineStart));
  const begin = given('Begin', downtime.startOf(line, lineBegin));
  const end = given('End', `MAX(${begin},${downtime.endOf(line, lineEnd)})`);
  const startKey = table.define('Start key', timeKey(line, lineStart, span));
  const beginKey = table.define('Begin key', timeKey(line, lineBegin, span));
  const endKey = table.define('End key', timeKey(line, lineEnd, span));
  const soFar = (heading: string, from: string, until: string): string =>
    table.running(heading, (above, own) => `N(${above(own)})+(${until}-${from})`);

  const sequence = new Lookup(table, {
    ...{ order, place, route, line, item, batch, isUnderWay, setup, runTime, start, begin, end },
    output: given('Good units a day', routes.at('output', route)),
    isRuledOut: table.define('Ruled out', `IF(${pair}>0,${pairs.at('isRuledOut', pair)},0)`),
    delay: table.define('Delay', `${lineStart}-${earliest}`),
    setupCost: has.costs ? ofSetup('Setup cost', 'cost', 'setupCost') : NONE,
    ...{ startKey, beginKey, endKey },
    setupsSoFar: soFar('Setups so far', startKey, beginKey),
    runningSoFar: soFar('Running so far', beginKey, endKey),
    startsAt: given('Starts at', timeline.momentOf(start)),
    endsAt: given('Ends at', timeline.momentOf(end, true)),
  });
  table.styleAsWorkings();
  return sequence;
}

/** Adds to a table of moments in line time the run that is producing across each, or 0. */
export function runAcross(table: Table, key: string, sequence: Sequence): string {
  const last = table.define(
    'Last run begun',
    `IFERROR(MATCH(${key}-${MOMENT},${sequence.cells('beginKey')},1),0)`,
  );
  return table.define(
    'Run across it',
    `IF(${last}>0,IF(${sequence.at('endKey', last)}>${key}+${MOMENT},${last},0),0)`,
  );
}
