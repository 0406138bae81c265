/** What a plan or a wheel comes to, in words for the pane. */
import { EpqError } from '../../model/errors';
import { PERIODS } from '../../model/inputs';
import { nameKey } from '../../model/names';
import { givenItemOf } from '../../planning/given-item';
import { titleOf, type Line } from '../../planning/lines';
import { collisions, freeDefects, planWarnings, unevenDemand } from '../../planning/notices';
import type { PlanRow } from '../../planning/plan';
import { costOfSimplicity, type WheelPlan } from '../../planning/wheel';
import { plain, someOf, type Notice } from '../../plant/findings';
import type { ItemTable } from '../../tables/item-table';
import { readableTime } from '../../plant/periods';
import { counted, figure, money } from '../words';
import type { PreviewRow, SearchResult, Summary } from './protocol';

const ROWS_SHOWN = 6;

export function planSummary(table: ItemTable, rows: PlanRow[]): Summary {
  const savings = rows.flatMap(({ plan }) => plan?.saving ?? []);
  const saved = savings.reduce((sum, saving) => sum + saving, 0);
  const planned = rows.filter(({ plan }) => plan).length;
  const comparison = ` Against the current batches the plan ${saved < 0 ? 'costs an extra' : 'saves'} ${money(Math.abs(saved))} per ${table.period ?? 'period'}.`;
  const warnings = planWarnings(rows);
  const bad = rows.find(({ plan }) => !plan);
  return {
    text: `${planned.toLocaleString()} of ${rows.length.toLocaleString()} items planned.${savings.length > 0 ? comparison : ''}`,
    tone: planned === 0 ? 'failed' : warnings.length > 0 ? 'plain' : 'done',
    notices: [
      ...warnings,
      ...collisions(rows),
      ...unevenDemand(table),
      ...table.remarks,
      ...freeDefects(table),
    ],
    firstBad: bad && `${bad.item.name}: ${bad.note}`,
  };
}

export function previewOf({ period, calendar }: ItemTable, rows: PlanRow[], sought: string): PreviewRow[] {
  // The Lot size tab has no quarters or minutes, and there calls them periods.
  const time = { period: PERIODS.some((each) => each === period) ? period : undefined, calendar };
  const part = nameKey(sought);
  return rows
    .filter(({ item }) => nameKey(item.name).includes(part))
    .slice(0, ROWS_SHOWN)
    .map(({ item: { name }, note, plan }) => ({
      name,
      note,
      plan: plan && {
        ...plan.cycle,
        given: givenItemOf(time, plan.inputs),
        currentBatch: plan.inputs.currentBatch,
      },
    }));
}

export function whatLinesMake(lines: { name: string; items: unknown[] }[]): string {
  const title = (name: string): string => (/^[\d.]+$/.test(name) ? `Line ${name}` : titleOf(name));
  const each = lines.map(({ name, items }) => `${title(name)} makes ${counted(items.length, 'item')}`);
  return `${someOf(each, 6)}.`;
}

export function linesSummary(table: ItemTable, lines: Line[], notices: Notice[]): Summary {
  const refusals = lines.flatMap(({ name, lineData }) =>
    lineData instanceof EpqError ? `${titleOf(name)}: ${lineData.message}` : [],
  );
  const [leftOut] = lines.flatMap((line) => line.leftOut);
  return {
    text: whatLinesMake(lines.map(({ name, members }) => ({ name, items: members }))),
    tone: refusals.length < lines.length ? 'plain' : 'failed',
    notices: [...notices, ...unevenDemand(table), ...table.remarks, ...freeDefects(table)],
    firstBad: refusals[0] ?? (leftOut && `${leftOut.item}: ${leftOut.note}`),
  };
}

export function wheelResult({ period, calendar }: ItemTable, { lines }: WheelPlan): SearchResult {
  const time = readableTime(period, calendar);
  const result: SearchResult = { alarms: [], findings: [], remarks: [] };
  for (const { name, wheel } of lines) {
    if (wheel instanceof EpqError) {
      result.alarms.push(plain(`${titleOf(name)} has no wheel. ${wheel.message}`));
      continue;
    }
    const { runs, turn, totalCost, lowerBound, costOfBest } = wheel;
    result.findings.push(
      `${titleOf(name)}: ${counted(runs.length, 'run')} every ${figure(turn * time.scale)} ${time.name}, for ${money(totalCost)} per ${period ?? 'period'}. ` +
        (costOfBest
          ? costOfSimplicity(totalCost, costOfBest)
          : `That is within ${(100 * (totalCost / lowerBound - 1)).toFixed(1)}% of the lowest possible cost.`),
    );
  }
  return result;
}
