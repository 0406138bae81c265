import type { Product } from './product';

export interface Setup {
  time: number;
  cost: number;
}

/** The changeover between two of a line's items, by their places. Nothing leaves the second its own setup. */
export type Changeovers = (from: number, to: number) => Partial<Setup> | undefined;

/** A line's items, with every setup between them at `from * products.length + to`. */
export interface LineData {
  products: Product[];
  setupTimes: Float64Array;
  setupCosts: Float64Array;
  /** Whether any setup depends on the item before. */
  isOrdered: boolean;
  maxTurn: number;
}

export function ownSetup({ source }: Product): Setup {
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
    // A table's diagonal is often 0, which would make it free to chop a run into pieces.
    const hasOwn = own.time > 0 || own.cost > 0;
    const again = { ...own };
    for (let from = 0; from < length; from++) {
      const listed = changeovers(from, to);
      const { time = own.time, cost = own.cost } = listed ?? {};
      isOrdered ||= from !== to && (time !== own.time || cost !== own.cost);
      [setupTimes[from * length + to], setupCosts[from * length + to]] = [time, cost];
      if (from === to || !hasOwn)
        [again.time, again.cost] = [Math.max(again.time, time), Math.max(again.cost, cost)];
    }
    [setupTimes[to * length + to], setupCosts[to * length + to]] = [again.time, again.cost];
  });
  return { products, setupTimes, setupCosts, isOrdered, maxTurn };
}

export function setupBetween(
  { products, setupTimes, setupCosts }: LineData,
  from: number,
  to: number,
): Setup {
  return { time: setupTimes[from * products.length + to]!, cost: setupCosts[from * products.length + to]! };
}

/** The quickest and the cheapest way in to an item, which need not be the same. */
export function easiestSetup(line: LineData, to: number): Setup {
  const ways = line.products.map((_, from) => setupBetween(line, from, to));
  return { time: Math.min(...ways.map(({ time }) => time)), cost: Math.min(...ways.map(({ cost }) => cost)) };
}

/** What the items' defects cost per period. */
export function fixedCostOf({ products }: LineData): number {
  return products.reduce((sum, { fixedCost }) => sum + fixedCost, 0);
}
