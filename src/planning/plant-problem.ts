import type { Model } from '../model/inputs';
import type { Flow } from '../schedule/demand';
import type { Problem } from '../schedule/problem';
import type { Notice } from '../plant/findings';
import type { Plant, PlantItem } from '../plant/plant';

/** What the user chooses. Texts are as typed. */
export interface ScheduleOptions extends Pick<Problem, 'staysSetUp' | 'runsWithin'> {
  model: Model;
  /** Working days. */
  days: number;
  /** The first date. */
  start?: number;
  week?: string;
  dayStarts?: string;
  /** The items that the lines are set up for now. "Line=Item" says which line. */
  setUpFor?: string[];
  every?: number;
  /** The working days in which the previous schedule's runs stay as they are. */
  freeze?: number;
  /** For a plant that names no period: how many of its own make a working day, if not one. */
  periodsPerDay?: number;
}

/** What a reader needs to know of an item, beside the figures that the engine takes. */
export interface ItemFacts extends Pick<PlantItem, 'description' | 'packs' | 'measure'> {
  /** For the Note of its runs. */
  note: string;
  /** Its forecast or steady rate before orders use it up, period by period. */
  forecast: Flow[];
  /** The date of each of its `demand.orders`, which for one that is past due lies before the start. */
  dueDates: number[];
}

/** A plant as the engine takes it, with what is needed to speak of the result in the user's own terms. */
export interface PlantProblem {
  plant: Plant;
  options: ScheduleOptions;
  problem: Problem;
  /** In the order of the problem's items. */
  facts: ItemFacts[];
  /** Routes that cannot be planned, each with the reason. Without an item, it is a whole line. */
  leftOut: { line: string; item: string; note: string }[];
  /** What the problem does not hold of the previous schedule, if there was one. */
  previous?: {
    /** When its last run starts. */
    lastStart: number;
    /** Its coming runs, each with its date and time, and its place among the problem's firm or previous runs. */
    coming: { startsAt: number; firm?: number; previous?: number }[];
    /** Its coming runs that cannot be planned any more, each with the reason. */
    lost: { line: string; item: string; start: number; batch: number; why: string }[];
  };
  /** What Start, Setup time and Run time are multiplied by when they are printed. */
  periodsPerDay: number;
  /** The length of the plant's working day, unless nothing says or needs it. */
  hoursPerDay?: number;
  /** Whether setups and stock have costs, so that money may be shown. */
  hasCosts: boolean;
  /** Why the plan may be wrong or not possible, from the reading and from here. Neither list below repeats them. */
  warnings: Notice[];
  /** What was taken for granted on the way from the plant. */
  remarks: Notice[];
  /** What was taken for granted in reading the plant. */
  assumed: Notice[];
}
