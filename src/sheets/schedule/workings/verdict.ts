/** The sentence at the top of each sheet. What makes the figures doubtful comes before the figures. */
import { firstProblem, text, type Check } from '../../../formulas/terms';
import { Table } from '../../table';
import type { Context } from '../context';
import type { Demand } from './demand';
import type { TypedRuns } from './listed';
import { amountInWords, Lookup } from './lookup';
import type { ByItem } from './outcomes';
import type { Items } from './plant';
import type { RunChecks } from './run-checks';
import type { Sequence } from './sequence';
import { KIND, type Troubles } from './troubles';

/** One row. `concern` is "" if the figures can be trusted, and `level` one of `LEVEL`. */
export type Verdict = Lookup<'sentence' | 'level' | 'concern' | 'out' | 'late' | 'under' | 'looks'>;

export const LEVEL = { fine: 0, caution: 1, warning: 2 } as const;

interface Sources {
  typed: TypedRuns;
  items: Items;
  demand: Demand;
  sequence: Sequence;
  checks: RunChecks;
  byItem: ByItem;
  troubles: Troubles;
}

const BROKEN =
  'A formula has lost a row or column that it needs, so the figures are wrong. Undo the last change.';

function concernsOf({ timeline }: Context, { typed, items, demand, sequence, checks }: Sources): Check[] {
  const differs = (name: 'startsAt' | 'endsAt'): string =>
    `ABS(SUM(${typed.columns[name]})-SUM(${sequence.cells(name)}))>1E-4`;
  const heading = `INDEX(${typed.columns.item},1)`;
  const concerns: Check[] = [
    [`${heading}<>"Item"`, text(BROKEN)],
    [
      `COUNTA(${typed.columns.item})-1>SUM(${checks.rows.cells('isNamed')})`,
      text(
        `Only the first ${typed.capacity} rows of Runs are counted, and there is more below. Delete some rows, or plan again.`,
      ),
    ],
    [
      `SUM(${items.cells('mistyped')},${demand.periods.cells('mistyped')})>0`,
      text('A yellow cell of Weeks holds text, or demand below 0, so the figures are wrong. Enter a number.'),
    ],
    [
      `OR(${differs('startsAt')},${differs('endsAt')})`,
      text(
        'A row of Runs lacks its formulas. Copy the cells from Starts at to Check into it from another row.',
      ),
    ],
  ];
  if (timeline.hasDates)
    concerns.push([
      'DATE(2000,1,1)<>36526',
      text(
        'This workbook counts dates from 1904, so they show four years late: create the schedule in a new one.',
      ),
    ]);
  return concerns;
}

export function addVerdict(context: Context, sources: Sources): Verdict {
  const { workings, has } = context;
  const { troubles, checks, byItem } = sources;
  workings.caption('The sentence at the top of each sheet.');
  const table = new Table(workings, 1);
  const out = table.define('Items out', troubles.countOf(KIND.out));
  const late = table.define('Orders late', troubles.countOf(KIND.late));
  const under = table.define('Items under', troubles.countOf(KIND.under));
  const looks = table.define('Runs to check', `SUM(${checks.rows.cells('needsLook')})`);
  const expiring = has.expiry
    ? table.define('Items that expire', `COUNTIF(${byItem.cells('expired')},">0")`)
    : '0';
  const counted = (count: string, one: string, many: string): string =>
    `IF(${count}=0,"",IF(${count}=1,${text(` ${one}`)}," "&${count}&${text(` ${many}`)}))`;
  const first = (name: 'name' | 'day' | 'amount' | 'unit'): string => troubles.ranked.cell(name, 0);
  const worst = (what: string): string =>
    `${first('name')}&" ${what} from "&${first('day')}&", by up to "&${amountInWords(first('amount'))}&" "&${first('unit')}&"."`;
  const shortage = `IF(${out}>0,${worst('runs short')}&IF(${out}>1," In all, "&${out}&" items run short.",""),"No item runs short.")`;
  const dips = `IF(AND(${out}+${late}=0,${under}=1)," "&${worst('dips under its safety stock')},${counted(under, '1 item dips under its safety stock.', 'items dip under their safety stock.')})`;
  const words = table.define(
    'In words',
    [
      shortage,
      counted(late, '1 order is late.', 'orders are late.'),
      dips,
      counted(expiring, 'Stock of 1 item expires.', 'items have stock that expires.'),
      `IF(${looks}=0," Every run keeps its limits.",${counted(looks, '1 run needs', 'runs need')}&" a look: see Check.")`,
    ].join('&'),
  );
  const concern = table.define(
    'Doubt',
    `IFERROR(IF(ISERROR(SUM(${byItem.cells('lowest')})&${words}),${text(BROKEN)},${firstProblem(concernsOf(context, sources))}),${text(BROKEN)})`,
  );
  const level = table.define(
    'Level',
    `IF(${concern}<>"",${LEVEL.warning},IF(${out}+${late}>0,${LEVEL.warning},IF(${under}+${looks}+${expiring}>0,${LEVEL.caution},${LEVEL.fine})))`,
  );
  const sentence = table.define('Sentence', `IF(${concern}="",${words},${concern})`);
  table.styleAsWorkings();
  return new Lookup(table, { sentence, level, concern, out, late, under, looks });
}
