/** Follows one item's stock through time: first to expire, first out. */
import type { Span } from '../calendar/line-calendar';
import { countBelow, Polyline, sortedOnce } from './polyline';
import type { Item } from './problem';
import type { WriteOff } from './solution';

/** Good units that are made evenly over a span. */
export interface Output extends Span {
  quantity: number;
  releaseTime: number;
  run: number;
}

export interface StockTrace {
  /** What can be sold. Below 0, demand waits. */
  stock: Polyline;
  /** The area under its part above 0, until the horizon. */
  unitDays: number;
  writeOffs: Omit<WriteOff, 'item'>[];
}

/** Units that come in over a span, or at once, and expire together. */
interface Delivery extends Span, Pick<WriteOff, 'lot' | 'run'> {
  quantity: number;
  expires: number;
  left: number;
}

export function safetyStockOf({ demand: { total }, safetyStock, safetyDays }: Item): Polyline {
  if (safetyDays === 0) return Polyline.level(safetyStock);
  return total
    .shifted(-safetyDays)
    .minus(total)
    .map((cover) => cover + safetyStock);
}

/** The lots of its stock that have come in by each time. */
export function receiptsOf({ stock }: Item): Polyline {
  return Polyline.cumulative(
    stock.map(({ availableFrom, quantity }) => ({ from: availableFrom, until: availableFrom, quantity })),
  );
}

/** The output that can be sold by each time. */
export function releasedOf(outputs: readonly Output[]): Polyline {
  return Polyline.cumulative(
    outputs.map(({ from, until, quantity, releaseTime }) => ({
      from: from + releaseTime,
      until: until + releaseTime,
      quantity,
    })),
  );
}

/** The mean of a stock that goes from one level to another at a steady net inflow, while it drains by θ·t = z. */
export function meanStock(first: number, last: number, z: number): number {
  const weightOfFirst = z < 1e-4 ? 0.5 - z / 12 : 1 / z - 1 / Math.expm1(z);
  return last + weightOfFirst * (first - last);
}

/** The solution of I′ = inflow − θ·I. */
function stockAfter(stock: number, inflow: number, drain: number, time: number): number {
  const z = drain * time;
  return stock + (inflow - drain * stock) * time * (z < 1e-12 ? 1 : -Math.expm1(-z) / z);
}

/** When that solution reaches 0, or `Infinity`. */
function timeToZero(stock: number, inflow: number, drain: number): number {
  if (!(stock * inflow < 0)) return Infinity;
  return drain === 0 ? -stock / inflow : Math.log1p((-drain * stock) / inflow) / drain;
}

/** The area under a stock's part above 0, for a time at a steady net inflow. */
export function areaAbove(stock: number, inflow: number, drain: number, time: number): number {
  const crossing = Math.min(time, timeToZero(stock, inflow, stock > 0 ? drain : 0));
  if (stock <= 0 && inflow <= 0) return 0;
  const [first, held] = stock < 0 ? [0, time - crossing] : [stock, crossing];
  return held * meanStock(first, stockAfter(first, inflow, drain, held), drain * held);
}

export function followStock(
  item: Item,
  outputs: readonly Output[],
  expiry: Polyline | undefined,
  horizon: number,
  until: number,
): StockTrace {
  const { total: demand } = item.demand;
  const deliveries = deliveriesOf(item, outputs, expiry);
  const times = sortedOnce([
    ...[0, horizon, until],
    ...demand.xs.slice(0, countBelow(demand.xs, until)),
    ...deliveries.flatMap((delivery) => [delivery.from, delivery.until, delivery.expires]),
    // The curve is drawn through these.
    ...(item.drain > 0 ? Array.from({ length: Math.ceil(until) }, (_, day) => day) : []),
  ]).filter((time) => time >= 0 && time <= until);

  const trace: StockTrace = { stock: new Polyline([], []), unitDays: 0, writeOffs: [] };
  let shelf: Delivery[] = [];
  let [stock, arrived] = [0, 0];

  /** Takes what was sold from the lots that expire first. */
  function sell(now: number): void {
    let sold = shelf.reduce((sum, { left }) => sum + left, 0) - Math.max(0, stock);
    for (const delivery of shelf) {
      const taken = Math.max(0, Math.min(sold, delivery.left));
      delivery.left -= taken;
      sold -= taken;
    }
    shelf = shelf.filter((delivery) => delivery.left > 0 || delivery.until > now);
  }

  function writeOff(now: number): void {
    for (const delivery of shelf) {
      const { expires, left, lot, run, quantity } = delivery;
      if (expires > now) break;
      if (left > 1e-7 * quantity) trace.writeOffs.push({ at: now, quantity: left, lot, run });
      stock -= left;
      delivery.left = 0;
    }
  }

  /** Only stock above 0 drains, so a step that crosses 0 has two parts. */
  function pass(from: number, to: number, inflow: number): number {
    const drain = stock > 0 || (stock === 0 && inflow > 0) ? item.drain : 0;
    const time = Math.min(to - from, timeToZero(stock, inflow, drain));
    const end = time < to - from ? 0 : stockAfter(stock, inflow, drain, time);
    const area = time * Math.max(0, meanStock(stock, end, drain * time));
    if (from < horizon) trace.unitDays += area;
    stock = end;
    if (time === to - from) return drain * area;
    const crossing = Math.min(to, from + time);
    trace.stock.add(crossing, 0);
    return drain * area + pass(crossing, to, inflow);
  }

  times.forEach((now, index) => {
    for (; arrived < deliveries.length && deliveries[arrived]!.from <= now; arrived++) {
      const delivery = deliveries[arrived]!;
      if (delivery.until <= now) stock += delivery.left = delivery.quantity;
      delivery.left = Math.max(0, delivery.left);
      shelf.push(delivery);
      shelf.sort((one, other) => (one.expires === other.expires ? 0 : one.expires - other.expires));
    }
    if (now === 0) trace.stock.add(0, stock);
    writeOff(now);
    stock -= demand.after(now) - demand.before(now);
    sell(now);
    trace.stock.add(now, stock);

    const next = times[index + 1];
    if (next === undefined) return;
    let made = 0;
    const z = item.drain * (next - now);
    for (const delivery of shelf) delivery.left *= Math.exp(-z);
    for (const delivery of shelf.filter((each) => each.until > now)) {
      const part = (delivery.quantity * (next - now)) / (delivery.until - delivery.from);
      delivery.left += z > 1e-12 ? (part * -Math.expm1(-z)) / z : part;
      made += part;
    }
    pass(now, next, (made - demand.before(next) + demand.after(now)) / (next - now));
    sell(next);
    trace.stock.add(next, stock);
  });
  return trace;
}

/** Each working day's output expires with its last unit. */
function deliveriesOf({ stock }: Item, outputs: readonly Output[], expiry: Polyline | undefined): Delivery[] {
  const lots = stock.map(({ quantity, availableFrom, expires }, lot): Delivery => {
    const fresh = expiry?.after(availableFrom) ?? Infinity;
    return { from: availableFrom, until: availableFrom, quantity, expires: expires ?? fresh, left: 0, lot };
  });
  const made = outputs.flatMap(({ from, until, quantity, releaseTime, run }) => {
    const parts: Delivery[] = [];
    for (let begin = from; begin < until;) {
      const end = expiry ? Math.min(until, Math.floor(begin) + 1) : until;
      parts.push({
        from: begin + releaseTime,
        until: end + releaseTime,
        quantity: (quantity * (end - begin)) / (until - from),
        expires: expiry?.before(end) ?? Infinity,
        left: 0,
        run,
      });
      begin = end;
    }
    return parts;
  });
  return [...lots, ...made].sort((one, other) => one.from - other.from);
}
