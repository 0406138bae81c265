/** The previous schedule as the search's start, with a price on each change to it. */
import { cutLots, placeLots } from '../construct';
import type { LotPlan } from '../lots/plan';
import { Polyline } from '../polyline';
import type { Problem } from '../problem';
import { TUNING } from '../tuning';
import { meanOf } from './costs';

/** The steps in which the upset falls with time. */
const STEPS = 8;

/** Returns whether any previous run is on these lines. */
export function setPrecedents({ previousRuns = [] }: Problem, plan: LotPlan): boolean {
  const { products, sequences, timing } = plan;
  const byIndex = new Map(products.map((product) => [product.index, product]));
  const [usualCost, usualCycle] = [
    meanOf(products.map(({ setupCost }) => setupCost)),
    meanOf(products.map(({ cycle }) => cycle)),
  ];
  const upsetAt = (time: number): number =>
    TUNING.lastingUpset + TUNING.upsetToday * Math.exp(-time / (TUNING.cyclesOfUpset * usualCycle));

  previousRuns.forEach(({ line, item, start, batch }, index) => {
    const route = byIndex.get(item)?.routes.find(({ sequence }) => sequence.line === line);
    if (!route || !(batch > 0) || start >= timing.frame.until) return;
    const { product, sequence, limits } = route;
    product.precedents.push({
      index,
      route,
      // A batch that breaks a limit cannot stay, so the nearest that does not stands for it.
      batch: limits.clamped(limits.rounded(batch)),
      start: sequence.calendar.lineTimeOf(start) + timing.frame.firmLeeway,
      upset: upsetAt(start) * Math.max(usualCost, product.setupCost),
    });
  });
  const precedents = products.flatMap((product) => product.precedents);
  if (precedents.length === 0) return false;
  for (const product of products)
    product.precedents.sort(
      (one, other) => previousRuns[one.index]!.start - previousRuns[other.index]!.start,
    );

  const ends = precedents.reduce((last, { index }) => Math.max(last, previousRuns[index]!.start), 0);
  const times = Array.from({ length: STEPS + 1 }, (_, step) => (ends * step) / STEPS);
  for (const sequence of sequences)
    sequence.upsetOfAdding = new Polyline(
      [...times, ends].map((time) => sequence.calendar.lineTimeOf(time)),
      [...times.map((time) => usualCost * upsetAt(time)), 0],
    );
  return true;
}

/** The previous runs as they were, and after them lots of the usual size. */
export function startFromPrecedents(plan: LotPlan): void {
  for (const lot of [...plan.lots]) plan.remove(lot);
  for (const product of plan.products) {
    let last = product.head;
    for (const precedent of product.precedents) {
      last = plan.addAfter(last, precedent.route, precedent.batch);
      last.precedent = precedent;
      last.heldTo = precedent.start;
    }
    cutLots(plan, product);
  }
  placeLots(plan);
}
