/** A schedule as a sheet for each of its readers. All of it is live, and needs no add-in. */
import { EpqError } from '../../model/errors';
import type { PlantProblem } from '../../planning/plant-problem';
import type { SchedulePlan } from '../../planning/schedule-plan';
import { countBelow } from '../../schedule/polyline';
import type { WorkbookSpec } from '../spec';
import { contextOf, MOST_COVER } from './context';
import { RunsSheet } from './runs';
import { shopFloorSheet } from './shop-floor';
import { summarySheet } from './summary/summary';
import { WeeksSheet } from './weeks';
import { plannedDemand } from './workings/marks';
import { addWorkings } from './workings/workings';

const MOST_ITEM_DAYS = 200_000;
const MOST_CHANGES_OF_DEMAND = 50_000;

const spelled = (count: number): string => count.toLocaleString('en-US');

/** Throws if the workbook would be too large, so that no search is wasted. */
export function checkWorkbookSize({ problem: { items, horizon } }: PlantProblem): void {
  if (items.length * horizon > MOST_ITEM_DAYS)
    throw new EpqError(
      `The stock of ${items.length} items on ${horizon} days is over ${spelled(MOST_ITEM_DAYS)} cells, which is the limit. Schedule fewer days.`,
    );
  const until = horizon + MOST_COVER;
  const changes = items.reduce(
    (sum, { demand: { flowing, orders } }) =>
      sum + countBelow(flowing.xs, until) + orders.filter(({ due }) => due < until).length,
    0,
  );
  if (changes > MOST_CHANGES_OF_DEMAND)
    throw new EpqError(
      `A workbook follows at most ${spelled(MOST_CHANGES_OF_DEMAND)} orders and changes of forecast, and these days have ${spelled(changes)}. Schedule fewer days, or give the forecast by week.`,
    );
}

export function scheduleWorkbook(plan: SchedulePlan): WorkbookSpec {
  checkWorkbookSize(plan);
  const context = contextOf(plan);
  const planned = plan.problem.items.map((_, item) => plannedDemand(context, item));
  // What is typed comes first, since the workings read it, and the rest of these two sheets reads the workings.
  const [runs, weeks] = [new RunsSheet(context), new WeeksSheet(context)];
  const results = addWorkings(context, runs.typed, weeks.typed, planned);
  return {
    sheets: [
      summarySheet(context, results),
      runs.finish(results),
      weeks.finish(results, planned),
      shopFloorSheet(context, results),
      context.workings.sheet.spec,
    ],
  };
}
