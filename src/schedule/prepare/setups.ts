/** The lines' sequences and the items' routes, with every setup between them. */
import { BatchLimits } from '../batches';
import { breaksOf } from '../dating';
import { MOST_LOOK_AHEAD } from '../demand';
import { Product, ProductRoute, Sequence } from '../lots/lot';
import { sortedOnce } from '../polyline';
import { routeOn, type Problem } from '../problem';
import { largestStored } from '../refusals';
import { setupBetween } from '../setups';
import type { Group } from './groups';

export interface Network {
  products: Product[];
  sequences: Sequence[];
  /** Each sequence's routes by slot. A product lists only those on which it has a batch that fits. */
  routesOn: ProductRoute[][];
}

export function networkOf(problem: Problem, group: Group): Network {
  const products = group.items.map((index) => new Product(index, problem.items[index]!));
  const breaks = breaksOf(problem, problem.horizon + MOST_LOOK_AHEAD);
  const network: Network = { products, sequences: [], routesOn: [] };
  for (const line of group.lines) {
    const made = products.filter(({ item }) => routeOn(item, line));
    const { calendar } = problem.lines[line]!;
    const sequence = new Sequence(line, calendar, made.length);
    sequence.opens = calendar.lineTimeOf(problem.frozenUntil ?? 0);
    sequence.breaks = sortedOnce(breaks.map((time) => calendar.lineTimeOf(time)));
    if (breaks.length > 0)
      sequence.longestRun =
        1e-10 +
        sequence.breaks.reduce((most, at, index, all) => Math.max(most, at - (all[index - 1] ?? at)), 0);
    fillSetups(problem, sequence, made);
    const routes = made.map((product, slot) => routeOf(product, sequence, slot));
    for (const route of routes) if (!route.limits.isEmpty) route.product.routes.push(route);
    network.sequences.push(sequence);
    network.routesOn.push(routes);
  }
  return network;
}

function fillSetups(problem: Problem, sequence: Sequence, made: Product[]): void {
  const { line, size, setupTimes, setupCosts, ruledOut } = sequence;
  made.forEach(({ index }, to) => {
    const other = to === 0 ? 1 : 0;
    for (let from = 0; from <= size; from++) {
      const { time, cost, isRuledOut } = setupBetween(problem, line, made[from]?.index, index);
      const [at, like] = [from * size + to, other * size + to];
      [setupTimes[at], setupCosts[at], ruledOut[at]] = [time, cost, Number(isRuledOut)];
      if (from !== to && from < size)
        sequence.isOrdered ||= isRuledOut || time !== setupTimes[like] || cost !== setupCosts[like];
    }
  });
}

/** The setups into a slot from each other item that may come before it. A line's only item follows itself. */
export function waysIn({ size, ruledOut }: Sequence, slot: number, figures: Float64Array): number[] {
  const pairs = Array.from({ length: size }, (_, from) => from * size + slot).filter(
    (pair, from) => from !== slot && !ruledOut[pair],
  );
  return (pairs.length > 0 ? pairs : [slot * size + slot]).map((pair) => figures[pair]!);
}

/** A good order takes easier ways in than the mean one. */
export function usualSetup({ sequence, slot }: ProductRoute, kind: 'setupTimes' | 'setupCosts'): number {
  const ways = waysIn(sequence, slot, sequence[kind]);
  return (Math.min(...ways) + ways.reduce((sum, way) => sum + way) / ways.length) / 2;
}

function routeOf(product: Product, sequence: Sequence, slot: number): ProductRoute {
  const { item } = product;
  const route = routeOn(item, sequence.line)!;
  const { rate, defects, runningCost, defectCost, releaseTime } = route;
  const { size, setupTimes, longestRun } = sequence;
  const quickest = Math.min(setupTimes[slot * size + slot]!, ...waysIn(sequence, slot, setupTimes));
  const largest = Math.min(largestStored(item, route), rate * Math.max(0, longestRun - 1e-10 - quickest));
  const unitCost = runningCost + (defectCost * defects) / rate;
  const limits = new BatchLimits(item, route, largest);
  return new ProductRoute(product, sequence, slot, rate, 1 - defects / rate, unitCost, releaseTime, limits);
}
