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
import type { Correction, NamedGrid, RoleName, TableReading } from '../../tables/reading';
import type { Purpose } from '../../tables/settings';
import type { Answers } from '../plant/answers';
import type { TableTop } from '../plant/likeness';
import type { SchedulePicture } from './schedule-picture';

/** A file, a sheet or a selection. It takes the place of an earlier one with the same `id`, which it closes if it has no tables. */
export type TableInput = { id: string } & ({ tables: NamedGrid[] } | { file: Blob; name: string });

export function gridsOf(inputs: TableInput[]): Grid[] {
  return inputs.flatMap((input) => ('tables' in input ? input.tables.map(({ grid }) => grid) : []));
}

/** One that the command printed has no title. */
export interface EarlierSchedule {
  name: string;
  title?: ScheduleTitle;
}

/** With its role and the place of its headings as the reader takes them before any correction. */
export interface OpenedTable extends TableTop, Pick<TableReading, 'role' | 'isSetAside' | 'rows'> {
  /** The `id` of its input. */
  input: string;
  headings?: string;
  /** That of the table which it came to correct, and which may have had a more telling name. */
  formerRole?: RoleName;
}

export interface Opened {
  tables: OpenedTable[];
  /** The newest first. */
  schedules: EarlierSchedule[];
}

/** Inputs come in place of all earlier ones, beside them, or each in place of the tables that it corrects. */
export type Arrival = 'afresh' | 'added' | 'corrected';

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
  corrections: Correction[];
  /** The table to plan again from. */
  previous?: string;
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
  /** Only a result with nothing against it is `done`. */
  tone: 'done' | 'plain' | 'failed';
  /** The warnings first. */
  notices: Notice[];
  firstBad?: string;
}

/** Demand against the time that each line has. */
export interface Load {
  unit: 'hour' | 'day';
  lines: { name: string; weeks: WeekLoad[] }[];
}

/** How the tables are read and what comes of them, short of any search. */
export interface Review extends Pick<ItemTable, 'period' | 'calendar' | 'questions'> {
  tables: TableReading[];
  count: number;
  /** Only once no question is left. */
  summary?: Summary;
  preview?: PreviewRow[];
  totals: DemandTotal[];
  load?: Load;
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
export interface SearchResult {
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
  result?: SearchResult;
}

export type Job = Watcher & { signal?: AbortSignal };

export interface Planner {
  open(inputs: TableInput[], how: Arrival): Promise<Opened>;
  /** `sought` is part of the name of the items to show. */
  review(request: Request, sought: string): Promise<Review>;
  /** `create` then writes this very schedule, as long as the tables and the request are the same. */
  schedule(request: Request, job: Job): Promise<SearchResult>;
  create(request: Request, as: 'sheets' | 'file', job: Job): Promise<Created>;
}
