import type { Evaluation } from '../schedule/solution';
import type { Notice } from '../tables/findings';
import type { PlantProblem } from './plant-problem';

/** A schedule with all that is said of it. The command, the pane and the workbook show this. */
export interface SchedulePlan extends PlantProblem {
  evaluation: Evaluation;
  /** What runs short or late, what would mend it, and what could not be planned. These come before all else. */
  alarms: Notice[];
  /** For each of the evaluation's runs: why it is there, such as "For order SO-12, due Mon 11 Jan". */
  reasons: string[];
}
