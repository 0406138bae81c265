import { bestCycle, cycleAtBatch, type Cycle } from './cycle';
import { attempt, EpqError, NoAnswerError, quote } from './errors';
import {
  defectCharge,
  INPUTS,
  isInstant,
  mapInputs,
  type Input,
  type InputKey,
  type Item,
  type Model,
} from './inputs';
import { checkInput, checkItem } from './rules';

/** In the units of the item's own inputs. An end that is left out is the item's value. */
export type InputRanges = Partial<Record<InputKey, { low?: number; high?: number }>>;

export const ENDS = ['low', 'high'] as const;
export type End = (typeof ENDS)[number];

/** Each input at one end of its range. */
export type Corner = Record<InputKey, End>;

export interface SafeBatch {
  /** The least and the greatest best batch at the corners of the ranges. */
  least: number;
  greatest: number;
  /** Their geometric mean. */
  batch: number;
  /**
   * The most that `batch` costs above a corner's own best batch, as a share: 0.05 is 5%. The cost of
   * defects that no batch can change is left out of both.
   */
  mostExtra: number;
}

const RAISES_BATCH: readonly InputKey[] = ['setupCost', 'demandRate', 'defects', 'margin'];

/** These bend the exact model's stock curve and also change its carrying cost, so either end can be the worse. */
const EITHER_WAY: Record<Model, readonly InputKey[]> = {
  paper: [],
  exact: ['decayRate', 'stockEffect', 'defects', 'productionRate'],
};

/** The corners among which the best batch is least and greatest: 2 for the paper's model, 32 for the exact one. */
export function decidingCorners(model: Model): Corner[] {
  const extremes = [false, true].map((isGreatest) =>
    mapInputs(({ key }): End => (RAISES_BATCH.includes(key) === isGreatest ? 'high' : 'low')),
  );
  return EITHER_WAY[model].reduce(
    (corners, key) => corners.flatMap((corner) => ENDS.map((end) => ({ ...corner, [key]: end }))),
    extremes,
  );
}

/** The batch to run when inputs are known only as ranges. Throws a `NoAnswerError` if a corner has no optimum. */
export function safeBatch(item: Item, ranges: InputRanges): SafeBatch {
  checkRanges(item, ranges);
  const corners = decidingCorners(item.model).map((corner) => {
    const there = { ...item, ...mapInputs(({ key }) => ranges[key]?.[corner[key]] ?? item[key]) };
    return { there, best: bestAtCorner(item, there) };
  });
  const batches = corners.map(({ best }) => best.batch);
  const [least, greatest] = [Math.min(...batches), Math.max(...batches)];
  if (least === greatest) return { least, greatest, batch: least, mostExtra: 0 };

  const batch = Math.sqrt(least) * Math.sqrt(greatest);
  const extras = corners.map(
    ({ there, best }) =>
      (cycleAtBatch(there, batch).totalCost - best.totalCost) /
      (best.totalCost - defectCharge(there) * there.demandRate),
  );
  return { least, greatest, batch, mostExtra: Math.max(0, ...extras) };
}

/** Throws an `EpqError` unless the item makes sense, and each range runs upwards between values that its input can take. */
export function checkRanges(item: Item, ranges: InputRanges): void {
  checkItem(item);
  for (const input of INPUTS) {
    const { key, label } = input;
    const given = ranges[key];
    if (given?.low === undefined && given?.high === undefined) continue;
    checkHasRange(item, input);
    const { low = item[key], high = item[key] } = given;
    checkInput({ ...input, label: `The low of ${label}` }, low);
    checkInput({ ...input, label: `The high of ${label}` }, high);
    if (high === Infinity) throw new EpqError(`The high of ${label} has no end. Enter a number.`, key);
    if (low > high) {
      throw new EpqError(
        `The range of ${label} runs backwards, from ${quote(low)} to ${quote(high)}. Enter a low that is below the high.`,
        key,
      );
    }
  }
}

function checkHasRange(item: Item, { key, label, exactOnly }: Input): void {
  if (key === 'productionRate' && isInstant(item))
    throw new EpqError(
      `${label} has a range, but delivery is instant. Enter a rate, or clear the range.`,
      key,
    );
  if (exactOnly && item.model !== 'exact') {
    throw new EpqError(
      `${label} has a range, but the paper’s model has none. Use the model "exact", or clear the range.`,
      key,
    );
  }
}

function bestAtCorner(item: Item, there: Item): Cycle {
  const best = attempt(() => bestCycle(there));
  if (!(best instanceof EpqError)) return best;
  const moved = INPUTS.filter(({ key }) => there[key] !== item[key]);
  if (moved.length === 0) throw best;
  const where = moved.map(({ key, label }) => `${label} ${quote(there[key])}`).join(', ');
  throw new NoAnswerError(
    `There is no safe batch: narrow the ranges. At ${where}: ${best.message}`,
    best.input,
  );
}
