/** What a table comes to, in words for the pane. */
import { EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { titleOf, type Line } from '../../planning/lines';
import { collisions, freeDefects, planWarnings } from '../../planning/notices';
import type { PlanRow } from '../../planning/plan';
import type { SchedulePlan } from '../../planning/schedule';
import { costOfSimplicity, type WheelPlan } from '../../planning/wheel';
import { someOf, type Notice } from '../../tables/findings';
import type { ItemTable } from '../../tables/item-table';
import { readableTime } from '../../tables/periods';
import { counted, figure, money } from '../words';
import type { Created, Outlook, PreviewRow } from './requests';

export const ROWS_SHOWN = 6;

export function planSummary(table: ItemTable, rows: PlanRow[]): Outlook['summary'] {
  const savings = rows.flatMap(({ plan }) => plan?.saving ?? []);
  const saved = savings.reduce((sum, saving) => sum + saving, 0);
  const planned = rows.filter(({ plan }) => plan).length;
  const comparison = ` Against the current batches the plan ${saved < 0 ? 'costs an extra' : 'saves'} ${money(Math.abs(saved))} per ${table.period ?? 'period'}.`;
  const bad = rows.find(({ plan }) => !plan);
  return {
    text: `${planned.toLocaleString()} of ${rows.length.toLocaleString()} items planned.${savings.length > 0 ? comparison : ''}`,
    isGood: planned > 0,
    notices: [...planWarnings(rows), ...collisions(rows), ...table.remarks, ...freeDefects(table)],
    firstBad: bad && `${bad.item.name}: ${bad.note}`,
  };
}

export function previewOf(rows: PlanRow[], sought: string): PreviewRow[] {
  const part = nameKey(sought);
  return rows
    .filter(({ item }) => nameKey(item.name).includes(part))
    .slice(0, ROWS_SHOWN)
    .map(({ item: { name }, note, plan }) => ({
      name,
      note,
      plan: plan && { ...plan.cycle, item: plan.inputs.item },
    }));
}

export function linesSummary(table: ItemTable, lines: Line[], notices: Notice[]): Outlook['summary'] {
  const refusals = lines.flatMap(({ name, shop }) =>
    shop instanceof EpqError ? `${titleOf(name)}: ${shop.message}` : [],
  );
  const [leftOut] = lines.flatMap((line) => line.leftOut);
  return {
    text: `${someOf(
      lines.map(({ name, members }) => `${titleOf(name)} makes ${counted(members.length, 'item')}`),
      6,
    )}.`,
    isGood: refusals.length < lines.length,
    notices: [...notices, ...table.remarks, ...freeDefects(table)],
    firstBad: refusals[0] ?? (leftOut && `${leftOut.item.name}: ${leftOut.note}`),
  };
}

export function wheelFindings({ period, calendar }: ItemTable, { lines }: WheelPlan): Created['findings'] {
  const time = readableTime(period, calendar);
  return lines.map(({ name, wheel }) => {
    if (wheel instanceof EpqError)
      return { text: `${titleOf(name)} has no wheel. ${wheel.message}`, isBad: true };
    const { runs, turn, totalCost, lowerBound, costOfBest } = wheel;
    const text =
      `${titleOf(name)}: ${counted(runs.length, 'run')} every ${figure(turn * time.scale)} ${time.name}, for ${money(totalCost)} per ${period ?? 'period'}. ` +
      (costOfBest
        ? costOfSimplicity(totalCost, costOfBest)
        : `That is within ${(100 * (totalCost / lowerBound - 1)).toFixed(1)}% of the lowest possible cost.`);
    return { text, isBad: false };
  });
}

export function scheduleFindings({ lines, alarms, remarks }: SchedulePlan): Created['findings'] {
  const count = lines.reduce(
    (sum, { schedule }) => sum + (schedule instanceof EpqError ? 0 : schedule.runs.length),
    0,
  );
  return [
    ...alarms.map(({ text }) => ({ text, isBad: true })),
    { text: `${counted(count, 'run')}${alarms.length > 0 ? '' : ', and no item runs short'}.`, isBad: false },
    ...remarks.map(({ text }) => ({ text, isBad: false })),
  ];
}
