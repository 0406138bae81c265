/** The hidden sheet that turns what is typed in Runs and Weeks into all that the others show. */
import type { Context } from '../context';
import { addDemand } from './demand';
import { addDowntime } from './downtime';
import { addLedger } from './ledger';
import { addListed, type TypedRuns } from './listed';
import { addLoads, type Loads } from './loads';
import type { PlannedDemand } from './marks';
import { addByItem, addByPeriod, type ByItem, type ByPeriod } from './outcomes';
import { addOutput } from './output';
import {
  addChangeovers,
  addItems,
  addLines,
  addRoutes,
  type Items,
  type Lines,
  type TypedStock,
} from './plant';
import { addRunChecks, type RunChecks } from './run-checks';
import { addSequence, type Sequence } from './sequence';
import { addTroubles, type Troubles } from './troubles';
import { addVerdict, type Verdict } from './verdict';

/** All of it is for formulas on the other sheets. */
export interface Results {
  items: Items;
  lines: Lines;
  sequence: Sequence;
  runs: RunChecks['runs'];
  rows: RunChecks['rows'];
  byPeriod: ByPeriod;
  byItem: ByItem;
  loads: Loads['byPeriod'];
  byLine: Loads['byLine'];
  troubles: Troubles['ranked'];
  verdict: Verdict;
}

export function addWorkings(
  context: Context,
  typed: TypedRuns,
  stock: TypedStock,
  planned: PlannedDemand[][],
): Results {
  const items = addItems(context, stock);
  const lines = addLines(context);
  const routes = addRoutes(context, items);
  const lineData = { routes, changeovers: addChangeovers(context), downtime: addDowntime(context) };
  const listed = addListed(context, typed, lines, routes);
  const sequence = addSequence(context, listed, lineData);
  const demand = addDemand(context, planned, stock, items);
  const output = addOutput(context, sequence, lineData, items, demand);
  const ledger = addLedger(context, items, demand, output);
  const byPeriod = addByPeriod(context, items, demand, ledger);
  const byItem = addByItem(context, items, byPeriod, sequence);
  const checks = addRunChecks(context, { items, routes, listed, sequence, output, ledger });
  const loads = addLoads(context, lines, sequence);
  const troubles = addTroubles(context, { items, byItem, demand, ledger });
  const verdict = addVerdict(context, { typed, items, demand, sequence, checks, byItem, troubles });
  return {
    items: items.outside,
    lines: lines.outside,
    sequence: sequence.outside,
    runs: checks.runs.outside,
    rows: checks.rows.outside,
    byPeriod: byPeriod.outside,
    byItem: byItem.outside,
    loads: loads.byPeriod.outside,
    byLine: loads.byLine.outside,
    troubles: troubles.ranked.outside,
    verdict: verdict.outside,
  };
}
