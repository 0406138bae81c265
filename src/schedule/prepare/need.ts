/**
 * The output that an item must have by each time, and the most that it may have. Decay and write-offs count as demand,
 * and stock and firm runs as supply, so the lots only have to stay between two curves.
 */
import type { LineCalendar } from '../../calendar/line-calendar';
import { expiryCurve } from '../dating';
import type { Product } from '../lots/lot';
import { touching } from '../lots/window';
import { Polyline } from '../polyline';
import type { Problem } from '../problem';
import { receiptsOf, releasedOf, safetyStockOf, type Output } from '../stock';
import { TUNING } from '../tuning';

/** What the lots do not decide. */
export interface Given {
  firm: Output[];
  writeOffs: Polyline;
  /** Where the look-ahead ends. */
  until: number;
}

/** Of more lots than this, the least batch is too small for its waste to matter. */
const MOST_LEAST_BATCHES = 5000;

const negated = (curve: Polyline): Polyline => curve.map((y) => -y);
const higherOf = (one: Polyline, other: Polyline): Polyline => negated(negated(one).min(negated(other)));
const stepAt = (at: number, quantity: number): Polyline => new Polyline([at, at], [0, quantity]);

export function setNeed(problem: Problem, product: Product, { firm, writeOffs, until }: Given): void {
  const { item, routes, decay } = product;
  const beyond = until + product.cycle;
  const receipts = receiptsOf(item);
  const outflow = item.demand.total.within(0, beyond).plus(writeOffs).plus(decay).minus(receipts);
  const sales = outflow.minus(releasedOf(firm));
  const firmMade = Polyline.cumulative(firm);

  // Neither limit may keep back what is to be sold.
  const ceilingOf = (limit: Polyline): Polyline =>
    higherOf(limit.minus(firmMade).within(0, beyond).lowestAhead(), sales).within(0, beyond).runningMax();
  const sellable = freshOutput(problem, product, writeOffs, beyond);
  const fresh = sellable && ceilingOf(sellable.plus(decay));
  const stored =
    item.maxStock < Infinity ? ceilingOf(outflow.map((units) => units + item.maxStock)) : undefined;

  const release = Math.max(...routes.map(({ releaseTime }) => releaseTime));
  const roomUnder = (ceiling: Polyline, least: number): Polyline =>
    higherOf(
      ceiling
        .shifted(release)
        .minus(sales)
        .map((units) => TUNING.mostShareOfRoom * units),
      Polyline.level(least),
    );
  let reserve = safetyStockOf(item)
    .within(0, beyond)
    .plus(stepAt(until - 1e-9, product.closingStock));
  if (fresh) reserve = reserve.min(roomUnder(fresh, 0));
  // Storage always has room for a safety stock in units.
  if (stored) reserve = reserve.min(roomUnder(stored, item.safetyStock));

  // What is short before any lot can come may yet be made up by a firm run or a receipt.
  const opens = Math.min(
    until,
    ...routes.map(({ sequence, releaseTime }) => sequence.calendar.startOf(sequence.opens) + releaseTime),
  );
  // No more is planned than the lines could make in twice the time.
  const most = Polyline.level(
    routes.reduce((sum, { rate, limits }) => sum + 2 * rate * until + limits.least, 0),
  );
  const rising = (curve: Polyline): Polyline =>
    curve.within(opens, until).min(most).runningMax().simplified();
  const need = rising(sales.plus(reserve));
  const waste = fresh && forcedWaste(product, need.shifted(-release), fresh);
  const byUnit = (curve: Polyline): Polyline => (waste ? waste.of(curve) : curve).inverse();

  product.neededBy = byUnit(need);
  product.soldBy = item.safetyStock + item.safetyDays > 0 ? byUnit(rising(sales)) : product.neededBy;
  product.total = Math.max(0, product.neededBy.xs.at(-1)!);
  product.tolerance = 1e-10 * (product.total + product.usualLot);
  // What is wasted takes up storage until it expires.
  const space =
    stored && waste
      ? stored.plus(waste.of(need).minus(need).shifted(item.shelfLife)).within(0, beyond)
      : stored;
  const keeping = fresh && (waste?.of(fresh) ?? fresh);
  const openings = (space && keeping ? space.min(keeping) : (space ?? keeping))
    ?.runningMax()
    .simplified()
    .inverse();
  for (const route of routes) {
    const lineTime = lineTimes(route.sequence.calendar, -route.releaseTime - 1, beyond + 1);
    route.deadlines = lineTime.of(product.neededBy.map((time) => time - route.releaseTime));
    route.dueUnits = route.deadlines.inverse();
    route.openings = openings && lineTime.of(openings);
  }
}

function lineTimes(calendar: LineCalendar, from: number, until: number): Polyline {
  const times = [
    from,
    ...calendar.stops.flatMap((stop) => (stop.from < until ? [stop.from, Math.min(until, stop.until)] : [])),
    until,
  ];
  return new Polyline(
    times,
    times.map((time) => calendar.lineTimeOf(time)),
  );
}

/**
 * What is sold before the output of each time expires, less the stock that is sold first. Once that is all demand,
 * there is no limit.
 */
function freshOutput(
  problem: Problem,
  product: Product,
  writeOffs: Polyline,
  until: number,
): Polyline | undefined {
  const { shelfLife, demand, safetyStock, stock } = product.item;
  const expiry = expiryCurve(problem, shelfLife, until);
  if (!expiry || demand.total.last === 0) return undefined;
  const ends = demand.total.inverse().before(demand.total.last);
  const plenty =
    10 * (demand.total.last + safetyStock + Math.max(...product.routes.map(({ limits }) => limits.least)));
  const madeAt = expiry.inverse();
  const ahead = stock.map(({ quantity, availableFrom, expires = Infinity }) => {
    const from = Math.min(availableFrom, madeAt.before(expires));
    return { from, until: from, quantity };
  });
  return demand.total.plus(writeOffs).plus(stepAt(ends, plenty)).of(expiry).minus(Polyline.cumulative(ahead));
}

/**
 * Where even the least batch cannot be sold in time, the rest of it expires. Returns, for each unit that is needed, its
 * number once those are counted too.
 */
function forcedWaste(product: Product, need: Polyline, fresh: Polyline): Polyline | undefined {
  const { rate, goodShare, limits } = product.routes.reduce((one, other) =>
    other.limits.least < one.limits.least ? other : one,
  );
  const [least, most, goodRate] = [limits.least * goodShare, limits.most * goodShare, rate * goodShare];
  const total = need.last;
  if (!(total > 0 && total < MOST_LEAST_BATCHES * least)) return undefined;
  const [neededBy, freshFrom, tolerance] = [need.inverse(), fresh.inverse(), 1e-10 * total];
  const latest = (from: number, to: number): number =>
    touching(neededBy, from, Math.min(to, total), goodRate, tolerance, 1);
  const fits = (from: number, to: number): boolean =>
    touching(freshFrom, from, to, goodRate, tolerance, -1) <= latest(from, to) + 1e-9;

  const lowest = Math.min(0, need.ys[0]!, fresh.ys[0]!) - 1;
  const numbers = new Polyline([lowest], [lowest]);
  let [last, from, wasted] = [-1, 0, 0];
  while (from < total - tolerance) {
    let to = from + least;
    if (!fits(from, to)) {
      // A lot may have to start a little early, as other lots want the line too.
      const begin = latest(from, to);
      const early = fresh.before(begin - 0.1 * Math.min(product.item.shelfLife, product.cycle));
      const end = Math.min(to, early > from + 100 * tolerance ? early : fresh.before(begin));
      if (end <= from + 100 * tolerance) {
        [last, from] = [-1, to];
        continue;
      }
      const larger = last + goodShare * limits.roundedUp((end - last) / goodShare);
      if (last >= 0 && larger - last <= most && fits(last, larger)) {
        from = larger;
        continue;
      }
      const at = end - 10 * tolerance;
      numbers.add(at, at + wasted);
      numbers.add(at, at + (wasted += to - end));
      to = end;
    }
    [last, from] = [to === from + least ? from : -1, to];
  }
  const highest = Math.max(total, fresh.last) + 1;
  numbers.add(highest, highest + wasted);
  return wasted > 0 ? numbers : undefined;
}
