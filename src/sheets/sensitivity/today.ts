import { defineCycleAtBatch } from '../../formulas/cycle';
import { Table } from '../table';
import type { Context } from './context';
import { CURRENT_BATCH, limitBrokenBy } from './limit-cells';

/** Today's batch against the best one. Each is a cell, which is "" without a plan or a batch. */
export interface Today {
  batch: string;
  cost: string;
  /** Per period. It is negative only where today's batch breaks a limit. */
  saving: string;
  /** Also "" while the length of a year is not known. */
  yearlySaving: string;
  /** The limit that today's batch breaks. */
  broken: string;
}

export function addToday({ workings, base, limits, time }: Context): Today {
  workings.caption('Today’s batch.');
  const table = new Table(workings, 1);
  table.column('Case', () => 'Today');
  const batch = table.define(
    'Batch',
    `IF(${base.problem}="",IF(N(${CURRENT_BATCH})>0,${CURRENT_BATCH},""),"")`,
  );
  const define = (heading: string, text: string): string =>
    table.define(heading, `IF(${batch}="","",${text})`);
  const cost = defineCycleAtBatch(base.line, batch, define).totalCost;
  const saving = define('Saving', `${cost}-${base.best.totalCost}`);
  const yearlySaving = define(
    'Saving a year',
    `IF(${time.periodsPerYear}>0,${saving}*${time.periodsPerYear},"")`,
  );
  const broken = define('Breaks', limits && base.allowed ? limitBrokenBy(batch, limits, base.allowed) : '""');
  table.styleAsWorkings();
  return table.row({ batch, cost, saving, yearlySaving, broken }, 0);
}
