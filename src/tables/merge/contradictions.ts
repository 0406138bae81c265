/** Rows of one table that give a route or a line different figures. The slowest holds, so that the plan can be kept. */
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf, type Findings } from '../../plant/findings';
import type { Origin } from '../../plant/plant';
import type { Figures, Records } from '../records/records';
import { USUAL_SHIFT } from '../routes/shifts';
import { groupBy } from './group';
import { paceOf } from './steps';

type Row = Origin & Pick<Records['lines'][number], 'hoursPerDay' | 'week'> & { figures?: Figures };

function factsOf({ hoursPerDay, week, figures }: Row): (string | undefined)[] {
  const facts = [hoursPerDay, week, ...(figures?.sources.map(({ values }) => values[figures.at]) ?? [])];
  return facts.map((fact) => (fact === undefined ? undefined : JSON.stringify(fact)));
}

/** A later row may leave out what the first has said, as a line's row for each shutdown does. */
function differ([first, ...others]: Row[]): boolean {
  const facts = first ? factsOf(first) : [];
  return others.some((row) =>
    factsOf(row).some((fact, at) => fact !== undefined && facts[at] !== undefined && fact !== facts[at]),
  );
}

function outputOf({ figures, hoursPerDay = USUAL_SHIFT, week }: Row): number {
  return (paceOf([figures], hoursPerDay) ?? Number.MAX_SAFE_INTEGER) * hoursPerDay * (week?.length ?? 5);
}

function slowest<Each extends Row>(
  rows: Each[],
  nameOf: (row: Each) => string,
  findingsOf: (table: string) => Findings,
): Each[] {
  const passed = new Set<Each>();
  for (const [table, own] of groupBy(rows, (row) => row.table)) {
    const kept: string[] = [];
    for (const [, rivals] of groupBy(own, (row) => nameKey(nameOf(row)))) {
      if (rivals.length < 2 || !differ(rivals)) continue;
      const row = rivals.reduce((one, other) => (outputOf(other) < outputOf(one) ? other : one));
      for (const other of rivals) if (other !== row) passed.add(other);
      kept.push(`row ${row.row} for ${nameOf(row)}`);
    }
    if (kept.length > 0)
      findingsOf(table).warn(
        `Rows of "${table}" contradict each other, so the slowest, or else the first, is used: ${someOf(kept, 5)}. Keep one row for each.`,
      );
  }
  return rows.filter((row) => !passed.has(row));
}

export function withoutContradictions(
  { routes, lines }: Records,
  findingsOf: (table: string) => Findings,
): Pick<Records, 'routes' | 'lines'> {
  return {
    routes: slowest(
      routes,
      ({ item, line, step }) => `${quote(item)} on ${quote(line)}${step ? ` at step ${step}` : ''}`,
      findingsOf,
    ),
    lines: slowest(lines, ({ line }) => quote(line), findingsOf),
  };
}
