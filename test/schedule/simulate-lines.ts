/** Walks along each line's runs. It takes only data from the engine, and none of its reckoning. */
import { itemsOn } from './plants';

const SLACK = 1e-6;

/** The spans in which a line does so much work from a time on. */
export function spansOf({ calendar }, start, work) {
  const spans = [];
  let [now, left] = [start, work];
  for (const { from, until } of calendar.stops) {
    if (until <= now || from >= now + left - SLACK) continue;
    if (from > now) spans.push({ from: now, until: from });
    [now, left] = [until, left - Math.max(0, from - now)];
  }
  return [...spans, { from: now, until: now + left }];
}

export const endOf = (line, start, work) => spansOf(line, start, work).at(-1).until;

export const routeOf = ({ items }, { item, line }) => items[item].routes.find((route) => route.line === line);

/** The setup that a run needs after the one before it on its line, if there is one. */
export function setupOf(problem, run, before) {
  const line = problem.lines[run.line];
  const last = before ? before.item : line.setUpFor;
  const isSetUp = last === run.item && (problem.staysSetUp || !before);
  if (isSetUp || problem.firmRuns[run.firm]?.isUnderWay) return { time: 0, cost: 0 };
  const pair = last === undefined ? undefined : line.changeovers?.(last, run.item);
  const { setupTime, setupCost = 0 } = routeOf(problem, run);
  if (last === run.item && setupTime === 0 && setupCost === 0) {
    // An item with no setup of its own follows itself at the price of its worst way in.
    const ways = itemsOn(run.line, problem.items).map((from) => line.changeovers?.(from, run.item));
    const worst = (key) => Math.max(...ways.map((way) => way?.[key] ?? 0));
    return { time: worst('time'), cost: worst('cost') };
  }
  return { time: pair?.time ?? setupTime, cost: pair?.cost ?? setupCost, isRuledOut: pair?.isRuledOut };
}

function periodOf({ runsWithin, calendar }, time) {
  const day = Math.floor(time);
  if (runsWithin === 'day') return day;
  // 1 January 1970 was three days after a Monday.
  return calendar ? Math.floor((calendar.dateOf(day) + 3) / 7) : Math.floor(day / 5);
}

function rulesBrokenBy(problem, run, before) {
  const { start, batch, route, setup } = run;
  const firm = problem.firmRuns[run.firm];
  const packs = batch / problem.items[run.item].batchMultiple;
  const minute = 1 / 60 / (problem.calendar?.pattern.hoursPerDay ?? 8);
  const isBroken = {
    overlap: before && start < before.end - SLACK,
    setupTime: run.setupTime < setup.time - SLACK,
    runTime: Math.abs(run.runTime - batch / route.rate) > SLACK,
    ruledOut: setup.isRuledOut,
    downtime: problem.lines[run.line].calendar.stops.some(
      ({ from, until }) => start > from - SLACK && start < until - SLACK,
    ),
    runsWithin: problem.runsWithin && periodOf(problem, start + SLACK) < periodOf(problem, run.end - SLACK),
    minBatch: !firm && batch < route.minBatch - SLACK,
    maxBatch: !firm && batch > route.maxBatch + SLACK,
    batchMultiple: !firm && Math.abs(packs - Math.round(packs)) > SLACK,
    firmMoved:
      firm &&
      (['line', 'item', 'batch'].some((key) => firm[key] !== run[key]) ||
        Math.abs(firm.start - start) > minute + SLACK),
    frozen: !firm && start < (problem.frozenUntil ?? 0) - SLACK,
  };
  return Object.keys(isBroken).filter((rule) => isBroken[rule]);
}

export function simulateLines(problem, solution) {
  const runs = [];
  const brokenRules = [];
  solution.runs.forEach((given, index) => {
    const { item, start, setupTime, runTime } = given;
    const route = routeOf(problem, given);
    if (!route) return brokenRules.push({ rule: 'route', item, run: index });
    const line = problem.lines[given.line];
    const before = runs.findLast((run) => run.line === given.line);
    const spans = spansOf(line, endOf(line, start, setupTime), runTime);
    const run = { ...given, route, spans, end: spans.at(-1).until, setup: setupOf(problem, given, before) };
    runs.push(run);
    brokenRules.push(...rulesBrokenBy(problem, run, before).map((rule) => ({ rule, item, run: index })));
  });
  problem.firmRuns.forEach(({ item }, firm) => {
    if (!solution.runs.some((run) => run.firm === firm)) brokenRules.push({ rule: 'firmMoved', item });
  });
  return { runs, brokenRules };
}
