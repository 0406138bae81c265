import { bestCycle, type Cycle } from './cycle';
import { attempt, EpqError, quote } from './errors';
import { INPUTS, isInstant, PAPER_INPUTS, type Input, type Item } from './inputs';
import { checkItem } from './rules';

/** The steps of the paper's Table 2, as shares: 0.5 is +50%. */
export const DEFAULT_CHANGES: readonly number[] = [0.5, 0.25, 0.1, -0.1, -0.25, -0.5];

export interface SensitivityRow {
  input: Input;
  change: number;
  /** The input after the change. */
  value: number;
  /** The best cycle for the changed item, or why it has none. */
  outcome: Cycle | EpqError;
}

/** The paper's seven inputs, and each of the others if it is not 0. Instant delivery has no rate to vary. */
export function inputsInUse(item: Item): Input[] {
  return INPUTS.filter((input) =>
    input.key === 'productionRate' ? !isInstant(item) : PAPER_INPUTS.includes(input) || item[input.key] !== 0,
  );
}

/** Changes one input at a time by each step, and finds the best cycle afresh. */
export function sensitivity(item: Item, changes: readonly number[] = DEFAULT_CHANGES): SensitivityRow[] {
  checkItem(item);
  return inputsInUse(item).flatMap((input) =>
    changes.map((change) => {
      const value = item[input.key] * (1 + change);
      const outcome = attempt(() => {
        checkChange(change);
        return bestCycle({ ...item, [input.key]: value });
      });
      return { input, change, value, outcome };
    }),
  );
}

function checkChange(change: number): void {
  if (change >= -1) return;
  throw new EpqError(
    `Change is ${quote(change)}, which is below −100%. For a cut of a quarter, enter -25% or -0.25.`,
  );
}
