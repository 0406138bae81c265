/** How each line's time is used, period by period and over the whole schedule. */
import { number } from '../../../formulas/terms';
import { formula } from '../../builder';
import { Table } from '../../table';
import type { Context } from '../context';
import { Lookup, placeIn } from './lookup';
import type { Lines } from './plant';
import type { Sequence } from './sequence';

export interface Loads {
  /** A row for each line and period. Times are in the unit that the sheets show. */
  byPeriod: Lookup<'label' | 'available' | 'setups' | 'running'>;
  /** `before` is how many runs of the sequence come before the line's own. */
  byLine: Lookup<'runs' | 'before' | 'available' | 'setups' | 'running' | 'load' | 'peak'>;
}

export function addLoads(context: Context, lines: Lines, sequence: Sequence): Loads {
  const { workings, problem, periods, span, duration } = context;
  const count = periods.spans.length;
  const rows = problem.lines.flatMap(({ calendar }, line) =>
    periods.spans.map(({ from, until, label }) => ({
      label,
      from: (line + 1) * span + calendar.lineTimeOf(from),
      until: (line + 1) * span + calendar.lineTimeOf(until),
    })),
  );
  workings.caption(`Each line’s ${duration.name}, ${periods.name} by ${periods.name}.`);
  const table = new Table(workings, rows.length);
  const label = table.column('From', (index) => rows[index]!.label);
  const [from, until] = (['from', 'until'] as const).map((edge) => {
    const key = table.column(`Key ${edge}`, (index) => rows[index]![edge]);
    const run = table.define('Last run started', `IFERROR(MATCH(${key},${sequence.cells('startKey')},1),0)`);
    const left = (name: 'beginKey' | 'endKey'): string => `MAX(0,${sequence.at(name, run)}-${key})`;
    return {
      key,
      setups: table.define(
        'Setups by then',
        `IF(${run}>0,${sequence.at('setupsSoFar', run)}-${left('beginKey')},0)`,
      ),
      running: table.define(
        'Running by then',
        `IF(${run}>0,${sequence.at('runningSoFar', run)}-${left('endKey')}+${left('beginKey')},0)`,
      ),
    };
  });
  const between = (heading: string, name: 'key' | 'setups' | 'running'): string =>
    table.define(heading, `ROUND((${until![name]}-${from![name]})*${number(duration.perDay)},7)`);
  const [available, setups, running] = [
    between('Available', 'key'),
    between('Setups', 'setups'),
    between('Running', 'running'),
  ];
  const loadOf = (all: string, ...used: string[]): string => `IF(${all}>0,(${used.join('+')})/${all},0)`;
  const load = table.define('Load', loadOf(available, setups, running));
  table.styleAsWorkings();

  const own = lines.table;
  const over = (heading: string, kind: string, column: string): string =>
    own.column(heading, (line) =>
      formula(`${kind}(${table.cells(column, line * count, (line + 1) * count - 1)})`),
    );
  const totals = {
    available: over('Available', 'SUM', available),
    setups: over('Setups', 'SUM', setups),
    running: over('Running', 'SUM', running),
  };
  const byLine = new Lookup(own, {
    ...totals,
    runs: own.define('Runs', `COUNTIF(${sequence.cells('line')},${placeIn(own)})`),
    before: own.define('Runs before', `COUNTIF(${sequence.cells('line')},"<"&${placeIn(own)})`),
    load: own.define('Load', loadOf(totals.available, totals.setups, totals.running)),
    peak: over('Highest load', 'MAX', load),
  });
  own.styleAsWorkings();
  return { byPeriod: new Lookup(table, { label, available, setups, running }), byLine };
}
