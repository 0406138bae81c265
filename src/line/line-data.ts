import { setupAfterItself, type SetupFigures } from '../model/setups';
import type { Product } from './product';

/** The changeover between two of a line's items, by their places. Nothing leaves the second its own setup. */
export type Changeovers = (from: number, to: number) => Partial<SetupFigures> | undefined;

/** A line's items, with every setup between them at `from * products.length + to`. */
export interface LineData {
  products: Product[];
  setupTimes: Float64Array;
  setupCosts: Float64Array;
  /** Whether any setup depends on the item before. */
  isOrdered: boolean;
  maxTurn: number;
}

export function ownSetup({ source }: Product): SetupFigures {
  return { time: source.setupTime, cost: source.item.setupCost };
}

export function lineDataOf(
  products: Product[],
  changeovers: Changeovers = () => undefined,
  maxTurn = Infinity,
): LineData {
  const { length } = products;
  const [setupTimes, setupCosts] = [new Float64Array(length * length), new Float64Array(length * length)];
  let isOrdered = false;
  products.forEach((product, to) => {
    const own = ownSetup(product);
    const waysIn = products.map((_, from) => {
      const { time = own.time, cost = own.cost } = changeovers(from, to) ?? {};
      isOrdered ||= from !== to && (time !== own.time || cost !== own.cost);
      return { time, cost };
    });
    waysIn[to] = setupAfterItself(own, waysIn[to]!, () => waysIn);
    waysIn.forEach(({ time, cost }, from) => {
      [setupTimes[from * length + to], setupCosts[from * length + to]] = [time, cost];
    });
  });
  return { products, setupTimes, setupCosts, isOrdered, maxTurn };
}

export function setupBetween(
  { products, setupTimes, setupCosts }: LineData,
  from: number,
  to: number,
): SetupFigures {
  return { time: setupTimes[from * products.length + to]!, cost: setupCosts[from * products.length + to]! };
}

/** The quickest and the cheapest way in to an item, which need not be the same. */
export function easiestSetup(line: LineData, to: number): SetupFigures {
  const ways = line.products.map((_, from) => setupBetween(line, from, to));
  return { time: Math.min(...ways.map(({ time }) => time)), cost: Math.min(...ways.map(({ cost }) => cost)) };
}

/** What the items' defects cost per period. */
export function fixedCostOf({ products }: LineData): number {
  return products.reduce((sum, { fixedCost }) => sum + fixedCost, 0);
}
