/** Seeded small plants, each with its own mix of all that a `Problem` can hold. */
import { LineCalendar } from '../../src/calendar/line-calendar';
import { WorkCalendar } from '../../src/calendar/work-calendar';
import { DemandCurve } from '../../src/schedule/demand';
import { randomSource } from '../support/random';
import { itemWith, routeWith } from './parts';

const MONDAY = Date.UTC(2027, 0, 4) / 86_400_000;

export function drawsOf(seed) {
  const { uniform, between } = randomSource(seed * 7919 + 1);
  const whole = (low, high) => Math.floor(between(low, high + 1));
  return {
    whole,
    between: (low, high) => Number(between(low, high).toPrecision(3)),
    chance: (share) => uniform() < share,
    oneOf: (list) => list[whole(0, list.length - 1)],
    several: (low, high, make) => Array.from({ length: whole(low, high) }, (_, index) => make(index)),
  };
}

/** So many seeds, and more that provoke something rare. `PLANTS=200 npx jest test/schedule` tries more. */
export const seeds = (count, ...more) => [
  ...new Set([
    ...Array.from({ length: Number(process.env.PLANTS ?? count) }, (_, index) => index + 1),
    ...more,
  ]),
];

/** An ample plant starts with five days of stock, and has lines and limits that can easily keep up. */
export function plantOf(seed, { isAmple = false } = {}) {
  const draws = drawsOf(seed);
  const { whole, between, chance, oneOf, several } = draws;
  const horizon = whole(12, 22);
  const lineCount = whole(1, 3);
  const items = several(2, 4, (index) => itemOf(draws, `P${index}`, horizon, lineCount, isAmple));
  const lines = several(lineCount, lineCount, (line) => lineOf(draws, line, items, horizon));
  const calendar = new WorkCalendar({
    start: MONDAY + whole(0, 4),
    week: oneOf([
      [1, 2, 3, 4, 5],
      [0, 1, 2, 3, 4, 5, 6],
    ]),
    dayStarts: 6,
    hoursPerDay: oneOf([8, 24]),
    holidays: several(0, 1, () => MONDAY + whole(7, 18)),
  });
  return {
    horizon,
    items,
    lines,
    firmRuns: lines.flatMap((_, line) => (chance(0.3) ? firmRunsOf(draws, line, items, lines) : [])),
    calendar: chance(0.5) ? calendar : undefined,
    staysSetUp: chance(0.3),
    runsWithin: oneOf([undefined, undefined, undefined, 'week', 'day']),
    frozenUntil: chance(0.15) ? between(0.5, 2) : undefined,
  };
}

function itemOf({ whole, between, chance, oneOf, several }, name, horizon, lineCount, isAmple) {
  const daily = between(20, 100);
  const period = oneOf([3, 5, 7.5]);
  const isToOrder = chance(0.15);
  const periods = isToOrder ? 0 : Math.ceil(oneOf([horizon - 4, 90, 90]) / period);
  const flows = several(periods, periods, (index) => ({
    from: index * period,
    until: (index + 1) * period,
    quantity: chance(0.1) ? 0 : Math.round(period * daily * between(0.4, 1.5)),
  }));
  const orders = several(isToOrder ? 2 : 0, 3, () => ({
    due: !isAmple && chance(0.15) ? 0 : whole(isAmple ? 6 : 1, horizon + 3),
    quantity: Math.round(daily * between(0.5, 3)),
  }));
  const safetyStock = chance(0.3) ? Math.round(daily * between(0.3, 1)) : 0;
  const safetyDays = chance(0.25) ? between(0.5, 2) : 0;
  const onHand = isAmple ? 1.7 * daily * (5 + safetyDays) + safetyStock : daily * between(-1, 6);
  const moreLots = several(0, 2, () => {
    const availableFrom = chance(0.5) ? whole(1, 8) : 0;
    const expires = chance(0.6) ? availableFrom + whole(1, 9) : undefined;
    return { quantity: Math.round(daily * between(0.5, 3)), availableFrom, expires };
  });
  const stock = [{ quantity: Math.round(onHand), availableFrom: 0 }, ...moreLots];
  const allStock = stock.reduce((sum, { quantity }) => sum + Math.max(0, quantity), 0);
  const hasCosts = chance(0.8);
  const ownLine = whole(0, lineCount - 1);
  const routes = several(lineCount, lineCount, (line) => {
    const rate = Math.round(daily * (isAmple ? between(20, 40) : between(4, 14)));
    return routeWith({
      line,
      rate,
      defects: chance(0.3) ? Math.round(rate * between(0.01, 0.1)) : 0,
      setupTime: chance(0.9) ? between(0.02, 0.2) : 0,
      setupCost: hasCosts ? between(20, 150) : undefined,
      minBatch: chance(0.3) ? Math.round(daily * between(0.5, 2)) : 0,
      maxBatch: chance(0.3) ? Math.round(daily * between(4, 7)) : Infinity,
      runningCost: hasCosts && chance(0.3) ? between(0.05, 0.5) : 0,
      defectCost: hasCosts && chance(0.5) ? between(0.1, 2) : 0,
      releaseTime: chance(0.25) ? between(0.2, 1.5) : 0,
    });
  }).filter(({ line }) => line === ownLine || chance(0.4));
  return itemWith({
    name,
    demand: new DemandCurve(flows, orders),
    stock,
    routes,
    safetyStock,
    safetyDays,
    holdingCost: hasCosts ? between(0.03, 0.3) : undefined,
    decayCost: hasCosts && chance(0.3) ? between(0.005, 0.05) : 0,
    drain: chance(0.25) ? between(0.003, 0.03) : 0,
    shortageCost: !isAmple && hasCosts && chance(0.25) ? between(0.2, 3) : undefined,
    unitCost: hasCosts ? between(1, 20) : undefined,
    batchMultiple: oneOf([0, 1, 1, 10]),
    maxStock: chance(0.3) ? Math.round(allStock + daily * (isAmple ? 15 : between(3, 6))) : Infinity,
    shelfLife: chance(0.35) ? (isAmple ? whole(14, 20) : whole(5, 12)) : Infinity,
  });
}

function lineOf({ whole, between, chance, oneOf, several }, line, items, horizon) {
  const own = itemsOn(line, items);
  const pairs = items.map(() =>
    items.map(() =>
      chance(0.3)
        ? undefined
        : {
            time: chance(0.8) ? between(0.02, 0.3) : undefined,
            cost: chance(0.8) ? between(10, 200) : undefined,
          },
    ),
  );
  // There is a way round only by a third item that has demand.
  const hasWayRound = own.slice(2).some((item) => items[item].demand.flows.at(-1)?.until > horizon);
  if (own.length > 2 && chance(0.7) && hasWayRound) pairs[own[0]][own[1]] = { isRuledOut: true };
  const downtime = several(0, 2, () => whole(0, horizon)).map((from) => ({
    from,
    until: from + oneOf([0.5, 1, 1.5]),
  }));
  return {
    name: `L${line}`,
    calendar: new LineCalendar(downtime),
    changeovers: chance(0.5) ? (from, to) => (from === to ? undefined : pairs[from][to]) : undefined,
    setUpFor: chance(0.3) ? oneOf(own) : undefined,
  };
}

/** One that can be kept within every rule. */
function firmRunsOf({ whole, chance }, line, items, lines) {
  const item = itemsOn(line, items).at(-1);
  if (item === undefined) return [];
  const { minBatch, rate } = items[item].routes.find((route) => route.line === line);
  const batch = 10 * Math.ceil(Math.max(minBatch, rate / 20) / 10);
  const isUnderWay = chance(0.3);
  const start = isUnderWay ? 0 : whole(1, 9);
  const isDown = lines[line].calendar.stops.some(({ from, until }) => from < start + 1 && until > start);
  return isDown ? [] : [{ line, item, start, batch, isUnderWay }];
}

export const itemsOn = (line, items) =>
  items.flatMap(({ routes }, item) => (routes.some((route) => route.line === line) ? [item] : []));
