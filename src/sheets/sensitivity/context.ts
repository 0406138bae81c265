import type { Check } from '../../formulas/terms';
import type { GivenInput } from '../../model/given';
import type { Flow } from '../builder';
import type { Bounds } from './range-cells';
import type { SensitivityRequest } from './request';
import type { Basis, Scenario, Scenarios } from './solved';

/** What each part of the sheet builds on. */
export interface Context extends Basis {
  /** The printed pages. */
  report: Flow;
  period: SensitivityRequest['period'];
  /** Holds when a yellow cell is bad. */
  inputCheck: Check;
  /** The inputs as they stand in row 0, and then each one at each step. */
  scenarios: Scenarios;
  base: Scenario;
  bounds: Bounds;
  /** The inputs that are varied, each with its first and last row among the scenarios. */
  blocks: { input: GivenInput; first: number; last: number }[];
}

/** For a chart's feed: a blank would be drawn as zero, and #N/A is left out. */
export function orGap(cell: string): string {
  return `IF(ISNUMBER(${cell}),${cell},NA())`;
}
