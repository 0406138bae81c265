import { ceilingOf, climbTo, curveOf, fallFrom, type Curve } from './curve';
import { NoAnswerError, quote } from './errors';
import { defectCharge, isInstant, type Item } from './inputs';

const { abs, log1p, min, sqrt } = Math;

/**
 * H = h + δμ − mb + θ·c·d/p: what one unit in stock costs per period, less the sales that it draws. What
 * drains from it must be made again, defects and all.
 */
export function carryingCost(item: Item): number {
  const remade = item.defectCost ? defectCharge(item) * curveOf(item).drain : 0;
  return item.holdingCost + item.decayCost * item.decayRate - item.margin * item.stockEffect + remade;
}

/** H·p·ln(p/a)/θ²: with a setup cost of this or more, a longer run is always cheaper. */
function setupCostLimit({ climb, demand, drain }: Curve, carrying: number): number {
  return (carrying * (climb + demand) * log1p(climb / demand)) / (drain * drain);
}

/**
 * Q*: the peak stock with the lowest cost per period. Throws a `NoAnswerError` when there is none.
 * Demand waits only if it may, at a finite backorder cost π.
 */
export function bestPeak(item: Item, curve: Curve = curveOf(item), backorderCost = Infinity): number {
  const { climb, demand, drain } = curve;
  const carrying = carryingCost(item);
  if (carrying <= 0) throw marginTooHigh(item);

  // The best backlog is H/π times the peak stock.
  const backlogShare = carrying / backorderCost;
  const weight = carrying * (1 + backlogShare);
  const paperPeak = isInstant(item)
    ? sqrt((2 * item.setupCost * demand) / weight)
    : sqrt((2 * item.setupCost * demand * climb) / (weight * (climb + demand)));
  if (drain === 0) return paperPeak;

  const wait = backlogShare && backlogShare * (1 / climb + 1 / demand);
  const limit = setupCostLimit(curve, carrying) + (wait && (carrying * wait * ceilingOf(curve) ** 2) / 2);
  // In the last digits before the limit, the peak could not be told from the ceiling.
  if (item.setupCost >= limit * (1 - 1e-14)) throw setupCostTooHigh(item, limit);
  const start = min(paperPeak, (ceilingOf(curve) * (1 + item.setupCost / limit)) / 2);
  return refine(curve, item.setupCost / carrying, wait, start);
}

/** Far more than is ever needed: a handful is usual. */
const MOST_STEPS = 100;

/**
 * Solves Q·T1 − A = K/H by Newton's method. The left side is convex with slope T1, so a step is simply
 * Q ← (K/H + A)/T1, and the only danger is to overshoot the ceiling. A backlog lengthens the
 * cycle by `wait`·Q, and adds `wait`·Q²/2 to A.
 */
function refine(curve: Curve, setupOverCarrying: number, wait: number, start: number): number {
  const ceiling = ceilingOf(curve);
  let peak = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const run = climbTo(curve, peak);
    const fall = fallFrom(curve, peak);
    const room = ceiling - peak;
    const area = run.area + fall.area + (wait * peak * peak) / 2;
    const next = min((setupOverCarrying + area) / (run.time + fall.time + wait * peak), peak + 0.99 * room);
    // Each step squares the error, so after one this small nothing is left that a double can hold.
    if (abs(next - peak) <= 1e-7 * min(peak, room)) return next;
    peak = next;
  }
  return peak;
}

function marginTooHigh(item: Item): NoAnswerError {
  const { stockEffect, margin } = item;
  const limit = carryingCost({ ...item, margin: 0 }) / stockEffect;
  return new NoAnswerError(
    `The line should never stop, so there is no best batch. Margin is ${quote(margin)}, and from ` +
      `${quote(limit, 6)} up, stock earns more than it costs. Lower the margin or the stock effect.`,
    'margin',
  );
}

function setupCostTooHigh({ setupCost }: Item, limit: number): NoAnswerError {
  return new NoAnswerError(
    `The line should never stop, so there is no best batch. Setup cost is ${quote(setupCost)}, and ` +
      `stopping pays only below ${quote(limit, 6)}. Check it and the decay rate, or run without a break.`,
    'setupCost',
  );
}
