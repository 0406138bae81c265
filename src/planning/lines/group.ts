/** Sorts a plant's items onto their lines. */
import { checkLineCount } from '../../line/refusals';
import { attempt, EpqError } from '../../model/errors';
import { isInstant, type Model } from '../../model/inputs';
import type { Work } from '../../model/work';
import { steadyInputs } from '../../plant/figures';
import { plain, type Notice } from '../../plant/findings';
import type { Plant, PlantRoute } from '../../plant/plant';
import { noteFor } from '../figure-remarks';
import type { Line } from '../lines';
import { lineDataFor, productFor } from './line-data';
import { lineRemarks, NOTHING_MADE } from './remarks';

const ROUTES_AT_ONCE = 2000;

/** Each with its item's name, in the order in which they were given. */
export function routesOf({ items }: Plant): (PlantRoute & { name: string })[] {
  return items
    .flatMap(({ name, routes }) => routes.map((route) => ({ ...route, name })))
    .sort((one, other) => one.place - other.place);
}

/** `maxTurn` is in periods. */
export function* linesOf(
  plant: Plant,
  model: Model,
  maxTurn?: number,
): Work<{ lines: Line[]; notices: Notice[] }> {
  const groups = new Map<number, Omit<Line, 'lineData'>>();
  const [bought, unsold]: [string[], string[]] = [[], []];
  const routes = routesOf(plant);
  for (const [at, { name, line, family, figures, fault = '', caveats }] of routes.entries()) {
    if (at % ROUTES_AT_ONCE === 0) yield at / routes.length;
    const inputs = figures && steadyInputs(figures, model);
    if (inputs && (isInstant(inputs.item) || inputs.item.demandRate === 0)) {
      (isInstant(inputs.item) ? bought : unsold).push(name);
      continue;
    }
    const group = groups.get(line) ?? { name: plant.lines[line]!.name, members: [], leftOut: [] };
    groups.set(line, group);
    const product = inputs && attempt(() => productFor({ name, inputs }));
    if (product instanceof EpqError) group.leftOut.push({ item: name, note: product.message });
    else if (inputs) group.members.push({ name, family, inputs, note: noteFor(caveats, inputs) });
    else group.leftOut.push({ item: name, note: fault });
  }
  if (groups.size === 0) throw new EpqError(NOTHING_MADE);
  checkLineCount(groups.size);

  const lines: Line[] = [];
  for (const group of groups.values()) {
    lines.push({ ...group, lineData: attempt(() => lineDataFor(group, plant, maxTurn)) });
    yield 1;
  }
  const members = lines.flatMap((line) => line.members);
  const texts = lineRemarks({
    bought,
    unsold,
    lines: lines.map(({ name, leftOut }) => ({ name, leftOut: leftOut.map(({ item }) => item) })),
    members: members.map(({ name, inputs }) => ({ name, isTimed: inputs.setupTime > 0 })),
    hasChangeovers: plant.changeovers !== undefined,
    areSetupsFree: members.every(({ inputs }) => inputs.item.setupCost === 0),
  });
  return { lines, notices: texts.map(plain) };
}
