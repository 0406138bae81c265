import type { Item } from './inputs';

/** What shapes the stock over one cycle. */
export interface Curve {
  /** n = λ − d − a: units per period by which stock climbs while the line runs. */
  climb: number;
  /** a: units per period by which it falls afterwards. */
  demand: number;
}

export function curveOf(item: Item): Curve {
  return { climb: item.productionRate - item.defects - item.demandRate, demand: item.demandRate };
}

/** One side of the curve: the climb to the peak, or the fall from it. */
export interface Phase {
  /** In periods. */
  time: number;
  /** Under the curve, in unit-periods. */
  area: number;
}

export function climbTo({ climb }: Curve, peak: number): Phase {
  return { time: peak / climb, area: (peak * peak) / climb / 2 };
}

export function fallFrom({ demand }: Curve, peak: number): Phase {
  return { time: peak / demand, area: (peak * peak) / demand / 2 };
}

/** The stock once the line has run for this long, and the area so far. */
export function climbFor({ climb }: Curve, time: number): Phase & { peak: number } {
  return { time, peak: climb * time, area: (climb * time * time) / 2 };
}

/** The stock that lasts for this long once the line has stopped. */
export function stockLasting({ demand }: Curve, time: number): number {
  return demand * time;
}
