/** What no wheel can beat: each item at its own best gap, with a price on the line's time so that all fit. */
import { holdingFor, holdingSlope, runSlope, runTimeFor, type Product } from './product';
import { easiestSetup, type LineData } from './line-data';
import type { SetupFigures } from '../model/setups';

export interface Bound {
  /** Per period. */
  cost: number;
  /** What one more period of the line's time would be worth. */
  price: number;
  /** Each item's gap. It is 0 for one whose setup is free and takes no time. */
  gaps: number[];
  /** Each item's share of the line at that gap. Where they add up to more than 1, no wheel exists. */
  loads: number[];
}

/** The root of a rising function, to the last digit that matters. */
function rootOf(rising: (x: number) => number, guess: number, most: number): number {
  let [low, high] = [0, Math.min(guess, most)];
  for (let step = 0; rising(high) < 0; step++) {
    if (high >= most || step > 40) return high;
    [low, high] = [high, Math.min(4 * high, most)];
  }
  for (let step = 0; step < 60 && high - low > 1e-11 * high; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return high;
}

function bestGap(product: Product, setup: SetupFigures, price: number, maxTurn: number): number {
  const fixed = setup.cost + price * setup.time;
  const longest = Math.min(product.longest, maxTurn);
  const straight = Math.sqrt((2 * fixed) / (product.carrying * product.demand * (1 - product.share)));
  const slope = (gap: number): number =>
    gap * (holdingSlope(product, gap) + price * runSlope(product, gap)) -
    holdingFor(product, gap) -
    price * runTimeFor(product, gap) -
    fixed;
  const free = product.drain === 0 || fixed === 0 ? straight : rootOf(slope, straight, longest);
  return Math.max(product.shortest, Math.min(free, longest));
}

export function boundOf(
  line: LineData,
  setups = line.products.map((_, index) => easiestSetup(line, index)),
): Bound {
  const { products, maxTurn } = line;
  const at = (price: number): Bound => {
    const bound: Bound = { cost: -price, price, gaps: [], loads: [] };
    products.forEach((product, index) => {
      const setup = setups[index]!;
      const gap = bestGap(product, setup, price, maxTurn);
      const load =
        gap > 0 ? (setup.time + runTimeFor(product, gap)) / gap : setup.time > 0 ? Infinity : product.share;
      bound.cost +=
        product.fixedCost + (price && price * load) + (gap && (setup.cost + holdingFor(product, gap)) / gap);
      bound.gaps.push(gap);
      bound.loads.push(load);
    });
    return bound;
  };
  const spare = (price: number): number => at(price).loads.reduce((rest, load) => rest - load, 1);
  const scale =
    products.reduce((sum, { carrying, demand }) => sum + carrying * demand, 0) *
    Math.max(...setups.map(({ time }) => time));
  return at(spare(0) >= 0 ? 0 : rootOf(spare, scale || 1, Infinity));
}
