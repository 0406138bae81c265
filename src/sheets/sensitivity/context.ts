import type { Check } from '../../formulas/terms';
import type { Input, Model, Period } from '../../model/inputs';
import type { Flow } from '../builder';
import type { Bounds } from './range-cells';
import type { Scenario, Scenarios } from './solved';

/** What each part of the sheet builds on. */
export interface Context {
  /** The printed pages. */
  report: Flow;
  /** The rows below them, where figures are worked out and charts are fed. */
  workings: Flow;
  period: Period;
  model: Model;
  /** Those that the sheet has a cell for. */
  inputs: Input[];
  /** Holds when an input cell is bad. */
  inputCheck: Check;
  /** The inputs as they stand in row 0, and then each one at each step. */
  scenarios: Scenarios;
  base: Scenario;
  bounds: Bounds;
  /** The inputs that are varied, each with its first and last row among the scenarios. */
  blocks: { input: Input; first: number; last: number }[];
}

/** For a chart's feed: a blank would be drawn as zero, and #N/A is left out. */
export function orGap(cell: string): string {
  return `IF(ISNUMBER(${cell}),${cell},NA())`;
}
