/** What comes of a plant for each purpose, short of any search. */
import { EpqError } from '../../model/errors';
import { linesOf } from '../../planning/lines/group';
import type { PlanRow } from '../../planning/plan';
import { problemOfReading } from '../../planning/reading';
import { inSlices } from '../../planning/slices';
import type { Notice } from '../../plant/findings';
import type { ItemTable } from '../../tables/item-table';
import type { Reading } from '../../tables/reading';
import { loadOf } from './overview';
import type { Load, Request, Review, Summary } from './protocol';
import { linesIn, problemSummary } from './schedule-summaries';
import { scheduleOptionsOf } from './settings';
import { linesSummary, planSummary, previewOf } from './summaries';
import { ledBy } from './warnings';

/** The item table, with what was assumed about the other tables too. */
export function itemTableOf({ table, remarks }: Reading): ItemTable {
  return { ...table, remarks };
}

export function readingReview({ table, tables, questions, demandTotals }: Reading): Review {
  const { period, calendar, items } = table;
  return { tables, period, calendar, questions, count: items.length, totals: demandTotals };
}

/** The warnings go first, and no summary is green beside them. */
export function warned(review: Review, warnings: Notice[]): Review {
  const { summary } = review;
  if (!summary) return review;
  const notices = ledBy(warnings, summary.notices);
  const tone = summary.tone === 'done' && notices[0]?.isWarning ? 'plain' : summary.tone;
  return { ...review, summary: { ...summary, tone, notices } };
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
    summary = { text: error.message, tone: 'failed', notices: plant.remarks };
  }
  return { summary, load, lines: isSchedule ? linesIn(plant) : undefined };
}

async function wheelSummary(plant: Reading, { model }: Request): Promise<Summary> {
  const table = itemTableOf(plant);
  const { lines, notices } = await inSlices(linesOf(plant.plant, model));
  return linesSummary(table, lines, notices);
}
