/** A schedule as rows, and its shortages in words. */
import { lasting, runOutAfter, stockFor } from '../line/schedule/lots';
import type { DatedRun, Shortage } from '../line/schedule/stock';
import type { Shop } from '../line/shop';
import { EpqError } from '../model/errors';
import { someOf } from '../tables/findings';
import type { ItemTable } from '../tables/item-table';
import { plural } from '../tables/measures';
import { lifeInDays } from './dating';
import { refusalRows, titleOf, type Line, type Member } from './lines';
import type { SchedulePlan } from './schedule';
import { spellDate, spellMoment } from '../calendar/dates';

/** Workbooks and programs rely on these columns: add at the end, but never rename or reorder. */
export const SCHEDULE_HEADINGS = [
  'Line',
  'Item',
  'Start',
  'Setup time',
  'Run time',
  'Batch',
  'Stock before',
  'Starts at',
  'Ends at',
  'Note',
];

const SHORTAGES_NAMED = 10;

type Timed = Pick<SchedulePlan, 'lines' | 'periodsPerDay' | 'calendar'>;

function amountOf(amount: number, { item }: Member): string {
  const figure = amount.toLocaleString(
    'en-US',
    amount < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  );
  return `${figure} ${plural(item.measure ?? 'unit')}`;
}

function whenIs(time: number, { periodsPerDay, calendar }: Timed): string {
  const days = time / periodsPerDay;
  if (!calendar) return days === 0 ? 'the start' : `working day ${Math.floor(days) + 1}`;
  const moment = calendar.momentOf(days);
  return `${spellDate(moment)} at ${spellMoment(moment).slice(-5)}`;
}

function shortageInWords(
  { item, from, emptyFrom, lowest }: Shortage,
  { members, shop }: Line,
  plan: Timed,
): string {
  const member = members[item]!;
  const { safetyStock } = (shop as Shop).products[item]!.source;
  const start = `${member.item.name} runs short ${safetyStock > 0 ? 'of its safety stock ' : ''}from ${whenIs(from, plan)}, by up to ${amountOf(safetyStock - lowest, member)}`;
  return safetyStock > 0 && emptyFrom !== undefined
    ? `${start}, and runs out on ${whenIs(emptyFrom, plan)}.`
    : `${start}.`;
}

export function alarmsOf(plan: Timed): string[] {
  const planned = plan.lines.flatMap((line) =>
    line.schedule instanceof EpqError ? [] : [{ line, ...line.schedule }],
  );
  const firsts = planned
    .flatMap(({ line, shortages }) =>
      [...new Set(shortages.map(({ item }) => item))].map((item) => {
        const own = shortages.filter((shortage) => shortage.item === item);
        return {
          line,
          count: own.length,
          shortage: { ...own[0]!, lowest: Math.min(...own.map(({ lowest }) => lowest)) },
        };
      }),
    )
    .sort((one, other) => one.shortage.from - other.shortage.from);
  const more = firsts.length - SHORTAGES_NAMED;
  return [
    ...firsts
      .slice(0, SHORTAGES_NAMED)
      .map(
        ({ line, shortage, count }) =>
          shortageInWords(shortage, line, plan) + (count > 1 ? ` It is short ${count} times in all.` : ''),
      ),
    ...(more > 0 ? [`${more} more items run short later.`] : []),
    ...planned.flatMap(({ line, overload }) =>
      overload
        ? `${titleOf(line.name)} cannot keep up for ever, so its schedule uses up the stock. ${overload}`
        : [],
    ),
    ...plan.lines.flatMap(({ name, schedule }) =>
      schedule instanceof EpqError ? `${titleOf(name)} has no schedule. ${schedule.message}` : [],
    ),
  ];
}

/** Whether days off make the run's last unit wait for longer than its shelf life. */
function outlastsLife(
  { item, start, setupTime, runTime, stockBefore }: DatedRun,
  { members, shop }: Line,
  table: ItemTable,
  { calendar, periodsPerDay }: Timed,
): boolean {
  const life = lifeInDays(members[item]!.inputs, table);
  if (!calendar || life === 0) return false;
  const product = (shop as Shop).products[item]!;
  const {
    safetyStock,
    item: { demandRate },
  } = product.source;
  const after =
    safetyStock +
    stockFor(
      product,
      runOutAfter(product, lasting(product, stockBefore - safetyStock), 0, runTime) - runTime,
    );
  const end = start + setupTime + runTime;
  const sold = end + lasting({ ...product, demand: demandRate }, Math.max(0, after));
  return (
    calendar.momentOf(sold / periodsPerDay, true) - calendar.momentOf(end / periodsPerDay, true) > life + 1e-4
  );
}

/** Says which runs do, if any. */
export function outlastingRuns(plan: Timed & Pick<SchedulePlan, 'lines'>, table: ItemTable): string | false {
  const runs = plan.lines.flatMap((line) =>
    (line.schedule instanceof EpqError ? [] : line.schedule.runs)
      .filter((run) => outlastsLife(run, line, table, plan))
      .map(
        ({ item, start }) =>
          `${line.members[item]!.item.name} on ${spellDate(plan.calendar!.momentOf(start / plan.periodsPerDay))}`,
      ),
  );
  return (
    runs.length > 0 &&
    `Days off make the last of a batch outlast its shelf life: ${someOf(runs, 3)}. Make that batch smaller on the sheet, and add a run after the break.`
  );
}

/** A row for each run, and after them one for each item or line that has none. */
export function scheduleTable(plan: SchedulePlan, table: ItemTable): (string | number)[][] {
  const { lines, calendar, periodsPerDay } = plan;
  const at = (time: number, isEnd: boolean): string =>
    calendar ? spellMoment(calendar.momentOf(time / periodsPerDay, isEnd)) : '';
  const runs = lines.flatMap((line) => {
    const { name, members, schedule } = line;
    if (schedule instanceof EpqError) return [];
    return schedule.runs.map((run) => {
      const { item, start, setupTime, runTime, batch, stockBefore } = run;
      const shortage = schedule.shortages.find(
        (each) => each.item === item && each.worstAt === start + setupTime,
      );
      const notes = [
        shortage && shortageInWords(shortage, line, plan),
        outlastsLife(run, line, table, plan) &&
          'Days off make the last of this batch outlast its shelf life.',
        members[item]!.note,
      ];
      const end = at(start + setupTime + runTime, true);
      return [
        name,
        members[item]!.item.name,
        start,
        setupTime,
        runTime,
        batch,
        stockBefore,
        at(start, false),
        end,
        notes.filter(Boolean).join(' '),
      ];
    });
  });
  const outcomes = lines.map((line) => [line, line.schedule] as const);
  return [[...SCHEDULE_HEADINGS], ...runs, ...refusalRows(outcomes, SCHEDULE_HEADINGS.length)];
}
