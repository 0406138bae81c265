/** Why there is no schedule, in words that name what to change. */
import { EpqError, quote } from '../model/errors';
import { BatchLimits } from './batches';
import type { Item, Route } from './problem';

export const MOST_RUNS_ON_A_LINE = 5000;

export function checkRunCount(count: number): void {
  if (count <= MOST_RUNS_ON_A_LINE) return;
  const [about, most] = [Number(count.toPrecision(2)), MOST_RUNS_ON_A_LINE].map((each) =>
    each.toLocaleString('en-US'),
  );
  throw new EpqError(
    `That many days take about ${about} runs, and the limit is ${most} on a line. Schedule fewer days.`,
  );
}

/** The largest batch that storage could ever take, when demand is at its highest. */
export function largestStored({ maxStock, safetyStock, drain, demand }: Item, route: Route): number {
  if (maxStock === Infinity) return Infinity;
  const { xs, ys } = demand.flowing;
  const flow = xs.reduce(
    (most, x, at) => (x > xs[at - 1]! ? Math.max(most, (ys[at]! - ys[at - 1]!) / (x - xs[at - 1]!)) : most),
    0,
  );
  const climb = route.rate - route.defects - flow - drain * maxStock;
  const ordered = demand.total.last - demand.flowing.last;
  // Units that wait for release cannot be sold to make room.
  const good = route.rate - route.defects;
  if (good * route.releaseTime > maxStock) return (maxStock * route.rate) / good;
  return climb > 0 ? (route.rate * (maxStock - safetyStock + ordered)) / climb : Infinity;
}

/** Throws if no line has a batch of the item that keeps its limits. */
export function checkItem(item: Item): void {
  const { routes, maxStock, safetyStock, batchMultiple } = item;
  if (safetyStock >= maxStock)
    throw new EpqError(
      `No batch fits: Max stock allows a stock of ${quote(maxStock, 6)}, and the safety stock takes ${quote(safetyStock, 6)} of it. Relax one of them.`,
    );
  if (routes.some(({ rate, defects }) => !(rate > defects)))
    throw new EpqError('Defects take up the whole production rate. Check them.');
  const [route] = routes;
  if (!route) throw new EpqError('No line can make it. Give it a line and a production rate.');
  if (routes.some((each) => !new BatchLimits(item, each, largestStored(item, each)).isEmpty)) return;
  const { minBatch, maxBatch } = route;
  const stored = largestStored(item, route);
  const most = `the ${quote(Math.min(stored, maxBatch), 6)} that ${stored < maxBatch ? 'Max stock' : 'Max batch'} allows`;
  throw new EpqError(
    minBatch > Math.min(stored, maxBatch)
      ? `No batch fits: Min batch ${quote(minBatch)} is above ${most}. Relax one of them.`
      : `No batch fits: no multiple of ${quote(batchMultiple)} lies between ${minBatch ? `Min batch ${quote(minBatch)}` : '0'} and ${most}. Relax one of them.`,
  );
}
