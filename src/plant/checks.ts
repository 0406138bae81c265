/** What a schedule asks of an item and its routes. */
import { EpqError } from '../model/errors';
import { INPUTS, type Model } from '../model/inputs';
import { checkLimits } from '../model/limits';
import { carryingCost } from '../model/optimum';
import { checkInput, checkPaperItem } from '../model/rules';
import type { RouteFigures } from './figures';
import type { PlantItem, PlantRoute } from './plant';

/** Throws why a line cannot run on these. Unlike for a wheel, neither a cost nor a Demand rate is needed. */
export function checkFigures(figures: RouteFigures, model: Model): void {
  const item = { model, ...figures.item };
  for (const input of INPUTS)
    checkInput({ ...input, required: input.key === 'productionRate' }, item[input.key]);
  if (item.model !== 'exact') checkPaperItem(item);
  checkLimits(figures.limits);
  if (item.margin * item.stockEffect > 0 && carryingCost(item) <= 0)
    throw new EpqError('Its stock earns more than it costs, so no run is long enough. Lower the margin.');
}

export function isCalledFor(
  { forecast, orders, stock }: PlantItem,
  { item, buffer, onHand = 0 }: RouteFigures,
): boolean {
  const isOwed = onHand < 0 || stock.some(({ quantity }) => quantity < 0);
  return item.demandRate > 0 || forecast.length + orders.length > 0 || buffer.ready > 0 || isOwed;
}

export type SoundRoute = PlantRoute & { figures: RouteFigures };

export function isSound(route: PlantRoute): route is SoundRoute {
  return route.figures !== undefined;
}

/**
 * The route with the item's demand and stock. A later one may leave them empty, and then cannot stand in for a first
 * that has a fault.
 */
export function mainRouteOf(item: PlantItem): SoundRoute | undefined {
  const standsAlone = ({ figures }: SoundRoute): boolean =>
    isCalledFor(item, figures) && (figures.onHand !== undefined || item.stock.length > 0);
  return item.routes.filter(isSound).find((route) => route === item.routes[0] || standsAlone(route));
}
