/** How far past the horizon to plan, and what stock to leave there, so that the next schedule starts sound. */
import type { Product } from '../lots/lot';
import { receiptsOf } from '../stock';
import { TUNING } from '../tuning';
import { loadOf } from './costs';
import type { LineLoad } from './cycles';
import { usualSetup } from './setups';

/** The steps in which the look-ahead is searched for peaks. */
const STEPS = 150;

/** Weighted by the items' time on their lines. */
function meanOver(products: Product[], figureOf: (product: Product) => number): number {
  const load = products.reduce((sum, { home }) => sum + loadOf(home), 0);
  return products.reduce((sum, product) => sum + loadOf(product.home) * figureOf(product), 0) / (load || 1);
}

/** A few cycles past the horizon, and on through any peak or shutdown that must be built for before then. */
export function endOfLookAhead(lines: LineLoad[], horizon: number): number {
  const furthest = horizon + TUNING.mostLookAhead;
  const ends = lines.map((line) => {
    const cycle = meanOver(line.products, (product) => product.cycle);
    const wait = line.products.reduce((most, { home }) => Math.max(most, home.releaseTime), 0);
    const usual = horizon + wait + TUNING.lookAheadCycles * cycle;
    return Math.max(usual, endOfPeak(line, usual, furthest) + cycle);
  });
  return Math.min(furthest, Math.max(...ends));
}

/** Going back from `furthest`, work that does not fit is carried to the step before. */
function endOfPeak({ sequence: { calendar }, products }: LineLoad, usual: number, furthest: number): number {
  const times = products.map(
    ({ home, usualLot }) => 1 / (home.rate * home.goodShare) + usualSetup(home, 'setupTimes') / usualLot,
  );
  const workBy = (time: number): number =>
    products.reduce(
      (sum, { item }, index) => sum + item.demand.total.after(time + item.safetyDays) * times[index]!,
      0,
    );
  const spareBy = (time: number): number => calendar.lineTimeOf(time) - workBy(time);
  if (usual >= furthest) return 0;
  // The work to be done ahead is greatest for the time by which the line has had the least to spare.
  let [end, least] = [0, spareBy(usual) - 1e-6];
  for (let step = 1; step <= STEPS; step++) {
    const time = usual + ((furthest - usual) * step) / STEPS;
    const spare = spareBy(time);
    if (spare < least) [end, least] = [time, spare];
  }
  // A line that never catches up has no peak to build for.
  return end < furthest - 0.1 * (furthest - usual) ? end : 0;
}

/** What is left of each item's last usual lot. On a full line that must come to half a cycle, as in a wheel. */
export function setClosingStocks(
  { products, isFull, canKeepUp }: LineLoad,
  horizon: number,
  until: number,
): void {
  if (!canKeepUp) return;
  const leftOf = ({ item, usualLot }: Product): number => {
    const lots = (item.demand.total.before(until) + item.safetyStock - receiptsOf(item).last) / usualLot;
    return lots > 0 ? Math.ceil(lots) - lots : 0;
  };
  const frequent = products.filter(({ cycle }) => cycle < until - horizon);
  const mean = meanOver(frequent, leftOf);
  for (const product of products) {
    const { item, cycle, home } = product;
    let left = leftOf(product);
    if (frequent.includes(product))
      left = mean > 0.5 ? (0.5 * left) / mean : left + (isFull ? 0.5 - mean : 0);
    const { flowing } = item.demand;
    const share = frequent.includes(product) ? Math.max(0, 1 - loadOf(home)) : 1;
    product.closingStock = share * (flowing.after(until + left * cycle) - flowing.after(until));
  }
}
