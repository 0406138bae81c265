/** Demand as it stands in Weeks, spread over each period as the plan's own was. */
import { number } from '../../../formulas/terms';
import { formula } from '../../builder';
import type { Content } from '../../spec';
import { Table } from '../../table';
import type { Context } from '../context';
import { Lookup, NEVER, NONE } from './lookup';
import { backlogOf, lastUpTo, marksOf, type Mark, type PlannedDemand } from './marks';
import type { Items, TypedStock } from './plant';

/** Keys put what happens at one time in order: a period opens, output expires, a mark is passed, a run turns. */
export const KEY_STEP = 2e-7;

export interface Demand {
  /** A row for each item and period. */
  periods: Lookup<'orders' | 'demand' | 'mistyped'>;
  marks: Lookup<
    | 'key'
    | 'item'
    | 'time'
    | 'opens'
    | 'flow'
    | 'due'
    | 'total'
    | 'next'
    | 'arrives'
    | 'fresh'
    | 'expires'
    | 'safety'
    | 'safetySlope'
  >;
  list: Mark[];
}

function addPeriods(context: Context, planned: PlannedDemand[], typed: TypedStock): Demand['periods'] {
  const { workings, periods } = context;
  workings.caption(`Each item, ${periods.name} by ${periods.name}.`);
  const table = new Table(workings, planned.length);
  const count = periods.spans.length;
  const read = (heading: string, name: 'forecast' | 'orders'): string =>
    table.column(heading, (index) => formula(typed[name](Math.floor(index / count), index % count)));
  const [typedForecast, typedOrders] = [read('Forecast', 'forecast'), read('Orders as typed', 'orders')];
  const orders = table.define('Orders', `MAX(0,N(${typedOrders}))`);
  // Orders may be past due, or use up the forecast of other weeks of their month.
  const offset = table.column('Beside the forecast', (index) => {
    const own = planned[index]!;
    const beside = own.flow + own.orders - own.forecast;
    return own.flow > 0 ? beside : Math.min(0, beside);
  });
  const isWrong = (cell: string): string => `IF(OR(ISTEXT(${cell}),N(${cell})<0),1,0)`;
  const lookup = new Lookup(table, {
    orders,
    demand: table.define('Demand', `MAX(${orders},N(${typedForecast})+${offset})`),
    mistyped: table.define('Mistyped', `${isWrong(typedForecast)}+${isWrong(typedOrders)}`),
  });
  table.styleAsWorkings();
  return lookup;
}

export function addDemand(
  context: Context,
  planned: PlannedDemand[][],
  typed: TypedStock,
  items: Items,
): Demand {
  const { workings, problem, span, has } = context;
  const periods = addPeriods(context, planned.flat(), typed);
  const byItem = planned.map((own, item) => marksOf(context, item, own));
  const list = byItem.flat();
  workings.caption('The times at which an item’s demand changes, or a lot of its stock arrives or expires.');
  const table = new Table(workings, list.length);
  const column = (heading: string, contentOf: (mark: Mark, index: number) => Content): string =>
    table.column(heading, (index) => contentOf(list[index]!, index));
  const isFirst = (index: number): boolean => list[index - 1]?.item !== list[index]!.item;

  let lastKey = 0;
  const key = column('Key', ({ item, time, opens }) => {
    return (lastKey = Math.max(lastKey, (item + 1) * span + time + (opens ? -KEY_STEP : KEY_STEP)));
  });
  const item = column('Item', (mark) => mark.item + 1);
  const time = column('Time', (mark) => mark.time);
  const next = column('Until', (_, index) =>
    list[index + 1] && !isFirst(index + 1) ? list[index + 1]!.time : Number(NEVER),
  );
  const opens = column('Opens a period', (mark) => Number(mark.opens));
  const period = column('Period', (mark) =>
    mark.period === undefined ? 0 : mark.item * context.periods.spans.length + mark.period + 1,
  );
  const scaled = (heading: string, name: 'flow' | 'due', whole: string): string =>
    table.define(heading, `${column('Share', (mark) => mark[name])}*IF(${period}>0,${whole},1)`);
  const flow = scaled('Flow', 'flow', `${periods.at('demand', period)}-${periods.at('orders', period)}`);
  const due = scaled('Due', 'due', periods.at('orders', period));
  const total = table.reserve('Demand so far');
  table.fillEach(total, (index) => {
    const above = (name: string): string => table.cell(name, index - 1);
    return formula(isFirst(index) ? due : `${above(total)}+${above(flow)}*(${time}-${above(time)})+${due}`);
  });

  const held = (mark: Mark): string =>
    `MAX(0,${items.cell('onHand', mark.item)}+${number(backlogOf(problem.items[mark.item]!))})`;
  const arrives = column('Arrives', (mark, index) =>
    isFirst(index) ? formula(items.cell('onHand', mark.item)) : mark.arrives,
  );
  const fresh = has.expiry
    ? column('Goes on the shelf', (mark, index) =>
        isFirst(index) ? formula(held(mark)) : Math.max(0, mark.arrives),
      )
    : NONE;
  const expires = has.expiry
    ? column('Expires if unsold', (mark) =>
        mark.expiresOfOnHand > 0
          ? formula(`${number(mark.expires)}+${number(mark.expiresOfOnHand)}*${held(mark)}`)
          : mark.expires,
      )
    : NONE;

  const marks = new Lookup(table, {
    ...{ key, item, time, next, opens, flow, due, total, arrives, fresh, expires },
    safety: table.reserve('Safety stock'),
    safetySlope: has.safetyDays ? table.reserve('Its change a day') : NONE,
  });
  if (has.safetyDays) {
    const times = byItem.map((own) => own.map((mark) => mark.time));
    const aheadOf = (mark: Mark): number => mark.time + problem.items[mark.item]!.safetyDays;
    const until = column('Covers until', aheadOf);
    let first = 0;
    const ahead = column('Mark there', (mark, index) => {
      if (isFirst(index)) first = index;
      return first + 1 + lastUpTo(times[mark.item]!, aheadOf(mark));
    });
    const there = (name: 'total' | 'flow' | 'time'): string => marks.at(name, ahead);
    const cover = `${there('total')}+${there('flow')}*(${until}-${there('time')})-${total}`;
    table.fill(marks.own.safety, `${items.at('safety', item)}+${cover}`);
    table.fill(marks.own.safetySlope, `${there('flow')}-${flow}`);
  } else table.fill(marks.own.safety, items.at('safety', item));
  table.styleAsWorkings();
  return { periods, marks, list };
}
