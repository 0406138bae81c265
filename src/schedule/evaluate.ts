/** Turns any solution into its stock, shortages, broken rules and costs. */
import { expiryCurve, minuteOf } from './dating';
import { MOST_LOOK_AHEAD } from './demand';
import { Polyline } from './polyline';
import { routeOn, type Item, type Problem } from './problem';
import { brokenRulesOf } from './rules';
import { NO_SETUP, setupBetween, type Setup } from './setups';
import { lateOrdersOf, placesOfOrders, shortagesOf } from './shortages';
import type { EvaluatedRun, Evaluation, Run, Solution } from './solution';
import { followStock, receiptsOf, releasedOf, safetyStockOf, type Output } from './stock';

export function evaluate(problem: Problem, solution: Solution): Evaluation {
  const { items, lines, firmRuns } = problem;
  const runs = solution.runs.map((run) => timed(problem, run));
  const inOrder = runs.map((_, index) => index).sort((one, other) => runs[one]!.start - runs[other]!.start);
  const lastOn = lines.map((): EvaluatedRun | undefined => undefined);
  const [before, setups]: [(EvaluatedRun | undefined)[], Setup[]] = [[], []];
  const ofItems = items.map((): number[] => []);
  const costs = { setups: 0, holding: 0, decay: 0, defects: 0, running: 0, shortage: 0, total: 0 };
  for (const index of inOrder) {
    const run = runs[index]!;
    const { line, item, firm } = run;
    before[index] = lastOn[line];
    lastOn[line] = run;
    const isUnderWay = firm !== undefined && firmRuns[firm]?.isUnderWay;
    setups[index] = isUnderWay ? NO_SETUP : setupBetween(problem, line, before[index]?.item, item);
    costs.setups += run.setupCost = setups[index].cost;
    const route = routeOn(items[item]!, line);
    costs.defects += (run.batch - run.goodUnits) * (route?.defectCost ?? 0);
    costs.running += run.batch * (route?.runningCost ?? 0);
    ofItems[item]!.push(index);
  }

  const brokenRules = brokenRulesOf(problem, runs, setups, before);
  const evaluation: Evaluation = {
    runs,
    items: [],
    shortages: [],
    lateOrders: [],
    writeOffs: [],
    brokenRules,
    costs,
  };
  ofItems.forEach((own, item) => addItem(evaluation, problem, item, own));
  evaluation.shortages.sort((one, other) => one.from - other.from || one.lowest - other.lowest);
  evaluation.writeOffs.sort((one, other) => one.at - other.at);
  const dueOf = ({ item, order }: { item: number; order: number }): number =>
    items[item]!.demand.orders[order]!.due;
  evaluation.lateOrders.sort((one, other) => dueOf(one) - dueOf(other));
  costs.total = Object.values(costs).reduce((sum, cost) => sum + cost);
  return evaluation;
}

function timed({ items, lines }: Problem, run: Run): EvaluatedRun {
  const { calendar } = lines[run.line]!;
  const route = routeOn(items[run.item]!, run.line);
  const spans = calendar.spansOf(calendar.lineTimeOf(run.start) + run.setupTime, run.runTime);
  const goodUnits = route ? run.batch * (1 - route.defects / route.rate) : run.batch;
  const [begin, end] = [spans[0]!.from, spans.at(-1)!.until];
  return { ...run, spans, begin, end, goodUnits, setupCost: 0, stockBefore: 0, orders: [] };
}

/** A run's good units, span by span. */
export function outputsOf(
  item: Item,
  { line, spans, goodUnits }: Pick<EvaluatedRun, 'line' | 'spans' | 'goodUnits'>,
  run: number,
): Output[] {
  const time = spans.reduce((sum, { from, until }) => sum + until - from, 0);
  const releaseTime = routeOn(item, line)?.releaseTime ?? 0;
  return spans.map(({ from, until }) => ({
    from,
    until,
    quantity: time > 0 ? (goodUnits * (until - from)) / time : goodUnits / spans.length,
    releaseTime,
    run,
  }));
}

/** Under its part above 0. */
function areaOf(curve: Polyline, until: number): number {
  const { xs, ys } = curve
    .map((y) => -y)
    .min(Polyline.level(0))
    .within(0, until);
  return xs.reduce(
    (sum, x, index) => (index === 0 ? 0 : sum - ((x - xs[index - 1]!) * (ys[index]! + ys[index - 1]!)) / 2),
    0,
  );
}

/** `own` has the places of the item's runs, the earliest first. */
function addItem(evaluation: Evaluation, problem: Problem, index: number, own: number[]): void {
  const { horizon } = problem;
  const { runs, costs } = evaluation;
  const item = problem.items[index]!;
  const { total: demand, orders } = item.demand;
  const outputs = own.flatMap((run) => outputsOf(item, runs[run]!, run));
  const until = outputs.reduce((last, each) => Math.max(last, each.until + each.releaseTime), horizon);
  const trace = followStock(item, outputs, expiryCurve(problem, item.shelfLife, until), horizon, until);
  const { stock } = trace;
  const [made, released, safetyStock] = [
    Polyline.cumulative(outputs),
    releasedOf(outputs),
    safetyStockOf(item),
  ];
  const waiting = made.minus(released);

  const unitDays = trace.unitDays + areaOf(waiting, horizon);
  evaluation.items.push({ stock, safetyStock, made, unitDays, decayed: item.drain * trace.unitDays });
  costs.holding += (item.holdingCost ?? 0) * unitDays;
  costs.decay += item.decayCost * unitDays;
  if (item.shortageCost)
    costs.shortage +=
      item.shortageCost *
      areaOf(
        stock.map((units) => -units),
        horizon,
      );
  for (const writeOff of trace.writeOffs)
    if (writeOff.at < horizon) evaluation.writeOffs.push({ ...writeOff, item: index });

  const tolerance = {
    units: (item.drain > 0 ? 2e-6 : 1e-7) * (demand.after(horizon) + item.safetyStock) + 1e-9,
    // A firm run's start is known to the minute.
    time: problem.firmRuns.length > 0 ? 2 * minuteOf(problem) : 0,
  };
  evaluation.shortages.push(...shortagesOf(index, stock, safetyStock, horizon, tolerance));

  // The output that demand and losses call for by each time.
  const receipts = receiptsOf(item);
  const lost = receipts.plus(released).minus(demand).minus(stock).within(0, until);
  const need = demand.plus(lost).minus(receipts);
  const lasts = placesOfOrders(orders, need);
  const dueSoon = orders.filter(({ due }) => due < horizon);
  evaluation.lateOrders.push(...lateOrdersOf(index, dueSoon, lasts, { stock, demand }, released, tolerance));

  const needed = need
    .plus(safetyStock)
    .within(0, horizon + MOST_LOOK_AHEAD)
    .runningMax()
    .inverse();
  const held = item.maxStock < Infinity ? stock.minus(stock.min(Polyline.level(0))).plus(waiting) : undefined;
  let first = 0;
  for (const place of own) {
    const run = runs[place]!;
    const [from, to] = [first + tolerance.units, (first += run.goodUnits) - tolerance.units];
    const stockBefore = stock.after(run.begin);
    run.stockBefore = Math.abs(stockBefore) <= tolerance.units ? 0 : stockBefore;
    if (from < needed.xs.at(-1)!) run.neededAt = Math.max(0, needed.after(from));
    run.orders = orders.flatMap(({ quantity }, order) =>
      lasts[order]! > from && lasts[order]! - quantity < to ? order : [],
    );
    const most = item.maxStock + 10 * tolerance.units;
    if (run.spans.some((span) => held?.within(span.from, span.until).ys.some((units) => units > most)))
      evaluation.brokenRules.push({ rule: 'maxStock', item: index, run: place });
  }
}
