import { INPUTS } from '../model/inputs';
import { LEAST_SPARE_CAPACITY } from '../model/rules';
import type { Line } from './curves';
import { firstProblem, text, unless, type Define } from './terms';

export const CANNOT_KEEP_UP = 'Line cannot keep up';

/** The rules of `model/rules.ts` for inputs that are known to be numbers. */
export function outOfRange(line: Line): string {
  const terms = (required: boolean): string =>
    INPUTS.filter((input) => input.required === required)
      .map(({ key }) => line[key])
      .join(',');
  return `OR(MIN(${terms(true)})<=0,MIN(${terms(false)})<0)`;
}

export function cannotKeepUp({ climb, productionRate }: Line): string {
  return `${climb}<=${productionRate}*${LEAST_SPARE_CAPACITY.toExponential().toUpperCase()}`;
}

/** The paper's Q*. */
export function paperPeak({ setupCost, productionRate, defects, demandRate, climb, carrying }: Line): string {
  return `SQRT(2*${setupCost}*${demandRate}*${climb}/(${carrying}*(${productionRate}-${defects})))`;
}

/** Says why the item cannot be planned, or is "". `earlier` is a problem that comes before these. */
export function defineProblem(line: Line, earlier: string, define: Define): string {
  return define(
    'Problem',
    firstProblem([
      [`${earlier}<>""`, earlier],
      [outOfRange(line), text('An input is out of range')],
      [cannotKeepUp(line), text(CANNOT_KEEP_UP)],
    ]),
  );
}

export interface Optimum {
  /** Says why there is no best peak stock, or is "". */
  problem: string;
  peak: string;
}

export function defineOptimum(line: Line, problem: string, define: Define): Optimum {
  return { problem, peak: unless(problem, define)('Best peak stock', paperPeak(line)) };
}
