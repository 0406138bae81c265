import type { Line } from '../../formulas/curves';
import type { CycleTerms } from '../../formulas/cycle';
import type { LimitTerms } from '../../formulas/limits';
import type { GivenInput, GivenItem, GivenKey } from '../../model/given';
import type { Flow } from '../builder';
import type { Table } from '../table';
import type { WorkingTime } from './working-time';

/** What every case is planned from, besides its own figures. */
export interface Basis {
  /** The rows below the printed pages, where figures are worked out and charts are fed. */
  workings: Flow;
  given: GivenItem;
  /** Those that the sheet has a cell for. */
  inputs: GivenInput[];
  time: WorkingTime;
  /** Where the sheet has cells for them. `reserve` is the safety stock. */
  limits?: LimitTerms & { reserve?: string };
  /** One cell: whether the decay cost still follows the unit cost. Left out where it never did. */
  decayCostFollows?: string;
}

/** How the limits bear on a case. Each is valid where the case has a plan. */
export interface Allowed {
  /** The best batch without limits. */
  ideal: string;
  /** The largest batch that any one limit allows, and that limit's name. */
  cap: string;
  capName: string;
  /** The largest batch that they all allow. */
  highest: string;
  /** The limit that sets the batch, or "". */
  limitedBy: string;
  /** Like the case's `problem`, but it names the limits that conflict. */
  conflict: string;
}

export interface Best {
  /** Why there are no figures, or "". */
  problem: string;
  best: CycleTerms;
  allowed?: Allowed;
}

/** One case, by references to its cells. */
export interface Scenario extends Best {
  /** As they were given. An input that the sheet lacks is a constant. */
  figures: Record<GivenKey, string>;
  /** In the model's units. */
  line: Line;
}

/** A table that finds the best cycle for each case. More columns may be added before it is styled. */
export interface Solved extends Scenario {
  table: Table;
  /** 1 where a row has figures, else 0. */
  solved: string;
}

export interface Scenarios extends Solved {
  /** The step of each case's first variation. */
  change: string;
}
