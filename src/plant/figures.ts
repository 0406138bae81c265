import type { Buffer } from '../model/buffer';
import type { Item, Model } from '../model/inputs';
import type { Limits } from '../model/limits';

/** An item's figures on one line, in the plant's period. Each is 0 where it is not given. */
export interface RouteFigures {
  /** A program may give each item a model of its own. */
  item: Omit<Item, 'model'> & { model?: Model };
  limits: Limits;
  buffer: Buffer;
  /** Safety stock as a time of cover. */
  safetyTime: number;
  setupTime: number;
  /** What a period of setup time costs. 0 where it has a setup cost of its own. */
  setupRate: number;
  currentBatch: number;
  /** Nothing where it is not given. */
  onHand?: number;
  /** The wait before output can be sold. */
  releaseTime: number;
  /** One cycle, where output comes by the load. */
  loadTime: number;
  /** For a unit that waits for a period. Without it, a shortage has no price and is avoided first. */
  shortageCost?: number;
  /** For each unit made. */
  runningCost: number;
  unitCost: number;
  /** Its decay cost is its unit cost, for want of another. */
  usesUnitCost: boolean;
  /** Whether it is known, be it 0. */
  hasSetupCost: boolean;
  hasHoldingCost: boolean;
}

/** The figures as a plan and a wheel take them. */
export interface SteadyInputs extends RouteFigures {
  item: Item;
}

/** Under steady demand, a time of cover is so many units. */
export function steadySafety({ item: { demandRate }, buffer, safetyTime }: RouteFigures): number {
  return buffer.ready || (safetyTime && demandRate && safetyTime * demandRate);
}

export function steadyInputs(figures: RouteFigures, model: Model): SteadyInputs {
  const { item, buffer } = figures;
  return { ...figures, item: { model, ...item }, buffer: { ...buffer, ready: steadySafety(figures) } };
}
