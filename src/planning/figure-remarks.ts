/** What is said of an item's figures, whether a plan, a wheel or a schedule uses them. */
import { quote } from '../model/errors';
import type { SteadyInputs } from '../plant/figures';
import { plain, someOf, type Notice } from '../plant/findings';

export const FIGURE_NOTES = {
  decayCost: 'Decay cost is taken from Unit cost.',
  noSpread: 'There is no safety stock, since the lead time or the deviation is 0 or empty.',
};

export function noteFor(caveats: string[], { usesUnitCost, buffer }: SteadyInputs): string {
  const lacksSpread = buffer.serviceLevel + buffer.fillRate > 0 && buffer.ready + buffer.spread === 0;
  return [...caveats, usesUnitCost && FIGURE_NOTES.decayCost, lacksSpread && FIGURE_NOTES.noSpread]
    .filter(Boolean)
    .join(' ');
}

/** A demand whose standard deviation is over this share of its mean varies much. */
const UNEVEN = 0.3;

/** A plan and a wheel know only the mean of a history or a forecast. */
export function unevenAmong(items: { name: string; history?: number[] }[]): Notice[] {
  const uneven = items.filter(({ history: figures = [] }) => {
    const mean = figures.reduce((sum, figure) => sum + figure, 0) / figures.length;
    const variance = figures.reduce((sum, figure) => sum + (figure - mean) ** 2, 0) / figures.length;
    return mean > 0 && Math.sqrt(variance) > UNEVEN * mean;
  });
  if (uneven.length === 0) return [];
  const names = someOf(
    uneven.map(({ name }) => quote(name)),
    5,
  );
  return [
    plain(
      `Demand varies much from one period to the next, and only its mean is used here, for ${names}. A schedule follows a forecast period by period.`,
    ),
  ];
}
