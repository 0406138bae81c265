/** What the ledger comes to for each item: period by period, and over the whole schedule. */
import { number } from '../../../formulas/terms';
import type { Item } from '../../../schedule/problem';
import { formula } from '../../builder';
import { MOST_COVER, type Context } from '../context';
import type { Demand } from './demand';
import type { Ledger, Tally } from './ledger';
import { Lookup, NEVER, NONE, placeIn, sumOf } from './lookup';
import type { Items } from './plant';
import type { Sequence } from './sequence';

export type ByPeriod = Lookup<
  Tally | 'demand' | 'closing' | 'safety' | 'waiting' | 'decayed' | 'cover' | 'state'
>;

export const STATE = { out: 'Short', under: 'Low' } as const;

export function addByPeriod(context: Context, items: Items, demand: Demand, ledger: Ledger): ByPeriod {
  const { periods, has } = context;
  const { marks, list } = demand;
  const { table } = demand.periods;
  const itemOf = (index: number): number => Math.floor(index / periods.spans.length);
  const [firsts, closes]: [number[], number[]] = [[], []];
  list.forEach(({ opens, time }, index) => opens && (time === 0 ? firsts : closes).push(index));

  const item = table.column('Item', (index) => itemOf(index) + 1);
  const close = table.column('Mark after it', (index) => closes[index]! + 1);
  const last = table.define('Its last row', `${ledger.rowOfMark(close)}-1`);
  type Name = keyof Ledger['rows']['own'];
  const read = (heading: string, name: Name): string =>
    ledger.rows.own[name] === NONE ? NONE : table.define(heading, ledger.rows.at(name, last));
  const noise = table.define('Rounding', items.at('noise', item));
  const tidy = (heading: string, name: Name): string => {
    const value = ledger.rows.at(name, last);
    return value === NONE ? NONE : table.define(heading, `IF(ABS(${value})>${noise},${value},0)`);
  };
  const closing = tidy('Closing stock', 'lastStock');
  const [unitDays, outFrom] = [read('Unit days', 'unitDays'), read('First out', 'outFrom')];
  const underFrom = read('First under', 'underFrom');

  const covered = table.define(
    'Demand covered',
    `${marks.at('total', close)}-${marks.at('due', close)}+MAX(0,${closing})+${noise}`,
  );
  const reached = table.column('Mark reached', (index) => {
    const [first, next = list.length] = [firsts[itemOf(index)]!, firsts[itemOf(index) + 1]];
    return formula(`${first}+IFERROR(MATCH(${covered},${marks.cells('total', first, next - 1)},1),1)`);
  });
  const there = (name: 'time' | 'next' | 'flow' | 'total'): string => marks.at(name, reached);
  const lasts = `MIN(${there('next')},IF(${there('flow')}>0,${there('time')}+(${covered}-${there('total')})/${there('flow')},${NEVER}))`;
  const lookup = new Lookup(table, {
    ...{ closing, unitDays, outFrom, underFrom, demand: demand.periods.own.demand },
    made: tidy('Made', 'made'),
    arrived: read('Arrived', 'arrived'),
    expired: tidy('Expired', 'expired'),
    decayed: has.decay ? table.define('Decayed', `${items.at('drain', item)}*${unitDays}`) : NONE,
    safety: tidy('Safety stock', 'lastSafety'),
    waiting: tidy('Awaits release', 'lastWaiting'),
    waitingDays: read('Unit days before release', 'waitingDays'),
    backlogDays: read('Unit days short', 'backlogDays'),
    lowest: tidy('Lowest', 'lowest'),
    under: tidy('Most under', 'under'),
    cover: table.define(
      'Days of cover',
      `IF(${closing}>0,MAX(0,MIN(${MOST_COVER},${lasts}-${marks.at('time', close)})),0)`,
    ),
    state: table.define(
      'State',
      `IF(${outFrom}<${NEVER},"${STATE.out}",IF(${underFrom}<${NEVER},"${STATE.under}",""))`,
    ),
  });
  table.styleAsWorkings();
  return lookup;
}

export type ByItem = Lookup<
  | 'runs'
  | 'demand'
  | 'made'
  | 'unitDays'
  | 'daysOfStock'
  | 'expired'
  | 'decayed'
  | 'lowest'
  | 'under'
  | 'outFrom'
  | 'underFrom'
  | 'holdingCost'
  | 'decayCost'
  | 'shortageCost'
>;

export function addByItem(context: Context, items: Items, byPeriod: ByPeriod, sequence: Sequence): ByItem {
  const { periods, problem, has } = context;
  const { table } = items;
  const count = periods.spans.length;
  const over = (heading: string, kind: string, name: keyof ByPeriod['own']): string =>
    byPeriod.own[name] === NONE
      ? NONE
      : table.column(heading, (item) =>
          formula(`${kind}(${byPeriod.cells(name, item * count, (item + 1) * count - 1)})`),
        );
  const held = [
    over('Unit days for sale', 'SUM', 'unitDays'),
    over('Unit days before release', 'SUM', 'waitingDays'),
  ];
  const unitDays = table.define('Unit days', sumOf(held));
  const demand = over('Demand', 'SUM', 'demand');
  const cost = (heading: string, amount: string, priceOf: (item: Item) => number | undefined): string =>
    has.costs && amount !== NONE
      ? table.column(heading, (item) => formula(`${amount}*${number(priceOf(problem.items[item]!) ?? 0)}`))
      : NONE;
  const itemRun = sequence.table.define(
    'Item of a run',
    `IF(${sequence.own.place}>0,${sequence.own.item},0)`,
  );
  const lookup = new Lookup(table, {
    demand,
    unitDays,
    runs: table.define('Runs', `COUNTIF(${sequence.table.cells(itemRun)},${placeIn(table)})`),
    made: over('Made', 'SUM', 'made'),
    daysOfStock: table.define('Days of stock', `IF(${demand}>0,${unitDays}/${demand},"")`),
    expired: over('Expired', 'SUM', 'expired'),
    decayed: over('Decayed', 'SUM', 'decayed'),
    lowest: over('Lowest', 'MIN', 'lowest'),
    under: over('Most under', 'MAX', 'under'),
    outFrom: over('First out', 'MIN', 'outFrom'),
    underFrom: over('First under', 'MIN', 'underFrom'),
    holdingCost: cost('Holding cost', unitDays, (item) => item.holdingCost),
    decayCost: cost('Decay cost', unitDays, (item) => item.decayCost),
    shortageCost: cost(
      'Shortage cost',
      over('Unit days short', 'SUM', 'backlogDays'),
      (item) => item.shortageCost,
    ),
  });
  table.styleAsWorkings();
  return lookup;
}
