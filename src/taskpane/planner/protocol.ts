/** What the Plant tab asks of the planner, and gets back. All of it is plain data, so that it can pass to a worker. */
import type { ScheduleTitle } from '../../excel/schedule-title';
import type { GivenItem } from '../../model/given';
import type { Model } from '../../model/inputs';
import type { WeekLoad } from '../../planning/demand-load';
import type { ScheduleOptions } from '../../planning/plant-problem';
import type { Changes } from '../../planning/schedule-plan';
import type { Watcher } from '../../planning/slices';
import type { WorkbookSpec } from '../../sheets/spec';
import type { Notice } from '../../plant/findings';
import type { Grid } from '../../tables/grid';
import type { ItemTable } from '../../tables/item-table';
import type { DemandTotal } from '../../plant/plant';
import type { NamedGrid, TableReading } from '../../tables/reading';
import type { Purpose } from '../../tables/settings';
import type { Answers, Headings, Pair } from '../plant/answers';
import type { SchedulePicture } from './schedule-picture';

/** A file, a sheet or a selection. It takes the place of an earlier one with the same `id`. */
export type Input = { id: string } & ({ tables: NamedGrid[] } | { file: Blob; name: string });

export function gridsOf(inputs: Input[]): Grid[] {
  return inputs.flatMap((input) => ('tables' in input ? input.tables.map(({ grid }) => grid) : []));
}

/** One that the command printed has no title. */
export interface EarlierSchedule {
  name: string;
  title?: ScheduleTitle;
}

export interface Opened {
  /** Each with the `id` of its input. */
  tables: (Pick<TableReading, 'name' | 'role' | 'rows'> & { input: string })[];
  headings: Headings;
  /** The template's sheets that hold nothing of the user's. They are not used unless they are given a role. */
  leftOver: string[];
  /** The newest first. */
  schedules: EarlierSchedule[];
  /** What such tables are most likely for. */
  purpose: Purpose;
}

/** For a wheel or a schedule. Texts are kept as typed. */
export interface LineChoices {
  maxTurn: string;
  isSimple: boolean;
  days: string;
  start: string;
  week: string;
  dayStarts: string;
  /** By line, the item that it is set up for. */
  setUpFor: Record<string, string>;
  every: string;
  /** The working days in which the previous schedule stays as it is. */
  freeze: string;
  staysSetUp: boolean;
  runsWithin: NonNullable<ScheduleOptions['runsWithin']> | '';
}

/** All that decides a result, beside the tables. */
export interface Request {
  answers: Answers;
  /** A table's name, and the role that the user gave it, "previous" or "ignore". */
  roles: Pair[];
  model: Model;
  purpose: Purpose;
  choices: LineChoices;
}

export interface PreviewRow {
  name: string;
  note: string;
  plan?: { given: GivenItem; currentBatch: number; batch: number; cycleTime: number; totalCost: number };
}

export interface Summary {
  text: string;
  isGood: boolean;
  notices: Notice[];
  firstBad?: string;
}

/** Demand against the time that each line has. */
export interface Load {
  unit: 'hour' | 'day';
  lines: { name: string; weeks: WeekLoad[] }[];
}

export interface TableColumns {
  table: string;
  headings: string[];
  /** Our headings for its role. */
  meanings: string[];
}

/** How the tables are read and what comes of them, short of any search. */
export interface Review extends Pick<ItemTable, 'period' | 'calendar' | 'columns' | 'questions'> {
  tables: TableReading[];
  count: number;
  /** The columns that were read, and those that were not. */
  reading: Notice[];
  /** Only once no question is left. */
  summary?: Summary;
  preview?: PreviewRow[];
  totals: DemandTotal[];
  load?: Load;
  /** Only while there are questions. */
  nameable?: TableColumns[];
  /** For a schedule: the lines, with their items. */
  lines?: { name: string; items: string[] }[];
}

export interface PreviewRun {
  line: string;
  item: string;
  starts: string;
  batch: number;
  reason: string;
}

/** What a search found, in the order in which it is shown. */
export interface Result {
  alarms: Notice[];
  changes?: Changes;
  findings: string[];
  /** Of a schedule, the earliest. */
  runs?: PreviewRun[];
  picture?: SchedulePicture;
  remarks: Notice[];
}

export interface Created {
  /** For the workbook, or without Excel as a file. */
  output: WorkbookSpec | { name: string; file: Blob };
  result?: Result;
}

export type Job = Watcher & { signal?: AbortSignal };

export interface Planner {
  /** Unless they are `added`, the inputs replace all earlier ones. */
  open(inputs: Input[], how: 'added' | 'afresh'): Promise<Opened>;
  /** `sought` is part of the name of the items to show. */
  review(request: Request, sought: string): Promise<Review>;
  /** `create` then writes this very schedule, as long as the tables and the request are the same. */
  schedule(request: Request, job: Job): Promise<Result>;
  create(request: Request, as: 'sheets' | 'file', job: Job): Promise<Created>;
}
