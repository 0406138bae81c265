/** A plain simulation of a schedule in small steps, written from the rules alone, to judge the engine by. */
import { simulateLines } from './simulate-lines';

const STEP = 1 / 100;
/** A step this short follows each event, so that what happens at once is seen at once. */
const INSTANT = 1e-7;

export const sum = (list, valueOf) => list.reduce((total, each) => total + valueOf(each), 0);
const shared = (span, from, until) => Math.max(0, Math.min(span.until, until) - Math.max(span.from, from));

/** With the orders that are due at `from`, and without those due at `until`. */
const demandIn = ({ flows, orders }, from, until) =>
  sum(flows, (flow) => (flow.quantity * shared(flow, from, until)) / (flow.until - flow.from)) +
  sum(orders, ({ due, quantity }) => (due >= from && due < until ? quantity : 0));

function expiryOf({ calendar }, { shelfLife }, time) {
  if (!calendar || shelfLife === Infinity) return time + shelfLife;
  return calendar.timeOf(calendar.momentOf(time) + shelfLife);
}

const lastOfDay = (output, day) => Math.min(output.until, day + 1) - 2 * INSTANT;

function timesOf(horizon, events) {
  const steps = Array.from({ length: Math.round(horizon / STEP) }, (_, step) => step * STEP);
  const all = [...steps, ...events, ...events.map((time) => time + INSTANT)].filter(
    (time) => time >= 0 && time < horizon,
  );
  return [...new Set([...all, horizon])].sort((one, other) => one - other);
}

function simulateStock(problem, item, runs, datesByDay) {
  const { demand, drain, safetyStock, safetyDays } = item;
  const outputs = runs.flatMap(({ spans, route }) => spans.map((span) => ({ ...span, route })));
  const given = item.stock.map((lot) => ({
    ...lot,
    expires: lot.expires ?? expiryOf(problem, item, lot.availableFrom),
  }));
  const times = timesOf(problem.horizon, [
    ...demand.orders.flatMap(({ due }) => [due, due - safetyDays]),
    ...given.flatMap(({ availableFrom, expires }) => [availableFrom, expires]),
    ...outputs.flatMap(({ from, until, route }) => [from, until, until + route.releaseTime]),
    ...outputs.flatMap((output) =>
      Array.from({ length: Math.ceil(output.until) - Math.floor(output.from) }, (_, day) =>
        expiryOf(problem, item, lastOfDay(output, Math.floor(output.from) + day)),
      ),
    ),
  ]);
  const result = {
    trace: [],
    unitDays: 0,
    waitingDays: 0,
    expired: 0,
    expiredOfRuns: 0,
    made: 0,
    decayed: 0,
  };
  let [lots, waiting, held] = [[], 0, 0];

  times.slice(1).forEach((until, index) => {
    const from = times[index];
    const [heldBefore, waitingBefore] = [held, waiting];
    // Decay starts on release.
    for (const lot of lots.filter(({ availableFrom }) => drain > 0 && availableFrom < until)) {
      const lost = -lot.quantity * Math.expm1(-drain * (until - from));
      lot.quantity -= lost;
      result.decayed += lost;
    }
    for (const lot of given.filter(({ availableFrom }) => availableFrom >= from && availableFrom < until))
      if (lot.quantity < 0) waiting -= lot.quantity;
      else lots.push({ ...lot });
    for (const output of outputs) {
      const { rate, defects, releaseTime } = output.route;
      const quantity = (rate - defects) * shared(output, from, until);
      if (quantity === 0) continue;
      const middle = (from + until) / 2;
      const madeAt = datesByDay ? lastOfDay(output, Math.floor(middle)) : middle;
      const expires = expiryOf(problem, item, madeAt);
      lots.push({ quantity, availableFrom: middle + releaseTime, expires, isMade: true });
      result.made += quantity;
    }

    for (const { quantity, isMade, expires } of lots) {
      if (expires > from + INSTANT / 2 || expires > problem.horizon - 1e-5) continue;
      result.expired += quantity;
      if (isMade) result.expiredOfRuns += quantity;
    }
    lots = lots.filter(({ quantity, expires }) => quantity > 0 && expires > from + INSTANT / 2);
    lots.sort((one, other) => (one.expires < other.expires ? -1 : Number(one.expires > other.expires)));
    waiting += demandIn(demand, from, until);
    let sellable = 0;
    held = 0;
    for (const lot of lots) {
      if (lot.availableFrom < until) {
        const sold = Math.min(waiting, lot.quantity);
        waiting -= sold;
        sellable += lot.quantity -= sold;
      }
      held += lot.quantity;
    }

    result.unitDays += ((heldBefore + held) / 2) * (until - from);
    result.waitingDays += ((waitingBefore + waiting) / 2) * (until - from);
    const safety = safetyStock + (safetyDays && demandIn(demand, until, until + safetyDays));
    result.trace.push({ time: until, stock: sellable - waiting, held, safety });
  });
  // The most that a step's own coarseness can move the stock by.
  const rateAt = (time) =>
    sum(outputs, ({ from, until, route }) => (from <= time && time < until ? route.rate : 0));
  const fastest = Math.max(
    sum(item.routes, ({ rate }) => rate),
    ...outputs.map(({ from }) => rateAt(from)),
  );
  return { ...result, grain: STEP * fastest };
}

/** Each unit ages from when it is made, or with `datesByDay` from the end of its run's output of that day. */
export function simulate(problem, solution, { datesByDay = false } = {}) {
  const { runs, brokenRules } = simulateLines(problem, solution);
  const items = problem.items.map((item, index) => {
    const own = runs.filter((run) => run.item === index);
    return { item, ...simulateStock(problem, item, own, datesByDay) };
  });
  // A run that starts before the horizon is paid for in full.
  const costs = {
    setups: sum(runs, ({ setup }) => setup.cost),
    holding: sum(items, ({ item, unitDays }) => (item.holdingCost ?? 0) * unitDays),
    decay: sum(items, ({ item, unitDays }) => item.decayCost * unitDays),
    defects: sum(runs, (run) => run.route.defectCost * run.route.defects * run.runTime),
    running: sum(runs, (run) => run.route.runningCost * run.route.rate * run.runTime),
    shortage: sum(items, ({ item, waitingDays }) => (item.shortageCost ?? 0) * waitingDays),
  };
  return { runs, brokenRules, items, costs: { ...costs, total: sum(Object.values(costs), Number) } };
}
