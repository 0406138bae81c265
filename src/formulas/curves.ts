import type { Define, InputTerms } from './terms';

/** An item's inputs with the short forms that every formula uses. */
export interface Line extends InputTerms {
  /** n = λ − d − a */
  climb: string;
  /** H = h + δμ */
  carrying: string;
}

export function defineLine(inputs: InputTerms, define: Define): Line {
  const { productionRate, defects, demandRate, holdingCost, decayCost, decayRate } = inputs;
  const climb = define('Net build rate n', `${productionRate}-${defects}-${demandRate}`);
  const carrying = define('Carrying cost H', `${holdingCost}+${decayCost}*${decayRate}`);
  return { ...inputs, climb, carrying };
}

/** The twin of `model/curve.ts` in formula text. Arguments and results can all be multiplied as they are. */
export interface CurveFormulas {
  climbTime(peak: string): string;
  fallTime(peak: string): string;
  peakAfter(runTime: string): string;
  stockLasting(time: string): string;
  /** Under the whole cycle's curve. */
  area(peak: string, runTime: string, cycleTime: string): string;
}

export function curveOf({ climb, demandRate }: Line): CurveFormulas {
  return {
    climbTime: (peak) => `${peak}/${climb}`,
    fallTime: (peak) => `${peak}/${demandRate}`,
    peakAfter: (runTime) => `${climb}*${runTime}`,
    stockLasting: (time) => `${demandRate}*${time}`,
    area: (peak, _runTime, cycleTime) => `${peak}*${cycleTime}/2`,
  };
}
