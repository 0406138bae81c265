/** A line as a wheel would see it, with each item at its mean demand over the horizon. */
import { boundOf } from '../../line/bound';
import { productOf } from '../../line/product';
import { lineDataOf, type LineData } from '../../line/line-data';
import { attempt, EpqError } from '../../model/errors';
import { routeOn, USUAL_EVERY, type Item, type Problem } from '../../schedule/problem';

export function meanDemandOf({ demand }: Item, { horizon }: Problem): number {
  return demand.between(0, horizon) / horizon;
}

/** Its products are the problem's items at these places. Throws where one has no wheel, as for want of a cost. */
export function lineAtMeanDemand(problem: Problem, line: number, places: number[]): LineData {
  const workedShare = problem.calendar ? problem.calendar.daysInFirstYear / 365 : 1;
  const { calendar, changeovers } = problem.lines[line]!;
  const upShare = calendar.lineTimeOf(problem.horizon) / problem.horizon;
  const limit = (figure: number): number => (figure < Infinity ? figure : 0);
  const products = places.map((place) => {
    const item = problem.items[place]!;
    const route = routeOn(item, line)!;
    const demandRate = meanDemandOf(item, problem);
    return productOf({
      name: item.name,
      item: {
        setupCost: route.setupCost ?? 0,
        productionRate: route.rate * upShare,
        defects: route.defects * upShare,
        demandRate,
        holdingCost: (item.holdingCost ?? 0) + item.decayCost,
        decayCost: 0,
        decayRate: item.drain,
        stockEffect: 0,
        margin: 0,
        defectCost: route.defectCost,
        model: 'exact',
      },
      limits: {
        minBatch: route.minBatch,
        maxBatch: limit(route.maxBatch),
        maxStock: limit(item.maxStock),
        shelfLife: limit(item.shelfLife) * workedShare,
      },
      setupTime: route.setupTime / upShare,
      safetyStock: item.safetyStock + item.safetyDays * demandRate,
    });
  });
  return lineDataOf(products, (from, to) => changeovers?.(places[from]!, places[to]!));
}

/** The good units of each item's usual run, on its first line. Without costs it is the demand of `every` days. */
export function usualBatches(problem: Problem, every = USUAL_EVERY): number[] {
  const means = problem.items.map((item) => meanDemandOf(item, problem));
  const batches = means.map((mean) => mean * every);
  problem.lines.forEach((_, line) => {
    const places = problem.items.flatMap(({ routes }, place) =>
      routes[0]!.line === line && means[place]! > 0 ? place : [],
    );
    const lineData = attempt(() => lineAtMeanDemand(problem, line, places));
    if (lineData instanceof EpqError || !places.length || lineData.products.some(({ share }) => share >= 1))
      return;
    boundOf(lineData).gaps.forEach(
      (gap, at) => (batches[places[at]!] = means[places[at]!]! * (gap || every)),
    );
  });
  return batches;
}
