/** What comes of a plant for each purpose, short of any search. */
import { EpqError } from '../../model/errors';
import { linesOf } from '../../planning/lines/group';
import { asWheelReads, unusedColumns, whatWasRead } from '../../planning/notices';
import type { PlanRow } from '../../planning/plan';
import { problemOfReading } from '../../planning/reading';
import { inSlices } from '../../planning/slices';
import type { ItemTable } from '../../tables/item-table';
import type { Reading } from '../../tables/reading';
import { loadOf } from './overview';
import type { Load, Request, Review, Summary } from './protocol';
import { linesIn, problemSummary } from './schedule-summaries';
import { scheduleOptionsOf } from './settings';
import { linesSummary, planSummary, previewOf } from './summaries';

/** The item table, with what was assumed about the other tables too. */
export function itemTableOf({ table, remarks }: Reading): ItemTable {
  return { ...table, remarks };
}

export function readingReview(plant: Reading, { purpose }: Request): Review {
  const { table, tables, questions } = plant;
  const { period, calendar, columns, items } = table;
  const used = purpose === 'wheel' ? asWheelReads(table) : table;
  const reading = [whatWasRead(used), ...unusedColumns(used)];
  return {
    tables,
    period,
    calendar,
    columns,
    questions,
    count: items.length,
    reading,
    totals: plant.demandTotals,
  };
}

export function planReview(plant: Reading, rows: PlanRow[], sought: string): Partial<Review> {
  return { summary: planSummary(itemTableOf(plant), rows), preview: previewOf(plant.table, rows, sought) };
}

export async function lineReview(plant: Reading, request: Request): Promise<Partial<Review>> {
  const isSchedule = request.purpose === 'schedule';
  let summary: Summary;
  let load: Load | undefined;
  try {
    const problem = isSchedule ? problemOfReading(plant, scheduleOptionsOf(request, plant)) : undefined;
    summary = problem ? problemSummary(problem, plant) : await wheelSummary(plant, request);
    load = problem && loadOf(problem);
  } catch (error) {
    if (!(error instanceof EpqError)) throw error;
    summary = { text: error.message, isGood: false, notices: plant.remarks };
  }
  return { summary, load, lines: isSchedule ? linesIn(plant) : undefined };
}

async function wheelSummary(plant: Reading, { model }: Request): Promise<Summary> {
  const table = itemTableOf(plant);
  const { lines, notices } = await inSlices(linesOf(plant.plant, model));
  return linesSummary(table, lines, notices);
}
