/** The one way from a plant to the engine's problem. */
import { safetyFor } from '../../model/buffer';
import { attempt, EpqError } from '../../model/errors';
import { isSound } from '../../plant/checks';
import { Findings } from '../../plant/findings';
import type { Plant } from '../../plant/plant';
import type { Problem } from '../../schedule/problem';
import { checkItem } from '../../schedule/refusals';
import type { PlantProblem, ScheduleOptions } from '../plant-problem';
import { PlantClock } from './clock';
import { firmRunsOf, type FirmContext } from './firm-runs';
import { ItemBuilder, type BuiltItem } from './items';
import { lineOf, setUpItems } from './lines';
import { usualBatches } from './mean-demand';
import { addPreviousRuns } from './previous-runs';
import { nothingToPlan, type MadeItem, type SortedItems } from './routes';

/**
 * `sorted` says what to plan, and its `leftOut` gains each route on which no batch fits. Without it the plant is
 * taken whole, and must have no fault.
 */
export function buildProblem(
  plant: Plant,
  options: ScheduleOptions,
  sorted?: SortedItems,
): FirmContext & Pick<PlantProblem, 'previous'> {
  const { made = allItems(plant), lines = plant.lines, leftOut = [] } = sorted ?? {};
  const clock = new PlantClock(plant, lines, options);
  const builder = new ItemBuilder(plant, lines, clock, options.model);
  const built = made.map((item) => builder.build(item));
  const items = sorted ? built.flatMap((item) => withUsableRoutes(item, plant, leftOut)) : built;
  if (items.length === 0) throw nothingToPlan(leftOut);

  const findings = new Findings();
  const setUp = setUpItems(options.setUpFor ?? [], lines, items, findings);
  const problem: Problem = {
    horizon: options.days,
    items: items.map(({ item }) => item),
    lines: lines.map((line, place) => {
      const own = items.findIndex(({ source }) => source === plant.items[line.setUpFor ?? -1]);
      return { ...lineOf(line, items, clock), setUpFor: setUp[place] ?? (own < 0 ? undefined : own) };
    }),
    firmRuns: [],
    calendar: clock.calendar,
    staysSetUp: options.staysSetUp,
    runsWithin: options.runsWithin,
  };
  meetFillRates(items, problem, options.every);
  const context = { plant, problem, items, lines, leftOut, clock, findings };
  problem.firmRuns = firmRunsOf(context);
  return { ...context, previous: addPreviousRuns(context, options.freeze) };
}

function allItems({ items }: Plant): MadeItem[] {
  return items.map((source) => {
    const routes = source.routes.filter(isSound);
    return { source, main: routes[0]!, routes };
  });
}

/** The item without the lines on which no batch fits, or nothing if that is all of them. */
function withUsableRoutes(built: BuiltItem, { lines }: Plant, leftOut: PlantProblem['leftOut']): BuiltItem[] {
  const { item } = built;
  const fits = item.routes.map((route, at) => {
    const refusal = attempt(() => checkItem({ ...item, routes: [route] }));
    if (!(refusal instanceof EpqError)) return true;
    leftOut.push({ line: lines[built.routes[at]!.line]!.name, item: item.name, note: refusal.message });
    return false;
  });
  const usable = <Each>(routes: Each[]): Each[] => routes.filter((_, at) => fits[at]);
  return fits.includes(true)
    ? [{ ...built, routes: usable(built.routes), item: { ...item, routes: usable(item.routes) } }]
    : [];
}

/** The smaller its batches, the more safety stock an item needs for a fill rate. */
function meetFillRates(items: BuiltItem[], problem: Problem, every?: number): void {
  const needsBatch = ({ main: { figures } }: BuiltItem): boolean =>
    figures.buffer.fillRate > 0 && !figures.safetyTime;
  if (!items.some(needsBatch)) return;
  const batches = usualBatches(problem, every);
  items.forEach((built, place) => {
    if (needsBatch(built)) built.item.safetyStock = safetyFor(built.main.figures.buffer, batches[place]!);
  });
}
