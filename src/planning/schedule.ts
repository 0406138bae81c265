import type { Work } from '../model/work';
import { plain } from '../plant/findings';
import { evaluate } from '../schedule/evaluate';
import type { SolveParams } from '../schedule/problem';
import { solve } from '../schedule/solve';
import type { PlantProblem } from './plant-problem';
import type { SchedulePlan } from './schedule-plan';
import { alarmsOf } from './schedule-report/alarms';
import { changesOf } from './schedule-report/changes';
import { reasonFor } from './schedule-report/reasons';
import { resultRemarks } from './schedule-report/remarks';

/** The best schedule that the search finds, with all that is said of it. Throws why there is none. */
export function* planSchedule(
  plantProblem: PlantProblem,
  search: Pick<SolveParams, 'effort' | 'seed'> = {},
): Work<SchedulePlan> {
  const { problem, options, remarks } = plantProblem;
  const solution = yield* solve(problem, { ...search, every: options.every });
  const plan = { ...plantProblem, evaluation: evaluate(problem, solution) };
  return {
    ...plan,
    alarms: alarmsOf(plan),
    reasons: plan.evaluation.runs.map((run) => reasonFor(run, plan)),
    changes: changesOf(plan),
    remarks: [...resultRemarks(plan).map(plain), ...remarks],
  };
}
