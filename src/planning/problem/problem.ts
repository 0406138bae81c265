/** What can be scheduled of a plant under the user's choices, with all that is said of it before the search. */
import { checkDays } from '../../line/refusals';
import { EpqError, quote } from '../../model/errors';
import { warningsIn, type Notice } from '../../plant/findings';
import type { Plant } from '../../plant/plant';
import { lineRemarks } from '../lines/remarks';
import type { PlantProblem, ScheduleOptions } from '../plant-problem';
import { buildProblem } from './build';
import { explainChangeovers, explainItems } from './remarks';
import { sortItems } from './routes';

function checkOptions({ days, every, freeze = 0 }: ScheduleOptions): void {
  checkDays(days);
  if (!(freeze >= 0 && freeze < Infinity))
    throw new EpqError(`The frozen days are ${quote(freeze)}. Enter working days from 0, or leave it out.`);
  if (every !== undefined && !(every > 0 && every < Infinity))
    throw new EpqError(
      `An item is to run every ${quote(every)} days. Enter working days above 0, or leave it out.`,
    );
}

/**
 * Throws what is in the way. A route that cannot be planned is left out, with its reason. `assumed` is what was taken
 * for granted in reading the plant.
 */
export function problemOf(plant: Plant, options: ScheduleOptions, assumed: Notice[] = []): PlantProblem {
  checkOptions(options);
  const sorted = sortItems(plant, options);
  const { lines, leftOut, bought, unsold } = sorted;
  const { problem, items, clock, previous, findings } = buildProblem(plant, options, sorted);

  explainItems(items, problem, findings);
  explainChangeovers(plant, items, problem, findings);
  clock.explain(options, findings);
  const routes = problem.items.flatMap((item) => item.routes);
  const hasSetupCosts = routes.some(({ setupCost }) => setupCost !== undefined);
  const texts = lineRemarks({
    bought,
    unsold,
    lines: [...new Set([...lines.map(({ name }) => name), ...leftOut.map(({ line }) => line)])].map(
      (name) => ({
        name,
        leftOut: leftOut.filter(({ line, item }) => item && line === name).map(({ item }) => item),
      }),
    ),
    members: items.map(({ item }) => ({
      name: item.name,
      isTimed: item.routes.some(({ setupTime }) => setupTime > 0),
    })),
    hasChangeovers: plant.changeovers !== undefined,
    areSetupsFree: hasSetupCosts && routes.every(({ setupCost }) => !setupCost),
  });
  for (const text of texts) findings.say(text);
  return {
    plant,
    options,
    problem,
    facts: items.map(({ facts }) => facts),
    leftOut,
    previous,
    periodsPerDay: clock.periodsPerDay,
    hoursPerDay: clock.hasHours || clock.calendar ? clock.hoursPerDay : undefined,
    hasCosts: hasSetupCosts && problem.items.some(({ holdingCost }) => holdingCost !== undefined),
    warnings: warningsIn([...assumed, ...findings.remarks]),
    remarks: findings.remarks.filter(({ isWarning }) => !isWarning),
    assumed: assumed.filter(({ isWarning }) => !isWarning),
  };
}
