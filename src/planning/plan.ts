import { bestBufferedCycle } from '../model/buffer';
import { cycleAtBatch, type Cycle } from '../model/cycle';
import { attempt, EpqError } from '../model/errors';
import { goodShare, type Model } from '../model/inputs';
import type { LimitKey } from '../model/limits';
import { carryingCost } from '../model/optimum';
import type { ItemTable, TableItem } from '../tables/item-table';
import { unitsPerPeriod, valueOf } from '../plant/periods';
import { FIGURE_NOTES, noteFor } from './figure-remarks';
import { inputReader, type RowInputs } from './inputs';

export const NOTES = {
  ...FIGURE_NOTES,
  cheaperNow: 'The current batch costs less, but breaks a limit.',
  overloaded: 'Setup and run together take longer than the cycle.',
  tooShort: 'The cycle is under two hours: check the units and periods.',
  tooLong: 'The batch lasts more than two years: check the units, periods and limits.',
};

/** Differences in cost and load below this share are rounding noise. */
export const NOISE = 1e-9;

export interface ItemPlan {
  inputs: RowInputs;
  cycle: Cycle;
  goodUnits: number;
  /** The share of the line's time that the item takes, setups included. */
  lineLoad: number;
  limitedBy?: LimitKey;
  currentCost?: number;
  saving?: number;
  /** Missing where its inputs could not be read. */
  safetyStock?: number;
  /** Where there is a lead time. */
  reorderPoint?: number;
  /** What the safety stock costs to carry, per period. */
  safetyCost?: number;
  /** Whether the cycle is one that no planner would believe. */
  isOdd: boolean;
}

export interface PlanRow {
  item: TableItem;
  /** Missing when the note says why the item cannot be planned. */
  plan?: ItemPlan;
  note: string;
}

/** The cycles that a planner would believe, in periods. A table without periods has no such bounds. */
export function believableCycles({
  period,
  calendar,
}: ItemTable): { least: number; most: number } | undefined {
  if (!period) return undefined;
  // Only for this rough test, a calendar that is not given is that of one shift.
  const rough = { daysPerYear: 250, hoursPerDay: 8, ...calendar };
  const periods = (unit: 'hour' | 'year'): number =>
    1 / valueOf(unitsPerPeriod(unit, 'working', period, rough), rough);
  return { least: 2 * periods('hour'), most: 2 * periods('year') };
}

/** The cheapest allowed batch for each item, with every figure in the demand's period. */
export function planItems(table: ItemTable, model: Model): PlanRow[] {
  const [question] = table.questions;
  if (question) throw new EpqError(question.text);
  const inputsOf = inputReader(table, model);
  const bounds = believableCycles(table) ?? { least: 0, most: Infinity };
  return table.items.map((item, index) => {
    if (item.problem) return { item, note: item.problem };
    const row = attempt(() => planItem(item, inputsOf(index), bounds));
    return row instanceof EpqError ? { item, note: row.message } : row;
  });
}

function planItem(
  source: TableItem,
  inputs: RowInputs,
  { least, most }: { least: number; most: number },
): PlanRow {
  const { item, limits, buffer, leadTime, setupTime, currentBatch } = inputs;
  const { cycle, limitedBy, safetyStock } = bestBufferedCycle(item, limits, buffer);
  const currentCost = currentBatch > 0 ? cycleAtBatch(item, currentBatch).totalCost : undefined;
  const saving = currentCost === undefined ? undefined : currentCost - cycle.totalCost;
  const lineLoad = (setupTime + cycle.runTime) / cycle.cycleTime;
  const goodUnits = cycle.batch * goodShare(item);
  const isKnown = safetyStock > 0 || !source.isSafetyUnknown;
  const reorderPoint = isKnown && leadTime > 0 ? item.demandRate * leadTime + safetyStock : undefined;
  const [isShort, isLong] = [cycle.cycleTime < least, cycle.cycleTime > most];

  const notes = [
    noteFor(source.caveats, inputs),
    (saving ?? 0) < -NOISE * Math.abs(cycle.totalCost) && NOTES.cheaperNow,
    lineLoad > 1 + NOISE && NOTES.overloaded,
    isShort && NOTES.tooShort,
    isLong && NOTES.tooLong,
  ];
  return {
    item: source,
    plan: {
      inputs,
      cycle,
      goodUnits,
      lineLoad,
      limitedBy,
      currentCost,
      saving,
      safetyStock: isKnown ? safetyStock : undefined,
      reorderPoint,
      safetyCost: isKnown ? carryingCost(item) * safetyStock : undefined,
      isOdd: isShort || isLong,
    },
    note: notes.filter(Boolean).join(' '),
  };
}
