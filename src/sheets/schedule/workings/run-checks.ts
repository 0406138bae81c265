/** What Runs shows beside each row: the stock around the run, and the rules that it breaks. */
import { number, text, type Check } from '../../../formulas/terms';
import { breaksOf, minuteOf } from '../../../schedule/dating';
import type { Run } from '../../../schedule/solution';
import { Table } from '../../table';
import { isHeld, type Context } from '../context';
import type { Ledger } from './ledger';
import type { Listed } from './listed';
import { amountInWords, Lookup, NEVER, NONE, placeIn, sumOf } from './lookup';
import type { Output } from './output';
import type { Items, Routes } from './plant';
import type { Sequence } from './sequence';

export interface RunChecks {
  /** In the order of the sequence. */
  runs: Lookup<'before' | 'after' | 'runningCost' | 'defectCost'>;
  /** In the order of Runs. `run` is the row's place in the sequence, or 0. */
  rows: Lookup<'run' | 'check' | 'needsLook' | 'isNamed'>;
}

interface Sources {
  items: Items;
  routes: Routes;
  listed: Listed;
  sequence: Sequence;
  output: Output;
  ledger: Ledger;
}

const SLACK = '1E-6';

/** Formula text for the first end of a week or day after a run starts. */
function addBreaks({ workings, problem, span }: Context, start: string): string {
  const breaks = [...breaksOf(problem, span), Number(NEVER)];
  workings.caption(`Where each ${problem.runsWithin} ends.`);
  const table = new Table(workings, breaks.length);
  const times = table.cells(table.column('Time', (index) => breaks[index]));
  table.styleAsWorkings();
  return `INDEX(${times},MATCH(${start}+${SLACK},${times},1)+1)`;
}

/** Formula text for whether a run is none of those that the frozen days hold, with their starts and batches. */
function addFrozenRuns({ workings, problem, plan }: Context, { own }: Sequence): string {
  const held = plan.evaluation.runs.filter((run) => isHeld(problem, run));
  if (held.length === 0) return 'TRUE';
  workings.caption('The runs that the frozen days hold.');
  const table = new Table(workings, held.length);
  const column = (heading: string, figure: (run: Run) => number): string =>
    table.cells(table.column(heading, (index) => figure(held[index]!)));
  const matches = [
    `${column('Line', ({ line }) => line + 1)}=${own.line}`,
    `${column('Item', ({ item }) => item + 1)}=${own.item}`,
    `ABS(${column('Start', ({ start }) => start)}-${own.start})<=${number(2 * minuteOf(problem))}`,
    `ABS(${column('Batch', ({ batch }) => batch)}-${own.batch})<=${SLACK}*${own.batch}`,
  ];
  table.styleAsWorkings();
  return `SUMPRODUCT((${matches.join(')*(')}))=0`;
}

function rulesOf(context: Context, { items, routes, listed, sequence }: Sources): Check[] {
  const { problem } = context;
  const { route, item, batch, isUnderWay, isRuledOut, start, end, delay, place } = sequence.own;
  const whole = (condition: string): string =>
    isUnderWay === NONE ? condition : `AND(${isUnderWay}=0,${condition})`;
  const [multiple, most] = [items.at('multiple', item), routes.at('maxBatch', route)];
  const packs = `${batch}/${multiple}`;
  const isFirm = listed.rows.at('isFirm', place);
  const rules: Check[] = [
    [`${isRuledOut}=1`, text('This changeover is ruled out. ')],
    [whole(`${batch}<${routes.at('minBatch', route)}*(1-${SLACK})`), text('Below Min batch. ')],
    [`AND(${most}>0,${batch}>${most}*(1+${SLACK}))`, text('Above Max batch. ')],
    [
      whole(`IF(${multiple}>0,ABS(${packs}-ROUND(${packs},0))>${SLACK},FALSE)`),
      `"Not a multiple of "&${multiple}&". "`,
    ],
    [`AND(${isFirm}=1,${delay}>${number(minuteOf(problem))}+${SLACK})`, text('Firm, but pushed back. ')],
    [`${start}>=${number(problem.horizon)}`, text('Starts after the last day. ')],
  ];
  if (problem.runsWithin)
    rules.push([
      whole(`${end}>${addBreaks(context, start)}+${SLACK}`),
      text(`Does not end within its ${problem.runsWithin}. `),
    ]);
  if (problem.frozenUntil)
    rules.push([
      `IF(AND(${isFirm}=0,${start}<${number(problem.frozenUntil)}-${SLACK}),${addFrozenRuns(context, sequence)},FALSE)`,
      text('New or changed in the frozen days. '),
    ]);
  return rules;
}

export function addRunChecks(context: Context, sources: Sources): RunChecks {
  const { has } = context;
  const { items, routes, listed, sequence, output } = sources;
  const ledger = sources.ledger.rows;
  const { table } = sequence;
  const { place, item, batch, route } = sequence.own;
  const first = table.define('Row at its begin', output.rowOf('begin', placeIn(table)));
  const last = table.define('Row at its end', output.rowOf('end', placeIn(table)));
  const sold = has.release
    ? table.define('Row at its release', output.rowOf('firstSold', placeIn(table)))
    : first;
  const tidy = (heading: string, value: string, least: 'noise' | 'tolerance' = 'noise'): string =>
    table.define(heading, `IF(ABS(${value})>${items.at(least, item)},${value},0)`);
  const before = tidy('Stock before', ledger.at('stock', first));
  const after = tidy('Stock after', sumOf([ledger.at('stock', last), ledger.at('waiting', last)]));
  const [out, under] = [
    tidy('Out by', `-${ledger.at('stock', sold)}`, 'tolerance'),
    tidy('Under by', `${ledger.at('safety', sold)}-${ledger.at('stock', sold)}`, 'tolerance'),
  ];

  const rules = rulesOf(context, sources);
  if (has.maxStock)
    rules.push([`${ledger.at('overfull', last)}>${ledger.at('overfull', first)}`, text('Above Max stock. ')]);
  const broken = rules.map(([condition, words]) => `IF(${condition},${words},"")`).join('&');
  const dip = `IF(${under}>0,"Too late: under safety stock by "&${amountInWords(under)}&". ","")`;
  const cost = (heading: string, name: 'runningCost' | 'defectCost'): string =>
    has.costs ? table.define(heading, `${batch}*${routes.at(name, route)}`) : NONE;
  const runs = new Lookup(table, {
    before,
    after,
    late: table.define('Late', `IF(${out}>0,"Too late: short by "&${amountInWords(out)}&". ",${dip})`),
    broken: table.define('Broken rules', `IF(${place}>0,${broken},"")`),
    runningCost: cost('Running cost', 'runningCost'),
    defectCost: cost('Defect cost', 'defectCost'),
  });
  table.styleAsWorkings();

  const list = listed.rows.table;
  const { order, fault, name } = listed.rows.own;
  const run = list.define('Run', `IF(${order}<${NEVER},MATCH(${order},${sequence.cells('order')},1),0)`);
  const ofRun = (column: 'late' | 'broken'): string => `IF(${run}>0,${runs.at(column, run)},"")`;
  const rows = new Lookup(list, {
    run,
    check: list.define('Check', `TRIM(${ofRun('late')}&${ofRun('broken')}&${fault})`),
    needsLook: list.define('Needs a look', `IF(${ofRun('broken')}&${fault}="",0,1)`),
    isNamed: list.define('Names an item', `IF(${name}="",0,1)`),
  });
  list.styleAsWorkings();
  return { runs, rows };
}
