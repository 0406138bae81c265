/** The costs that the search weighs: the plant's own, and where it has none, those that make `every` the best cycle. */
import type { Product, ProductRoute } from '../lots/lot';
import { routeOn, USUAL_EVERY } from '../problem';
import { TUNING } from '../tuning';
import { usualSetup, type Network } from './setups';

/** What a usual setup counts for where none has a cost. Only ratios matter. */
const NOMINAL_SETUP = 100;

export const meanOf = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** ρ: the share of a line's time that an item's mean demand takes. */
export function loadOf({ product, rate, goodShare }: ProductRoute): number {
  return product.meanDemand / (rate * goodShare);
}

/** A cycle of length T holds this times T² units for a day. */
export function stockFactor(route: ProductRoute): number {
  return (route.product.meanDemand * Math.max(0.05, 1 - loadOf(route))) / 2;
}

export function setCosts({ products, routesOn }: Network, every = USUAL_EVERY): void {
  const routes = routesOn.flat();
  const costs = new Map(routes.map((route) => [route, usualSetup(route, 'setupCosts')]));
  const usualCost = meanOf([...costs.values()].filter((cost) => cost > 0)) || NOMINAL_SETUP;
  const usualTime = meanOf(routes.map((route) => usualSetup(route, 'setupTimes')));
  const effortOf = (time: number): number =>
    usualTime > 0 ? TUNING.fixedShareOfSetup + time / usualTime : 1;
  const homeEffort = ({ home }: Product): number => effortOf(usualSetup(home, 'setupTimes'));

  for (const product of products) {
    const { item, home } = product;
    const known = (item.holdingCost ?? 0) + item.decayCost + (item.drain * home.unitCost) / home.goodShare;
    const setupCost = costs.get(home) || usualCost * homeEffort(product);
    product.holding = item.holdingCost && known > 0 ? known : setupCost / (stockFactor(home) * every ** 2);
  }
  for (const route of routes) {
    const { product, sequence, slot } = route;
    const { item, holding, home } = product;
    const { size, setupTimes, setupCosts } = sequence;
    const isFree = item.holdingCost && routeOn(item, sequence.line)?.setupCost !== undefined;
    const isPriced = costs.get(route)! > 0 || isFree;
    const costOfEffort = (holding * stockFactor(home) * every ** 2) / homeEffort(product);
    // Free setups would chop flowing demand into ever shorter runs.
    const flowShare = item.demand.flowing.last / (item.demand.total.last || 1);
    const least = holding * stockFactor(home) * TUNING.shortestCycle ** 2 * Math.max(1e-3, flowShare);
    for (let pair = slot; pair < setupCosts.length; pair += size) {
      const isSetUp = setupTimes[pair] === 0 && pair === slot * size + slot && size > 1 && usualTime > 0;
      if (!isPriced && !isSetUp) setupCosts[pair] = costOfEffort * effortOf(setupTimes[pair]!);
      setupCosts[pair] ||= least;
    }
  }
}

/** Weighs each unit by its cost, or else by its time on the line, so that a usual lot that waits a cycle counts 1. */
export function setShortageWeights(products: Product[]): void {
  const hasCosts = products.every(({ item }) => item.unitCost);
  const weights = products.map(({ item, home }) =>
    hasCosts ? item.unitCost! : 1 / (home.rate * home.goodShare),
  );
  const sizes = products.map(({ usualLot }, index) => usualLot * weights[index]!);
  const [size, cycle] = [meanOf(sizes), meanOf(products.map((product) => product.cycle))];
  products.forEach((product, index) => {
    product.shortageWeight = weights[index]! / (size * cycle);
    product.latenessWeight = (TUNING.weightOfLateness * Math.sqrt(sizes[index]! / size)) / cycle;
  });
}
