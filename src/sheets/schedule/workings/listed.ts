/**
 * The rows of Runs, read by their places under its headings. No formula points at a row of that table, so sorting,
 * inserting and deleting rows break none.
 */
import { firstProblem, keyOf, text } from '../../../formulas/terms';
import { Table } from '../../table';
import type { Context } from '../context';
import { Lookup, NEVER, placeIn, SortKey } from './lookup';
import { routeKey, type Lines, type Routes } from './plant';

export interface TypedRuns {
  /** How many rows are read. */
  capacity: number;
  /** Each from its heading until far below the table. */
  columns: Record<'line' | 'item' | 'batch' | 'notBefore' | 'firm' | 'startsAt' | 'endsAt', string>;
}

export interface Listed {
  rows: Lookup<'name' | 'route' | 'batch' | 'time' | 'isFirm' | 'order' | 'fault'>;
  sortKey: SortKey;
}

export function addListed(context: Context, typed: TypedRuns, lines: Lines, routes: Routes): Listed {
  const { workings, timeline, problem, span } = context;
  workings.caption('The rows of Runs as they stand.');
  const table = new Table(workings, typed.capacity);
  const cell = (name: keyof TypedRuns['columns']): string =>
    `INDEX(${typed.columns[name]},${placeIn(table)}+1)`;
  const words = (name: keyof TypedRuns['columns']): string => `IFERROR(TRIM(${cell(name)}),"")`;

  const name = table.define('Item', words('item'));
  const line = table.define('Line', `IFERROR(MATCH(${keyOf(words('line'))},${lines.cells('key')},0),0)`);
  const route = table.define('Route', `IFERROR(MATCH(${routeKey(line, name)},${routes.cells('key')},0),0)`);
  const batch = table.define('Batch', `IF(ISNUMBER(${cell('batch')}),${cell('batch')},0)`);
  const moment = table.define('Not before', `IF(ISNUMBER(${cell('notBefore')}),${cell('notBefore')},"")`);
  const time = table.running(
    'Earliest start',
    (above, own) => `IF(${moment}="",N(${above(own)}),${timeline.timeOf(moment)})`,
  );
  const isFirm = table.define('Firm', `IF(${words('firm')}="Yes",1,0)`);
  const sortKey = new SortKey(problem.lines.length, span, typed.capacity);
  const order = table.define(
    'Order',
    `IF(AND(${route}>0,${batch}>0),${sortKey.of(line, time, placeIn(table))},${NEVER})`,
  );
  const when = timeline.hasDates ? 'date' : 'day';
  const fault = table.define(
    'Fault',
    firstProblem([
      [`AND(${name}="",${words('batch')}="")`, '""'],
      [`${line}=0`, text('Not counted: pick a line.')],
      [`${route}=0`, text('Not counted: pick an item that this line makes.')],
      [`${batch}<=0`, text('Not counted: enter a batch above 0.')],
      [`${moment}=""`, text(`Not before has no ${when}, so it follows the row above. `)],
      [`AND(${isFirm}=0,${words('firm')}<>"",${words('firm')}<>"No")`, text('Firm is Yes or empty. ')],
    ]),
  );
  table.styleAsWorkings();
  return { rows: new Lookup(table, { name, route, batch, time, isFirm, order, fault }), sortKey };
}
