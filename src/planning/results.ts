import { LIMIT_LABELS } from '../model/limits';
import { nameKey } from '../model/names';
import type { ItemTable } from '../tables/item-table';
import type { PlanRow } from './plan';

/** Workbooks and programs rely on these columns: add at the end, but never rename or reorder. */
export const RESULT_HEADINGS = [
  'Item',
  'Batch',
  'Good units',
  'Run time',
  'Cycle time',
  'Peak stock',
  'Decayed',
  'Total cost',
  'Line load',
  'Limited by',
  'Current cost',
  'Saving',
  'Note',
];

/** These follow only where the table has their inputs, so that other spills keep their width. */
export const SAFETY_HEADINGS = ['Safety stock', 'Reorder point', 'Safety cost'];

export function hasSafety({ fields }: Pick<ItemTable, 'fields'>): boolean {
  return fields.some(({ key }) => ['safetyStock', 'safetyTime', 'serviceLevel', 'fillRate'].includes(key));
}

/** The plan as EPQ.PLAN spills it and `epq plan` prints it. A figure that does not exist is "". */
export function resultTable(rows: PlanRow[], withSafety = false): (string | number)[][] {
  const body = rows.map(({ item, plan, note }) => {
    const safety = withSafety
      ? [plan?.safetyStock ?? '', plan?.reorderPoint ?? '', plan?.safetyCost ?? '']
      : [];
    if (!plan) return [item.name, ...RESULT_HEADINGS.slice(2).fill(''), note, ...safety];
    const { batch, runTime, cycleTime, peakStock, decayed, totalCost } = plan.cycle;
    const limit = plan.limitedBy ? LIMIT_LABELS[plan.limitedBy] : '';
    return [
      item.name,
      batch,
      plan.goodUnits,
      runTime,
      cycleTime,
      peakStock,
      decayed,
      totalCost,
      plan.lineLoad,
      limit,
      plan.currentCost ?? '',
      plan.saving ?? '',
      note,
      ...safety,
    ];
  });
  return [[...RESULT_HEADINGS, ...(withSafety ? SAFETY_HEADINGS : [])], ...body];
}

/** Each named line with its load, busiest first. */
export function lineLoads(rows: PlanRow[]): { name: string; load: number }[] {
  const lines = new Map<string, { name: string; load: number }>();
  for (const { item, plan } of rows) {
    if (!item.line) continue;
    const line = lines.get(nameKey(item.line)) ?? { name: item.line, load: 0 };
    line.load += plan?.lineLoad ?? 0;
    lines.set(nameKey(item.line), line);
  }
  return [...lines.values()].sort((first, second) => second.load - first.load);
}
