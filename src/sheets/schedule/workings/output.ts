/** What the runs do to each item's stock: output starts, pauses, stops, is released and expires. */
import { number } from '../../../formulas/terms';
import { sortedOnce } from '../../../schedule/polyline';
import { formula } from '../../builder';
import { Table } from '../../table';
import type { Context } from '../context';
import { KEY_STEP, type Demand } from './demand';
import { Lookup, MOMENT, NONE, placeIn, SortKey, timeKey } from './lookup';
import type { Items } from './plant';
import { runAcross, type Sequence, type LineData } from './sequence';

/** Under this drain, its formulas would lose more digits than they gain. */
export const LEAST_DRAIN = '1E-6';

type Change = Record<'item' | 'time' | 'made' | 'released' | 'expires', string>;

/** A change for each row of another table. */
interface Block {
  rows: number;
  changeAt(place: string): Partial<Change>;
}

/** Good units a day from one time until another. A pause takes them away. */
type Spells = Lookup<'item' | 'output' | 'release' | 'from' | 'until'>;

export type Turn = 'begin' | 'end' | 'firstSold';

export interface Output {
  changes: Lookup<keyof Change | 'sorted' | 'key' | 'row'>;
  /** The ledger's row at which something happens to the run with this place in the sequence. */
  rowOf(turn: Turn, run: string): string;
}

function spellsOf(context: Context, sequence: Sequence, { routes, downtime: { stops } }: LineData): Spells[] {
  const releaseIn = (table: Table, route: string): string =>
    context.has.release ? table.define('Release time', routes.at('release', route)) : NONE;
  const { item, output, begin, end, route } = sequence.own;
  const release = releaseIn(sequence.table, route);
  const runs = new Lookup(sequence.table, { item, output, release, from: begin, until: end });
  if (!stops) return [runs];
  const { table, own } = stops;
  const run = runAcross(table, own.lineKey, sequence);
  const pauses = new Lookup(table, {
    item: table.define('Item', sequence.at('item', `MAX(${run},1)`)),
    output: table.define('Good units a day', `IF(${run}>0,-${sequence.at('output', run)},0)`),
    release: releaseIn(table, sequence.at('route', `MAX(${run},1)`)),
    from: own.from,
    until: own.until,
  });
  table.styleAsWorkings();
  return [runs, pauses];
}

function blocksOf(spells: Spells, hasRelease: boolean): Block[] {
  const block = (edge: 'from' | 'until', isRelease: boolean): Block => ({
    rows: spells.table.rows,
    changeAt(place) {
      const change = `${edge === 'from' ? '' : '-'}${spells.at('output', place)}`;
      const time = spells.at(edge, place);
      const item = spells.at('item', place);
      if (!isRelease) return { item, time, made: change };
      return { item, time: `${time}+${spells.at('release', place)}`, released: change };
    },
  });
  return (hasRelease ? [false, true] : [false]).flatMap((isRelease) => [
    block('from', isRelease),
    block('until', isRelease),
  ]);
}

/** Each working day's output expires with its last unit, so runs are cut where a day ends or the line stops. */
function expiryBlocks(context: Context, sequence: Sequence, { routes }: LineData, items: Items): Block[] {
  const { workings, problem, span, timeline, has } = context;
  if (problem.items.every(({ shelfLife }) => shelfLife === Infinity)) return [];
  const days = Array.from({ length: Math.ceil(problem.horizon) + 1 }, (_, day) => day);
  const list = problem.lines.flatMap(({ calendar }, line) => {
    const stops = calendar.stops.map(({ from }) => from).filter((from) => from < problem.horizon);
    return sortedOnce([...days, ...stops].map((time) => calendar.lineTimeOf(time)))
      .filter((at, index, all) => !(at - all[index - 1]! < 1e-9))
      .map((at) => ({ key: (line + 1) * span + at, time: calendar.endOf(at) }));
  });
  workings.caption(
    'Where a day ends or a line stops. What a run has made since the last such cut expires together.',
  );
  const table = new Table(workings, list.length);
  const cuts = new Lookup(table, {
    key: table.column('Key in line time', (index) => list[index]!.key),
    time: table.column('Time', (index) => list[index]!.time),
  });
  const across = runAcross(table, cuts.own.key, sequence);

  function partsIn(own: Table, run: string, key: string, time: string): Block {
    const of = (name: 'item' | 'output' | 'beginKey' | 'route'): string => sequence.at(name, `MAX(${run},1)`);
    const item = own.define('Item of the part', of('item'));
    const life = own.define('Shelf life', `IF(${run}>0,${items.at('life', item)},0)`);
    const given = (heading: string, text: string): string => own.define(heading, `IF(${life}>0,${text},0)`);
    const lastCut = `IFERROR(${cuts.at('key', `MATCH(${key}-${MOMENT},${cuts.cells('key')},1)`)},0)`;
    const length = given('Days of output', `${key}-MAX(${of('beginKey')},${lastCut})`);
    const ready = given('All released', `${time}+${routes.at('release', of('route'))}`);
    const moment = given('Expires at', `${timeline.momentOf(time, true)}+${life}`);
    const expiry = given('Expires', `MAX(${ready},ROUND(${timeline.timeOf(moment)},8))`);
    const drain = items.at('drain', item);
    const drained = `EXP(-${drain}*(${expiry}-${ready}))*(1-EXP(-${drain}*${length}))/${drain}`;
    const left = has.decay ? `IF(${drain}<${LEAST_DRAIN},${length},${drained})` : length;
    const parts = new Lookup(own, { item, expiry, left: given('Left if unsold', `${of('output')}*${left}`) });
    own.styleAsWorkings();
    return {
      rows: own.rows,
      changeAt: (place) => ({
        item: parts.at('item', place),
        time: parts.at('expiry', place),
        expires: parts.at('left', place),
      }),
    };
  }
  return [
    partsIn(table, across, cuts.own.key, cuts.own.time),
    partsIn(sequence.table, placeIn(sequence.table), sequence.own.endKey, sequence.own.end),
  ];
}

export function addOutput(
  context: Context,
  sequence: Sequence,
  lineData: LineData,
  items: Items,
  demand: Demand,
): Output {
  const { workings, problem, span, has } = context;
  const expiries = expiryBlocks(context, sequence, lineData, items);
  const blocks = [
    ...expiries,
    ...spellsOf(context, sequence, lineData).flatMap((each) => blocksOf(each, has.release)),
  ];
  const rowsBefore = (block: number): number =>
    blocks.slice(0, block).reduce((sum, { rows }) => sum + rows, 0);

  workings.caption('What the runs do to each item’s stock, and the same in order of item and time.');
  const table = new Table(workings, rowsBefore(blocks.length));
  const column = (heading: string, name: keyof Change): string => {
    const contents = blocks.flatMap((block, index) => {
      const text = block.changeAt(`ROW()-${table.headingRow + rowsBefore(index)}`)[name];
      return Array.from({ length: block.rows }, () => (text === undefined ? 0 : formula(text)));
    });
    return table.column(heading, (index) => contents[index]);
  };
  const [item, time] = [column('Item', 'item'), column('Time', 'time')];
  const made = column('Change in output', 'made');
  const sortKey = new SortKey(problem.items.length, span, table.rows);
  const unsorted = new Lookup(table, {
    item,
    time,
    order: table.define('Order', sortKey.of(item, time, placeIn(table))),
  });
  const order = table.define('In order', `SMALL(${unsorted.cells('order')},${placeIn(table)})`);
  const sorted = table.define('Its change', sortKey.placeOf(order));
  const exact = table.define(
    'Its key',
    `${timeKey(unsorted.at('item', sorted), unsorted.at('time', sorted), span)}+IF(${sorted}>${rowsBefore(expiries.length)},${number(2 * KEY_STEP)},0)`,
  );
  // The order is of rounded times, and these keys must never fall.
  const key = table.running('Rising key', (above, own) => `MAX(N(${above(own)}),${exact})`);
  const changes = new Lookup(table, {
    ...{ item, time, made, sorted, key },
    released: has.release ? column('Change in release', 'released') : NONE,
    expires: expiries.length > 0 ? column('Expires if unsold', 'expires') : NONE,
    row: table.define('Row of the ledger', `${placeIn(table)}+MATCH(${key},${demand.marks.cells('key')},1)`),
  });
  table.styleAsWorkings();

  const blockOf = { begin: 0, end: 1, firstSold: has.release ? 2 : 0 };
  return {
    changes,
    rowOf(turn, run) {
      const own = unsorted.at('order', `${rowsBefore(expiries.length + blockOf[turn])}+${run}`);
      return changes.at('row', `MATCH(${own},${table.cells(order)},1)`);
    },
  };
}
