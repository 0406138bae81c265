/**
 * Each item's stock, from one thing that happens to the next: the marks of its demand and the changes in its output,
 * merged. Between two rows all flows are steady, so the stock is exact under both models.
 */
import { formula } from '../../builder';
import { Table } from '../../table';
import type { Context } from '../context';
import type { Demand } from './demand';
import { Lookup, NEVER, NONE, placeIn, sumOf } from './lookup';
import { LEAST_DRAIN, type Output } from './output';
import type { Items } from './plant';

/** Over its period up to the end of a row. */
export type Tally =
  | 'made'
  | 'arrived'
  | 'expired'
  | 'unitDays'
  | 'waitingDays'
  | 'backlogDays'
  | 'lowest'
  | 'under'
  | 'outFrom'
  | 'underFrom';

export interface Ledger {
  /** `stock`, `safety` and `waiting` are as a row begins, and those named `last…` as it ends. */
  rows: Lookup<
    Tally | 'stock' | 'safety' | 'waiting' | 'lastStock' | 'lastSafety' | 'lastWaiting' | 'overfull'
  >;
  /** The row of the mark with this place. */
  rowOfMark(mark: string): string;
}

export function addLedger(context: Context, items: Items, { marks }: Demand, { changes }: Output): Ledger {
  const { workings, has, problem } = context;
  workings.caption('Each item’s stock, from one thing that happens to the next.');
  const table = new Table(workings, marks.table.rows + changes.table.rows);
  const when = (isNeeded: boolean, add: () => string): string => (isNeeded ? add() : NONE);
  const passed = table.define(
    'Changes so far',
    `IFERROR(MATCH(${placeIn(table)},${changes.cells('row')},1),0)`,
  );
  const change = table.define(
    'Change',
    `IF(${passed}>0,IF(${changes.at('row', passed)}=${placeIn(table)},${changes.at('sorted', passed)},0),0)`,
  );
  const mark = table.define('Mark', `${placeIn(table)}-${passed}`);
  const either = (ofChange: string, ofMark: string): string => `IF(${change}>0,${ofChange},${ofMark})`;
  const now = (name: 'opens' | 'due' | 'arrives' | 'fresh'): string => either('0', marks.at(name, mark));
  const item = table.define('Item', marks.at('item', mark));
  const time = table.define('Time', either(changes.at('time', change), marks.at('time', mark)));
  const opens = table.define('Opens a period', now('opens'));
  const days = table.column('Days', (index) => {
    const below = (column: string): string => table.cell(column, index + 1);
    return index + 1 < table.rows ? formula(`IF(${below(item)}=${item},${below(time)}-${time},0)`) : 0;
  });
  const carried = (heading: string, from: string): string =>
    table.running(heading, (above) => `IF(${above(item)}=${item},${above(from)},0)`);
  const rateOf = (heading: string, name: 'made' | 'released'): string =>
    table.running(
      heading,
      (above, own) => `ROUND(N(${above(own)})+${either(changes.at(name, change), '0')},9)`,
    );
  const making = rateOf('Output', 'made');
  const inflow = has.release ? rateOf('Released', 'released') : making;
  const net = table.define('Net inflow', `${inflow}-${marks.at('flow', mark)}`);
  const drain = when(has.decay, () => table.define('Drain', items.at('drain', item)));
  const drained = (straight: string, curved: string): string =>
    has.decay ? `IF(${drain}<${LEAST_DRAIN},${straight},${curved})` : straight;
  const decayOver = (length: string): string => `(1-EXP(-${drain}*${length}))`;

  const lastStock = table.reserve('Stock at its end');
  const brought = carried('Brought forward', lastStock);
  const arrives = table.define('Arrives', now('arrives'));
  // Stock is sold in order of expiry, so what expires is the stock beyond all that came in and keeps longer.
  const expired = when(has.expiry, () => {
    const lastKeeps = table.reserve('Keeps, at its end');
    const goes = table.define(
      'Expires if unsold',
      either(changes.at('expires', change), marks.at('expires', mark)),
    );
    const keeps = table.define('Keeps longer', `${carried('Kept', lastKeeps)}+${now('fresh')}-${goes}`);
    table.fill(
      lastKeeps,
      `${keeps}+${drained(`${inflow}*${days}`, `(${inflow}/${drain}-${keeps})*${decayOver(days)}`)}`,
    );
    return table.define('Expires', `IF(${goes}>0,MAX(0,${brought}+${arrives}-MAX(0,${keeps})),0)`);
  });
  const stock = table.define('Stock', sumOf([brought, arrives], [expired, now('due')]));

  // Only stock above 0 drains.
  const toZero = drained(`-${stock}/${net}`, `LN(1-${drain}*${stock}/${net})/${drain}`);
  const inStock = table.define(
    'Days in stock',
    `IF(${stock}>0,IF(${net}<0,MIN(${days},${toZero}),${days}),IF(${net}>0,MAX(MIN(0,${days}),${days}+${stock}/${net}),0))`,
  );
  const held = `MAX(${stock},0)`;
  const area = table.define(
    'Unit days',
    drained(
      `(${held}+${net}*${inStock}/2)*${inStock}`,
      `((${held}-${net}/${drain})*${decayOver(inStock)}+${net}*${inStock})/${drain}`,
    ),
  );
  table.fill(lastStock, `${stock}+${net}*${days}${has.decay ? `-${drain}*${area}` : ''}`);
  const lastWaiting = when(has.release, () => table.reserve('Awaits release, at its end'));
  const waiting = when(has.release, () => carried('Awaits release', lastWaiting));
  if (has.release) table.fill(lastWaiting, `${waiting}+(${making}-${inflow})*${days}`);

  const slope = marks.at('safetySlope', mark);
  const sinceMark = has.safetyDays ? `+${slope}*(${time}-${marks.at('time', mark)})` : '';
  const safety = table.define('Safety stock', marks.at('safety', mark) + sinceMark);
  const lastSafety = has.safetyDays
    ? table.define('Safety stock at its end', `${safety}+${slope}*${days}`)
    : safety;

  // What holds for no time at all is no shortage.
  const lasting = (text: string, otherwise: string): string => `IF(${days}>1E-8,${text},${otherwise})`;
  const tolerance = items.at('tolerance', item);
  const low = table.define('Lowest', lasting(`MIN(${stock},${lastStock})`, NEVER));
  const out = table.define(
    'Out from',
    `IF(${low}<-${tolerance},${time}+IF(${stock}>0,${inStock},0),${NEVER})`,
  );
  const [first, last] = [`(${stock}-${safety})`, `(${lastStock}-${lastSafety})`];
  const under = table.define('Under by', lasting(`MAX(0,-${first},-${last})`, '0'));
  const share = `${first}/(${first}-${last})`;
  const after = drained(`${share}*${days}`, `-LN(1-${share}*${decayOver(days)})/${drain}`);
  const underFrom = table.define(
    'Under from',
    `IF(${under}>${tolerance},${time}+IF(${first}>0,${after},0),${NEVER})`,
  );

  const tally = (heading: string, kind: 'SUM' | 'MIN' | 'MAX', text: string, isNeeded = true): string =>
    when(isNeeded && text !== NONE, () =>
      table.running(`${heading} in the period`, (above, own) =>
        kind === 'SUM'
          ? `IF(${opens}=1,0,${above(own)})+${text}`
          : `IF(${opens}=1,${text},${kind}(${above(own)},${text}))`,
      ),
    );
  const backlog = `(MIN(${stock},0)+MIN(${lastStock},0))*(${inStock}-${days})/2`;
  const most = items.at('maxStock', item);
  const fullest = `MAX(${sumOf([stock, waiting])},${sumOf([lastStock, lastWaiting])})`;
  const rows = new Lookup(table, {
    ...{ stock, safety, waiting, lastStock, lastSafety, lastWaiting },
    made: tally('Made', 'SUM', `${making}*${days}`),
    arrived: tally('Arrived', 'SUM', `IF(${opens}=1,0,${arrives})`, has.arrivals),
    expired: tally('Expired', 'SUM', expired),
    unitDays: tally('Unit days', 'SUM', area),
    waitingDays: tally(
      'Unit days before release',
      'SUM',
      `(${waiting}+${lastWaiting})*${days}/2`,
      has.release,
    ),
    backlogDays: tally(
      'Unit days short',
      'SUM',
      backlog,
      has.costs && problem.items.some((each) => each.shortageCost),
    ),
    lowest: tally('Lowest', 'MIN', low),
    under: tally('Most under', 'MAX', under),
    outFrom: tally('First out', 'MIN', out),
    underFrom: tally('First under', 'MIN', underFrom),
    overfull: when(has.maxStock, () => {
      const isOver = table.define('Overfull', `IF(AND(${most}>0,${fullest}>${most}+10*${tolerance}),1,0)`);
      return table.running('Times overfull before', (above, own) => `N(${above(own)})+N(${above(isOver)})`);
    }),
  });
  table.styleAsWorkings();
  return {
    rows,
    rowOfMark: (place) => `${place}+IFERROR(MATCH(${marks.at('key', place)},${changes.cells('key')},1),0)`,
  };
}
