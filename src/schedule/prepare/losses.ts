/**
 * What decays, expires or comes from firm runs depends on the plan, and is taken as given while the search moves lots.
 * So it is estimated from the plan as it stands, again and again, until the two agree.
 */
import { expiryCurve } from '../dating';
import { MOST_LOOK_AHEAD } from '../demand';
import { outputsOf } from '../evaluate';
import type { Lot, Product, ProductRoute } from '../lots/lot';
import type { LotPlan } from '../lots/plan';
import { Polyline, sortedOnce } from '../polyline';
import type { Problem } from '../problem';
import { areaAbove, followStock, meanStock, receiptsOf, releasedOf, type Output } from '../stock';
import { TUNING } from '../tuning';
import { setNeed } from './need';

/** Marks the output of a firm run, among that of the lots. */
const FIRM = -1;

function outputOf(lot: Lot): Output[] {
  const { product, sequence, goodShare } = lot.route;
  const spans = sequence.calendar.spansOf(lot.start + lot.setupTime, lot.runTime);
  return outputsOf(
    product.item,
    { line: sequence.line, spans, goodUnits: lot.batch * goodShare },
    lot.firm < 0 ? 0 : FIRM,
  );
}

export function lotsOf({ head }: Product): Lot[] {
  const lots = [];
  for (let lot = head.later; lot; lot = lot.later) lots.push(lot);
  return lots;
}

const MOST_ROUNDS = 6;
const MOST_EXACT_ROUNDS = 80;
/** Changes in decay, as shares of a usual lot, that are too small for another estimate, and that are rounding. */
const SMALL_CHANGE = 2e-3;
const NO_CHANGE = 1e-9;

/** What an estimate takes the stock to be: what the plan means it to be, with decay overstated by a factor, or what it is. */
export type Basis = number | 'exact';

export class Losses {
  /** What the estimates so far have taken. */
  work = 0;
  private readonly products: Product[];

  constructor(
    private readonly problem: Problem,
    private readonly plan: LotPlan,
    private readonly firmLots: Lot[],
  ) {
    this.products = plan.products.filter((product) => hasLosses(product, firmLots));
  }

  /** Returns the largest change in it, as a share of a usual lot. */
  estimate(basis: Basis): number {
    const { problem, plan, firmLots, products } = this;
    if (products.length === 0) return 0;
    this.work += TUNING.workPerLotEstimated * plan.lots.length;
    const changes = products.map((product) => estimateNeed(problem, plan, product, firmLots, basis));
    plan.timing.retime();
    plan.commit();
    plan.timing.recount(plan.sequences);
    for (const product of products)
      if (product.item.drain > 0) setCorrection(product, plan.timing.frame.until);
    return Math.max(...changes);
  }

  /** Until the plan and its losses nearly agree. */
  settle(margin: number): void {
    for (let round = 0; round < MOST_ROUNDS; round++)
      if (this.estimate(margin) < SMALL_CHANGE && round > 0) return;
  }

  /** Until they agree exactly. Batches stay, and a lot can only move earlier, so that nothing swings to and fro. */
  settleExactly(): void {
    const { lots } = this.plan;
    for (let round = 0; round < MOST_EXACT_ROUNDS && this.products.length > 0; round++) {
      const held = lots.map(({ heldTo }) => heldTo);
      const before = [...lots];
      for (const lot of before) lot.heldTo = Math.min(lot.heldTo, lot.start);
      const change = this.estimate('exact');
      before.forEach((lot, index) => (lot.heldTo = held[index]!));
      if (change < NO_CHANGE && round > 0) return;
    }
  }
}

/** What decays is θ times the area under the stock, so it tells that area. */
function setCorrection(product: Product, until: number): void {
  const charged = lotsOf(product).reduce((sum, { route, from, to, start, setupTime, runTime }) => {
    return sum + (to - from) * (until - route.sequence.calendar.meanTimeOf(start + setupTime, runTime));
  }, 0);
  const { holding, holdingForDecay, decay, item } = product;
  product.correction = ((holding - holdingForDecay) * decay.last) / item.drain - holding * charged;
}

function setupVaries({ sequence: { setupTimes, size }, slot }: ProductRoute): boolean {
  return setupTimes.some((time, pair) => pair % size === slot && time !== setupTimes[slot]);
}

/** Whether the plan can change the item's need. */
function hasLosses({ item }: Product, firmLots: Lot[]): boolean {
  const canExpire = item.shelfLife < Infinity;
  return (
    item.drain > 0 ||
    item.stock.some(
      ({ availableFrom, expires }) => availableFrom > 0 && (canExpire || expires !== undefined),
    ) ||
    firmLots.some(({ route }) => route.product.item === item && (canExpire || setupVaries(route)))
  );
}

/**
 * Sets the item's need from its lots as they are timed, and cuts them again. Unless it is exact, batches take up
 * the change in decay. Returns the largest such change, as a share of a usual lot.
 */
export function estimateNeed(
  problem: Problem,
  plan: LotPlan,
  product: Product,
  firmLots: Lot[],
  basis: Basis,
): number {
  const { item } = product;
  const { until } = plan.timing.frame;
  const lots = lotsOf(product);
  const firm = firmLots.filter(({ route }) => route.product === product).flatMap(outputOf);
  const outputs = [...firm, ...lots.flatMap(outputOf)];
  const canExpire = item.shelfLife < Infinity || item.stock.some(({ expires }) => expires !== undefined);
  // Output near the end is sold after it.
  const last = until + Math.min(item.shelfLife, product.cycle + MOST_LOOK_AHEAD / 4);
  const expired = canExpire
    ? followStock(item, outputs, expiryCurve(problem, item.shelfLife, last), last, last).writeOffs
    : [];
  const writeOffs = Polyline.cumulative(
    expired.filter(({ run }) => run !== 0).map(({ at, quantity }) => ({ from: at, until: at, quantity })),
  );

  const before = product.decay;
  if (item.drain > 0) {
    const balance = receiptsOf(item).plus(releasedOf(outputs)).minus(item.demand.total).minus(writeOffs);
    const first = lots.reduce(
      (least, lot) => Math.min(least, outputOf(lot)[0]!.from + lot.route.releaseTime),
      until,
    );
    product.decay = decayOf(
      product,
      balance.within(0, until),
      basis === 'exact' ? until : first,
      basis === 'exact' ? 1 : basis,
    );
  }
  const times = lots.map((lot) => product.neededBy.before(Math.min(lot.to, product.total)));
  setNeed(problem, product, { firm, writeOffs, until });

  let [added, largest] = [0, 0];
  lots.forEach((lot, index) => {
    const { limits, goodShare } = lot.route;
    const change = product.decay.after(times[index]!) - before.after(times[index]!);
    const batch =
      basis !== 'exact' && !lot.isKept
        ? limits.clamped(limits.rounded(lot.batch + (change - added) / goodShare))
        : lot.batch;
    added += (batch - lot.batch) * goodShare;
    largest = Math.max(largest, Math.abs(change));
    plan.resize(lot, batch || lot.batch);
  });
  if (lots.length > 0) plan.recut(product, product.head);
  return largest / product.usualLot;
}

/**
 * What drains from the stock. Until the first lot comes, that is the true stock. From then on it is the stock that the
 * plan means to have, since a surplus that the next estimate removes would otherwise feed on itself.
 */
function decayOf(
  { item: { drain }, decay: assumed, cycle }: Product,
  balance: Polyline,
  firstLot: number,
  margin: number,
): Polyline {
  const until = balance.xs.at(-1)!;
  const step = Math.max(until / 2000, Math.min(cycle / 4, 0.25 / drain));
  const grid = Array.from({ length: Math.floor(firstLot / step) }, (_, index) => index * step);
  const times = sortedOnce([...balance.xs, ...grid, firstLot]);
  const decay = Polyline.level(0);
  for (let index = 1; index < times.length; index++) {
    const [from, to] = [times[index - 1]!, times[index]!];
    const time = to - from;
    const [first, last] = [balance.after(from), balance.before(to)];
    const area =
      to <= firstLot
        ? areaAbove(first - decay.last, (last - first) / time, drain, time)
        : margin * time * meanAbove(first - assumed.after(from), last - assumed.after(to), drain * time);
    decay.add(to, decay.last + drain * area);
  }
  return decay;
}

function meanAbove(first: number, last: number, z: number): number {
  const [high, low] = [Math.max(first, last), Math.min(first, last)];
  return low >= 0 ? meanStock(first, last, z) : Math.max(0, high) ** 2 / (2 * (high - low) || 1);
}
