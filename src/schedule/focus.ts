/** The parts of a plan that are annealed again, one at a time. */
import type { Random } from '../search/random';
import type { Lot } from './lots/lot';
import type { LotPlan } from './lots/plan';
import { TUNING } from './tuning';

const timeOf = ({ route, start }: Lot): number => route.sequence.calendar.startOf(start);

/** The lots of a stretch of time, or of a few items over a longer one. A late lot is most often among them. */
export function anyFocus({ lots }: LotPlan, random: Random): (lot: Lot) => boolean {
  const late = lots.filter(({ shortage, breaches }) => shortage + breaches > 0);
  const among = late.length > 0 && random.share() < TUNING.shareNearLateLots ? late : lots;
  const centre = among[random.below(among.length)]!;
  const middle = timeOf(centre);
  const { sequence, product } = centre.route;

  const lines = new Set([sequence]);
  for (const route of product.routes) if (random.share() < 0.5) lines.add(route.sequence);
  const isOnLines = ({ route }: Lot): boolean => lines.has(route.sequence);
  const nearby = lots.filter(isOnLines);
  const products = new Set([product]);
  const isByItem = random.share() < TUNING.shareByItem;
  for (let more = 1 + random.below(4); isByItem && more > 0; more--)
    products.add(nearby[random.below(nearby.length)]!.route.product);
  const isCandidate = isByItem ? ({ route }: Lot): boolean => products.has(route.product) : isOnLines;

  const { fewestInFocus, mostInFocus } = TUNING;
  const count = Math.round(random.between(fewestInFocus, mostInFocus));
  const distances = Float64Array.from(lots.filter(isCandidate), (lot) =>
    Math.abs(timeOf(lot) - middle),
  ).sort();
  const reach = distances[count] ?? Infinity;
  return (lot) => isCandidate(lot) && Math.abs(timeOf(lot) - middle) <= reach;
}
