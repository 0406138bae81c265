/**
 * The best times for a fixed sequence, which is a convex problem (Zipkin 1991), by a primal-dual interior point
 * method. The unknowns are when each run begins and, last, the turn. The first run begins at 0.
 */
import type { Work } from '../model/work';
import { holdingFor, holdingSlope, runSlope, runTimeFor } from '../line/product';
import { fixedCostOf, setupBetween, type LineData } from '../line/line-data';
import { Skyline } from './skyline';

export interface Timing {
  /** The items, by their places on the line. */
  sequence: number[];
  /** When each run begins to produce. */
  begins: number[];
  gaps: number[];
  turn: number;
  /** Per period. */
  cost: number;
}

const MOST_STEPS = 70;
/** As shares of the turn: by how much a condition may be missed, and the room that keeps runs apart even then. */
const MISS = 1e-10;
const ROOM = 2e-10;
/** Limits give way by this share, so that a minimum that equals the maximum leaves an inside. */
const GIVE = 2e-9;

/** A sum of unknowns, by their places. */
interface Form {
  places: number[];
  weights: number[];
}

function formOf(terms: [place: number, weight: number][]): Form {
  const sums = new Map<number, number>();
  for (const [place, weight] of terms) if (place >= 0) sums.set(place, (sums.get(place) ?? 0) + weight);
  const places = [...sums.keys()].sort((one, other) => one - other);
  return { places, weights: places.map((place) => sums.get(place)!) };
}

function valueOf({ places, weights }: Form, unknowns: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < places.length; at++) sum += weights[at]! * unknowns[places[at]!]!;
  return sum;
}

/** Something that must not be negative, with its slack and its price. */
interface Condition {
  slope: Form;
  value: number;
  slack: number;
  price: number;
  slackStep: number;
  priceStep: number;
}

/** For each run, the place of the same item's next one, round the wheel. */
function followers(sequence: readonly number[]): number[] {
  const next = new Map<number, number>();
  const places: number[] = [];
  for (let at = 2 * sequence.length - 1; at >= 0; at--) {
    const place = at % sequence.length;
    places[place] = next.get(sequence[place]!) ?? place;
    next.set(sequence[place]!, place);
  }
  return places;
}

/** Nothing where the limits allow no times. `guess` has the begins as shares of the turn. */
export function* timeSequence(
  line: LineData,
  sequence: number[],
  guess: { begins: ArrayLike<number>; turn: number },
): Work<Timing | undefined> {
  const { length } = sequence;
  const unit = guess.turn;
  const turnAt = length - 1;
  const next = followers(sequence);
  const span = (from: number, to: number): [number, number][] => [
    [to - 1, 1],
    [from - 1, -1],
    [to <= from ? turnAt : -1, 1],
  ];
  const conditions: Condition[] = [];
  const condition = (slope: Form): Condition =>
    conditions[conditions.push({ slope, value: 0, slack: 0, price: 0, slackStep: 0, priceStep: 0 }) - 1]!;
  const negated = ({ places, weights }: Form): Form => ({
    places,
    weights: weights.map((weight) => -weight),
  });

  const runs = sequence.map((item, at) => {
    const product = line.products[item]!;
    const after = (at + 1) % length;
    const gap = formOf(span(at, next[at]!));
    const [slot, gapWithin] = [1, 0].map((share) =>
      formOf([
        ...span(at, after).map(([place, weight]): [number, number] => [place, share * weight]),
        ...span(at, next[at]!).map(([place, weight]): [number, number] => [place, (1 - share) * weight]),
      ]),
    ) as [Form, Form];
    return {
      product,
      setup: setupBetween(line, item, sequence[after]!),
      gap,
      slot,
      gapWithin,
      fits: condition({ places: slot.places, weights: [...slot.weights] }),
      atLeast: product.shortest > 0 ? condition(gap) : undefined,
      atMost: product.longest < Infinity ? condition(negated(gap)) : undefined,
    };
  });
  const withinTurn = line.maxTurn < Infinity ? condition(formOf([[turnAt, -1]])) : undefined;
  const firsts = Int32Array.from(sequence, (_, row) => row);
  for (const { slot } of runs)
    for (const place of slot.places) firsts[place] = Math.min(firsts[place]!, slot.places[0]!);
  const matrix = new Skyline(firsts);
  const addSquare = ({ places, weights }: Form, factor: number): void => {
    for (let row = 0; row < places.length; row++)
      for (let column = 0; column <= row; column++)
        matrix.add(places[row]!, places[column]!, factor * weights[row]! * weights[column]!);
  };
  const step = new Float64Array(length);
  const addSide = ({ places, weights }: Form, factor: number): void => {
    for (let at = 0; at < places.length; at++) step[places[at]!]! += factor * weights[at]!;
  };

  const unknowns = Float64Array.from(sequence, (_, at) =>
    at === turnAt ? 1 : guess.begins[at + 1]! - guess.begins[0]!,
  );
  let [money, centring, lastRate] = [0, 0.2, Infinity];
  for (let count = 0; count < MOST_STEPS; count++) {
    // Dinkelbach: the least of cost over turn is where cost less rate times turn is least.
    let cost = 0;
    const gaps = runs.map(({ product, setup, gap, slot, fits, atLeast, atMost }) => {
      const time = unit * valueOf(gap, unknowns);
      const runTime = runTimeFor(product, time);
      cost += setup.cost + holdingFor(product, time, runTime);
      fits.value = valueOf(slot, unknowns) - (runTime + setup.time) / unit - ROOM;
      if (atLeast) atLeast.value = (time - product.shortest * (1 - GIVE)) / unit;
      if (atMost) atMost.value = (product.longest * (1 + GIVE) - time) / unit;
      return time;
    });
    const turn = unknowns[turnAt]!;
    if (withinTurn) withinTurn.value = line.maxTurn / unit - turn - ROOM;
    if (count === 0) {
      money = cost;
      for (const each of conditions)
        [each.slack, each.price] = [Math.max(each.value, 0) + 0.03 / length, 0.03];
    }
    const rate = cost / money / turn;
    if (!(turn > 0 && rate < Infinity)) return undefined;
    const duality = conditions.reduce((sum, { slack, price }) => sum + slack * price, 0);
    if (
      duality < 1e-9 &&
      Math.abs(rate - lastRate) < 1e-9 &&
      conditions.every(({ value }) => value > -MISS)
    ) {
      const begins = sequence.map((_, at) => (at === 0 ? 0 : unit * unknowns[at - 1]!));
      return {
        sequence,
        begins,
        gaps,
        turn: unit * turn,
        cost: cost / (unit * turn) + fixedCostOf(line),
      };
    }
    if (!(duality < 1e6)) return undefined;
    lastRate = rate;

    matrix.clear();
    step.fill(0);
    step[turnAt] = rate;
    runs.forEach(({ product, gap, slot, gapWithin, fits }, at) => {
      const slope = runSlope(product, gaps[at]!);
      const bend = slope * (1 - slope) * unit;
      addSide(gap, (-holdingSlope(product, gaps[at]!) * unit) / money);
      addSquare(
        gap,
        bend * ((product.carrying * product.output * unit) / money + fits.price * product.drain),
      );
      slot.weights.forEach(
        (weight, place) => (fits.slope.weights[place] = weight - slope * gapWithin.weights[place]!),
      );
    });
    const target = Math.max(centring * duality, 1e-11) / conditions.length;
    for (const { slope, value, slack, price } of conditions) {
      addSquare(slope, price / slack);
      addSide(slope, (target - price * (value - slack)) / slack);
    }
    matrix.solve(step);

    let reach = Math.min(1, (0.5 * turn) / Math.abs(step[turnAt]!));
    for (const each of conditions) {
      each.slackStep = valueOf(each.slope, step) + each.value - each.slack;
      each.priceStep = (target - each.price * each.slackStep) / each.slack - each.price;
      if (each.slackStep < 0) reach = Math.min(reach, (-0.995 * each.slack) / each.slackStep);
      if (each.priceStep < 0) reach = Math.min(reach, (-0.995 * each.price) / each.priceStep);
    }
    for (let at = 0; at < length; at++) unknowns[at]! += reach * step[at]!;
    for (const each of conditions) {
      each.slack += reach * each.slackStep;
      each.price += reach * each.priceStep;
    }
    centring = Math.max(0.02, Math.min(0.5, (1 - reach) ** 2));
    if (length > 100) yield count / MOST_STEPS;
  }
  return undefined;
}
