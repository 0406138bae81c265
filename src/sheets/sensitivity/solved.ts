import type { Line } from '../../formulas/curves';
import type { CycleTerms } from '../../formulas/cycle';
import type { Table } from '../table';

/** A table that finds the best cycle for each case. More columns may be added before it is styled. */
export interface Solved {
  table: Table;
  line: Line;
  /** Why the row has no figures, or "". */
  problem: string;
  /** 1 where it has figures, else 0. */
  solved: string;
  best: CycleTerms;
}

export interface Scenarios extends Solved {
  /** The step of each case's first variation. */
  change: string;
}

/** One row by absolute references, for use anywhere on the sheet. */
export type Scenario = Pick<Scenarios, 'line' | 'problem' | 'best'>;
