/** Which of a plant's items can be scheduled, and on which lines. */
import { checkItemCount, checkLineCount } from '../../line/refusals';
import { attempt, EpqError } from '../../model/errors';
import { isInstant } from '../../model/inputs';
import { nameKey } from '../../model/names';
import { checkFigures, isCalledFor, isSound, mainRouteOf, type SoundRoute } from '../../plant/checks';
import type { Plant, PlantItem, PlantLine } from '../../plant/plant';
import { NOTHING_MADE } from '../lines/remarks';
import type { PlantProblem, ScheduleOptions } from '../plant-problem';

export interface MadeItem {
  source: PlantItem;
  /** The route with its demand and stock. */
  main: SoundRoute;
  routes: SoundRoute[];
}

export interface SortedItems {
  made: MadeItem[];
  /** Those on which something is made. */
  lines: PlantLine[];
  leftOut: PlantProblem['leftOut'];
  /** The names of items that need no line, and of those that nothing calls for. */
  bought: string[];
  unsold: string[];
}

export function sortItems(plant: Plant, { model, setUpFor = [], freeze }: ScheduleOptions): SortedItems {
  const firm = new Set(plant.firmRuns.map(({ item }) => item));
  const named = new Set(setUpFor.flatMap((text) => [text, text.slice(text.indexOf('=') + 1)]).map(nameKey));
  for (const { item, isFirm } of plant.previous ?? []) if (isFirm || freeze) named.add(nameKey(item));
  const sorted: SortedItems = { made: [], lines: [], leftOut: [], bought: [], unsold: [] };

  plant.items.forEach((source, place) => {
    const { name } = source;
    const main = mainRouteOf(source);
    const onLines = source.routes.filter(({ figures }) => !figures || !isInstant(figures.item));
    if (onLines.length === 0) return void sorted.bought.push(name);
    if (main && !isCalledFor(source, main.figures) && !firm.has(place) && !named.has(nameKey(name)))
      return void sorted.unsold.push(name);

    const routes = onLines.filter((route): route is SoundRoute => {
      const refusal = isSound(route)
        ? attempt(() => checkFigures(route.figures, model))
        : new EpqError(route.fault ?? '');
      if (refusal)
        sorted.leftOut.push({ line: plant.lines[route.line]!.name, item: name, note: refusal.message });
      return !refusal;
    });
    if (main && routes.length > 0) sorted.made.push({ source, main, routes });
  });
  return withinLimits(sorted, plant.lines);
}

/** A line with too many items spoils no other. */
function withinLimits(sorted: SortedItems, lines: PlantLine[]): SortedItems {
  const counts = new Map<number, number>();
  for (const { routes } of sorted.made)
    for (const { line } of routes) counts.set(line, (counts.get(line) ?? 0) + 1);
  checkLineCount(counts.size);
  for (const [line, count] of counts) {
    const refusal = attempt(() => checkItemCount(count));
    if (!(refusal instanceof EpqError)) continue;
    sorted.leftOut.unshift({ line: lines[line]!.name, item: '', note: refusal.message });
    counts.delete(line);
  }
  const made = sorted.made
    .map((item) => ({ ...item, routes: item.routes.filter(({ line }) => counts.has(line)) }))
    .filter(({ routes }) => routes.length > 0);
  if (made.length === 0) throw nothingToPlan(sorted.leftOut);
  return { ...sorted, made, lines: [...counts.keys()].map((line) => lines[line]!) };
}

export function nothingToPlan([first]: PlantProblem['leftOut']): EpqError {
  if (!first) return new EpqError(NOTHING_MADE);
  return new EpqError(first.item ? `No item can be planned. ${first.item}: ${first.note}` : first.note);
}
