import { curveOf } from './curve';
import type { Item } from './inputs';

/** H = h + δμ: what one unit in stock costs per period, all told. */
export function carryingCost(item: Item): number {
  return item.holdingCost + item.decayCost * item.decayRate;
}

/** Q* = √(2·K·a·n / (H·p)), the peak stock with the lowest cost per period. */
export function bestPeak(item: Item): number {
  const { climb, demand } = curveOf(item);
  return Math.sqrt((2 * item.setupCost * demand * climb) / (carryingCost(item) * (climb + demand)));
}
