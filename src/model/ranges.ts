import { cycleAtBatch } from './cycle';
import { attempt, EpqError, NoAnswerError } from './errors';
import {
  asTyped,
  bestPlan,
  checkFigure,
  figureOf,
  givenInputs,
  hasLimits,
  itemOf,
  retyped,
  UNIT_COST,
  type GivenItem,
  type GivenKey,
} from './given';
import { defectCharge, INPUTS, type Item, type Model } from './inputs';
import { SLACK, times, type AllowedCycle } from './limits';
import { checkItem } from './rules';

/** In the terms in which each input was given. An end that is left out is the input's own figure. */
export type InputRanges = Partial<Record<GivenKey, { low?: number; high?: number }>>;

export const ENDS = ['low', 'high'] as const;
export type End = (typeof ENDS)[number];

/** Each input at one end of its range. */
export type Corner = Record<GivenKey, End>;

export interface SafeBatch {
  /** The least and the greatest best batch at the corners of the ranges. */
  least: number;
  greatest: number;
  /** Their geometric mean. With limits, the batch that every corner allows and whose worst extra cost is least. */
  batch: number;
  /**
   * The most that `batch` costs above a corner's own best batch, as a share: 0.05 is 5%. The cost of
   * defects that no batch can change is left out of both.
   */
  mostExtra: number;
}

const ALL_INPUTS = [...INPUTS, UNIT_COST];

const RAISES_BATCH: readonly GivenKey[] = ['setupCost', 'demandRate', 'defects', 'margin'];

/** These bend the exact model's stock curve and also change its carrying cost, so either end can be the worse. */
const EITHER_WAY: Record<Model, readonly GivenKey[]> = {
  paper: [],
  exact: ['decayRate', 'stockEffect', 'defects', 'productionRate'],
};

/** The corners among which the best batch is least and greatest: 2 for the paper's model, 32 for the exact one. */
export function decidingCorners(model: Model): Corner[] {
  const extremes = [false, true].map(
    (isGreatest) =>
      Object.fromEntries(
        ALL_INPUTS.map(({ key }) => [key, RAISES_BATCH.includes(key) === isGreatest ? 'high' : 'low']),
      ) as Corner,
  );
  return EITHER_WAY[model].reduce(
    (corners, key) => corners.flatMap((corner) => ENDS.map((end) => ({ ...corner, [key]: end }))),
    extremes,
  );
}

interface CornerPlan extends AllowedCycle {
  item: Item;
}

/**
 * The batch to run when inputs are known only as ranges. Throws an `EpqError` if an input lies outside its own range,
 * since no promise about the range would then hold for it, and a `NoAnswerError` if a corner has no best batch.
 */
export function safeBatch(given: GivenItem, ranges: InputRanges): SafeBatch {
  checkRanges(given, ranges);
  checkWithin(given, ranges);
  const corners = decidingCorners(given.model).map((corner) => planAt(given, ranges, corner));
  const batches = corners.map(({ cycle }) => cycle.batch);
  const [least, greatest] = [Math.min(...batches), Math.max(...batches)];
  if (least === greatest) return { least, greatest, batch: least, mostExtra: 0 };

  const mostExtraOf = (batch: number): number =>
    Math.max(
      0,
      ...corners.map(
        ({ item, cycle: { totalCost } }) =>
          (cycleAtBatch(item, batch).totalCost - totalCost) /
          Math.abs(totalCost - defectCharge(item) * item.demandRate),
      ),
    );
  const [below, above = below] = hasLimits(given)
    ? allowedCandidates(corners, least, greatest, given.limits?.batchMultiple)
    : [Math.sqrt(least) * Math.sqrt(greatest)];
  const batch = mostExtraOf(above) < mostExtraOf(below) - SLACK ? above : below;
  return { least, greatest, batch, mostExtra: mostExtraOf(batch) };
}

/**
 * Where a corner's best batch is Q, and the best that its limits allow is A, a batch B costs u·B + v/B times as much
 * as A, with u = A/(A² + Q²) and v = u·Q². The worst extra cost is least where that is equal at the two extreme
 * corners, which without limits is the geometric mean. Returns the allowed batches on either side of that one.
 */
function allowedCandidates(
  corners: CornerPlan[],
  least: number,
  greatest: number,
  multiple = 0,
): [number, number?] {
  const ideals = corners.map(({ ideal }) => ideal);
  const weights = (allowed: number, ideal: number): { u: number; v: number } => ({
    u: allowed / (allowed ** 2 + ideal ** 2),
    v: allowed / (1 + (allowed / ideal) ** 2),
  });
  const [low, high] = [weights(least, Math.min(...ideals)), weights(greatest, Math.max(...ideals))];
  const balance = low.u > high.u && high.v > low.v ? Math.sqrt((high.v - low.v) / (low.u - high.u)) : least;
  const most = Math.min(greatest, ...corners.map(({ highest }) => highest));
  const allowed = (batch: number): number => Math.max(least, Math.min(batch, most));
  if (!multiple) return [allowed(balance)];
  const count = Math.floor(balance / multiple);
  return [allowed(times(count, multiple)), allowed(times(count + 1, multiple))];
}

/** Throws an `EpqError` unless the item makes sense, and each range runs upwards between figures that its input can take. */
export function checkRanges(given: GivenItem, ranges: InputRanges): void {
  checkItem(itemOf(given));
  const inputs = givenInputs(given);
  for (const { key, label } of ALL_INPUTS) {
    const ends = ranges[key];
    if (ends?.low === undefined && ends?.high === undefined) continue;
    const input = inputs.find((each) => each.key === key);
    if (!input)
      throw refusal(`${label} has a range, but ${LACKS[key] ?? LACKS.margin}, or clear the range.`, key);
    const own = figureOf(given, key);
    const { low = own, high = own } = ends;
    checkFigure({ ...input, label: `The low of ${label}` }, low);
    checkFigure({ ...input, label: `The high of ${label}` }, high);
    if (high === Infinity) throw refusal(`The high of ${label} has no end. Enter a number.`, key);
    if (low > high) {
      throw refusal(
        `The range of ${label} runs backwards, from ${asTyped(input, low)} to ${asTyped(input, high)}. Enter a low that is below the high.`,
        key,
      );
    }
  }
}

const LACKS: Partial<Record<GivenKey, string>> = {
  productionRate: 'delivery is instant. Enter a rate',
  unitCost: 'no figure. Enter one',
  margin: 'the paper’s model has none. Use the model "exact"',
};

function refusal(message: string, key: GivenKey): EpqError {
  return new EpqError(message, key === 'unitCost' ? undefined : key);
}

function checkWithin(given: GivenItem, ranges: InputRanges): void {
  for (const input of givenInputs(given)) {
    const own = figureOf(given, input.key);
    const { low = own, high = own } = ranges[input.key] ?? {};
    if (own >= low * (1 - SLACK) && own <= high * (1 + SLACK)) continue;
    const [figure, from, to] = [own, low, high].map((each) => asTyped(input, each));
    throw refusal(
      `${input.label} is ${figure}, outside its own range of ${from} to ${to}, so there is no safe batch. Widen the range, or correct the figure.`,
      input.key,
    );
  }
}

function planAt(given: GivenItem, ranges: InputRanges, corner: Corner): CornerPlan {
  const ends = givenInputs(given).flatMap((input) => {
    const figure = ranges[input.key]?.[corner[input.key]];
    return figure === undefined ? [] : { input, figure };
  });
  const there = retyped(given, Object.fromEntries(ends.map(({ input, figure }) => [input.key, figure])));
  const plan = attempt(() => ({ ...bestPlan(there), item: itemOf(there) }));
  if (!(plan instanceof EpqError)) return plan;
  const moved = ends.filter(({ input, figure }) => figure !== figureOf(given, input.key));
  if (moved.length === 0) throw plan;
  const where = moved.map(({ input, figure }) => `${input.label} ${asTyped(input, figure)}`).join(', ');
  throw new NoAnswerError(
    `There is no safe batch: narrow the ranges. At ${where}: ${plan.message}`,
    plan.input,
  );
}
