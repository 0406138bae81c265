/** Shortages, late orders and dips under safety stock: the gravest kind first, and then the earliest. */
import { formula } from '../../builder';
import type { Content } from '../../spec';
import { Table } from '../../table';
import type { Context } from '../context';
import type { Demand } from './demand';
import type { Ledger } from './ledger';
import { Lookup, NEVER, placeIn, SortKey } from './lookup';
import type { ByItem } from './outcomes';
import type { Items } from './plant';

export const KIND = { out: 1, late: 2, under: 3 } as const;

export interface Troubles {
  /** In order, with as many rows as Summary has room for. `kind` is 0 in those that are left over. */
  ranked: Lookup<'kind' | 'name' | 'what' | 'day' | 'amount' | 'unit'>;
  /** Formula text for the sheet of the workings. */
  countOf(kind: number): string;
}

const MOST_LISTED = 25;
const SPARE_ROWS = 3;

type Candidate = Record<'kind' | 'item' | 'what' | 'time' | 'amount', Content>;

function ordersOf({ problem }: Context, { marks, list }: Demand, ledger: Ledger): Candidate[] {
  const places = new Map(list.map(({ item, time }, index) => [`${item} ${time}`, index]));
  return problem.items.flatMap(({ demand }, item) => {
    const dueAt = new Map<number, number>();
    const orders = demand.orders.filter(({ due, quantity }) => due < problem.horizon && quantity > 0);
    // Of the orders that are due together, the last is the first to wait.
    const stacked = [...orders].reverse().map((order) => {
      const later = dueAt.get(order.due) ?? 0;
      dueAt.set(order.due, later + order.quantity);
      return { ...order, later };
    });
    return stacked.reverse().map(({ due, quantity, reference, later }) => {
      const mark = places.get(`${item} ${due}`)!;
      const part = (units: number): string => `${marks.cell('due', mark)}*${units}/${dueAt.get(due)}`;
      const stock = ledger.rows.at('stock', ledger.rowOfMark(String(mark + 1)));
      return {
        kind: KIND.late,
        item: item + 1,
        what: reference ? `Order ${reference} is late` : 'An order is late',
        time: due,
        amount: formula(`MIN(${part(quantity)},-${stock}-${part(later)})`),
      };
    });
  });
}

interface Sources {
  items: Items;
  byItem: ByItem;
  demand: Demand;
  ledger: Ledger;
}

export function addTroubles(context: Context, { items, byItem, demand, ledger }: Sources): Troubles {
  const { workings, problem, plan, timeline, span } = context;
  const ofItems = problem.items.map((_, item): Candidate => {
    const of = (name: 'outFrom' | 'underFrom' | 'lowest' | 'under'): string => byItem.cell(name, item);
    const either = (out: string | number, under: string | number): Content =>
      formula(`IF(${of('outFrom')}<${NEVER},${out},${under})`);
    return {
      kind: either(KIND.out, KIND.under),
      item: item + 1,
      what: either('"Runs out"', '"Dips under its safety stock"'),
      time: formula(`MIN(${span},IF(${of('outFrom')}<${NEVER},${of('outFrom')},${of('underFrom')}))`),
      amount: either(`-${of('lowest')}`, of('under')),
    };
  });
  const candidates = [...ofItems, ...ordersOf(context, demand, ledger)];
  workings.caption('Each item and each order, with what it is short of.');
  const table = new Table(workings, candidates.length);
  const column = (heading: string, name: keyof Candidate): string =>
    table.column(heading, (index) => candidates[index]![name]);
  const [item, time, amount] = [column('Item', 'item'), column('From', 'time'), column('Short by', 'amount')];
  const kind = table.define(
    'Trouble',
    `IF(${amount}>${items.at('tolerance', item)},${column('Kind', 'kind')},0)`,
  );
  const sortKey = new SortKey(KIND.under, span, table.rows);
  const all = new Lookup(table, {
    ...{ item, time, amount, kind, what: column('What', 'what') },
    order: table.define('Order', `IF(${kind}>0,${sortKey.of(kind, time, placeIn(table))},${NEVER})`),
  });
  table.styleAsWorkings();

  const { shortages, lateOrders } = plan.evaluation;
  const planned = new Set(shortages.map((shortage) => shortage.item)).size + lateOrders.length;
  workings.caption('The same in order.');
  const top = new Table(
    workings,
    Math.min(MOST_LISTED, candidates.length, Math.max(1, planned) + SPARE_ROWS),
  );
  const order = top.define('Order', `SMALL(${all.cells('order')},${placeIn(top)})`);
  const place = top.define('Place', `IF(${order}<${NEVER},${sortKey.placeOf(order)},0)`);
  const given = (heading: string, text: string, otherwise = '""'): string =>
    top.define(heading, `IF(${place}>0,${text},${otherwise})`);
  const ranked = new Lookup(top, {
    kind: given('Kind', all.at('kind', place), '0'),
    name: given('Item', items.at('name', all.at('item', place))),
    what: given('What', all.at('what', place)),
    day: given('From', timeline.dayInWords(all.at('time', place))),
    amount: given('Short by', all.at('amount', place)),
    unit: given('Unit', items.at('unit', all.at('item', place))),
  });
  top.styleAsWorkings();
  return { ranked, countOf: (which) => `COUNTIF(${all.cells('kind')},${which})` };
}
