import type { RouteFigures } from '../plant/figures';

/** A program gives no figure that others follow from, and its safety stock ready made. */
export function figuresWith(
  given: Pick<RouteFigures, 'item' | 'limits' | 'setupTime'> & Partial<RouteFigures>,
  safetyStock: number,
): RouteFigures {
  return {
    buffer: { ready: safetyStock, spread: 0, serviceLevel: 0, fillRate: 0 },
    safetyTime: 0,
    setupRate: 0,
    currentBatch: 0,
    releaseTime: 0,
    loadTime: 0,
    runningCost: 0,
    unitCost: 0,
    usesUnitCost: false,
    hasSetupCost: true,
    hasHoldingCost: true,
    ...given,
  };
}
