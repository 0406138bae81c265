/** Each item's usual line and cycle, as if its demand were steady. They give the search its start and its scales. */
import { MOST_LOOK_AHEAD } from '../demand';
import type { Product, ProductRoute, Sequence } from '../lots/lot';
import { TUNING } from '../tuning';
import { loadOf, stockFactor } from './costs';
import { usualSetup } from './setups';

/** The logarithm of a price on line time that no plant reaches. */
const HIGHEST_PRICE = 60;

/** The line time it takes each day to make again what decays from one unit in stock. */
const remaking = ({ item, home }: Product): number => item.drain / (home.rate * home.goodShare);

export function setMeanDemand(product: Product, horizon: number): void {
  const { demand, safetyStock, stock } = product.item;
  const ends = demand.total.inverse().before(demand.total.last);
  const near = Math.max(horizon, Math.min(TUNING.leastSpanForCycle, ends));
  const owed = stock.reduce((sum, { quantity }) => sum - Math.min(0, quantity), 0);
  product.meanDemand =
    demand.total.after(near) / near ||
    demand.total.last / (horizon + MOST_LOOK_AHEAD) ||
    (safetyStock + owed || 1) / near;
}

/** The share of the plant's time in which a line is up. */
function upShare({ calendar }: Sequence, horizon: number): number {
  const span = Math.max(horizon, TUNING.leastSpanForCycle);
  return Math.max(1e-3, calendar.lineTimeOf(span) / span);
}

/** Puts first among each item's routes the one that leaves the lines most even. Items with no choice go first. */
export function chooseHomes(products: Product[], horizon: number): void {
  const loads = new Map<Sequence, number>();
  const loadWith = (route: ProductRoute): number =>
    (loads.get(route.sequence) ?? 0) + loadOf(route) / upShare(route.sequence, horizon);
  const hasChoice = ({ routes }: Product): number => Number(routes.length > 1);
  for (const product of [...products].sort(
    (one, other) => hasChoice(one) - hasChoice(other) || loadOf(other.home) - loadOf(one.home),
  )) {
    product.routes.sort((one, other) => loadWith(one) + loadOf(one) - loadWith(other) - loadOf(other));
    loads.set(product.home.sequence, loadWith(product.home));
  }
}

export interface LineLoad {
  sequence: Sequence;
  /** The items at home on it. */
  products: Product[];
  /** The share of its time that their mean demand takes, before setups. */
  load: number;
  /** Whether it lacks the time for their cheapest cycles. */
  isFull: boolean;
  /** Whether it could go on for ever. */
  canKeepUp: boolean;
}

/** The economic cycle, with the least price on the line's time at which all setups fit. */
export function setCycles(sequence: Sequence, products: Product[], horizon: number): LineLoad {
  const up = upShare(sequence, horizon);
  const load =
    products.reduce(
      (sum, product) => sum + loadOf(product.home) + remaking(product) * product.item.safetyStock,
      0,
    ) / up;
  const figures = products.map((product) => {
    const { home, meanDemand, holding, item } = product;
    const lasting = (batch: number): number => (batch * home.goodShare) / meanDemand;
    const room =
      Math.min(item.maxStock, item.shelfLife * meanDemand) - item.safetyStock - item.safetyDays * meanDemand;
    const longest = Math.min(lasting(home.limits.most), room / (2 * stockFactor(home)));
    const [time, cost] = [usualSetup(home, 'setupTimes'), usualSetup(home, 'setupCosts')];
    const shortest = Math.max(lasting(home.limits.least), longest > 0 ? 0 : TUNING.shortestCycle);
    return {
      time,
      cost,
      shortest,
      longest,
      carrying: holding * stockFactor(home),
      decaying: remaking(product) * stockFactor(home),
    };
  });
  const cyclesAt = (price: number): number[] =>
    figures.map(({ time, cost, shortest, longest, carrying, decaying }) =>
      Math.max(shortest, Math.min(longest, Math.sqrt((cost + price * time) / (carrying + price * decaying)))),
    );
  const setupShare = (price: number): number =>
    cyclesAt(price).reduce(
      (sum, cycle, index) => sum + figures[index]!.time / cycle + figures[index]!.decaying * cycle,
      0,
    );
  // A line that cannot keep up would have endless runs, so it is taken to have a little time.
  const spare = up * Math.max(0.01, 1 - load);
  const isFull = setupShare(0) > spare;
  let [low, high] = [-30, HIGHEST_PRICE];
  while (isFull && high - low > 0.01) {
    const middle = (low + high) / 2;
    if (setupShare(Math.exp(middle)) > spare) low = middle;
    else high = middle;
  }
  const hasRoom = high < HIGHEST_PRICE;
  const costPerDay = cyclesAt(0).reduce((sum, cycle, index) => sum + 2 * figures[index]!.carrying * cycle, 0);
  // Even a line with time to spare must start more runs early, the busier it is.
  const price =
    Math.min(
      TUNING.mostPriceOfTime,
      Math.max(isFull ? Math.exp(high) / costPerDay : 0, (TUNING.priceOfBusyTime * load) / (spare / up)),
    ) * costPerDay;
  cyclesAt(isFull ? Math.exp(high) : 0).forEach((cycle, index) => {
    const [product, { cost, carrying }] = [products[index]!, figures[index]!];
    product.cycle = cycle;
    product.holdingForDecay =
      product.holding * Math.min(1, (product.item.drain * cycle) / 2) + price * remaking(product);
    product.holding += product.holdingForDecay;
    product.setupCost = Math.max(
      cost,
      (carrying * Math.min(cycle, horizon + TUNING.leastSpanForCycle) ** 2) / 2,
    );
  });
  return {
    sequence,
    products,
    load,
    isFull,
    canKeepUp: load < TUNING.mostLoadForClosingStock && (!isFull || hasRoom),
  };
}
