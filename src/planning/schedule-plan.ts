import type { Evaluation } from '../schedule/solution';
import type { Notice } from '../plant/findings';
import type { PlantProblem } from './plant-problem';

/** A schedule with all that is said of it. The command, the pane and the workbook show this. */
export interface SchedulePlan extends PlantProblem {
  evaluation: Evaluation;
  /** The warnings, what runs short or late, what would mend it, and what could not be planned. These come before all else. */
  alarms: Alarm[];
  /** For each of the evaluation's runs: why it is there, such as "For order SO-12, due Mon 11 Jan". */
  reasons: string[];
  /** Against the previous schedule, if there was one. */
  changes?: Changes;
}

export interface Alarm extends Notice {
  /** It only says that no item runs short. */
  isAllWell?: boolean;
}

export interface Changes {
  /** Such as "Of 24 runs, 21 stay as they were: 2 are moved and 1 is resized. 5 are new." */
  headline: string;
  /** The earliest first. */
  runs: RunChange[];
}

export interface RunChange {
  /** A run can be both moved and resized. One that only extends the schedule past the last one is not listed. */
  kinds: ('added' | 'dropped' | 'moved' | 'resized')[];
  line: string;
  item: string;
  /** Its place among the evaluation's runs, unless it is dropped. */
  run?: number;
  /** Such as "Moved from Tue 5 Jan to Thu 7 Jan, and 4,000 in place of 3,600." */
  what: string;
  /** Such as "It would have run short from Mon 11 Jan." */
  why: string;
}
