/** Which of a plant's rows can be scheduled, and on which lines. */
import { checkItemCount, checkLineCount } from '../../line/refusals';
import { attempt, EpqError } from '../../model/errors';
import { INPUTS, isInstant } from '../../model/inputs';
import { checkLimits } from '../../model/limits';
import { nameKey } from '../../model/names';
import { carryingCost } from '../../model/optimum';
import { checkInput, checkPaperItem } from '../../model/rules';
import type { PlantItem, PlantLine } from '../../plant/plant';
import type { Reading } from '../../tables/reading';
import { inputReader, type RowInputs } from '../inputs';
import { NOTHING_MADE } from '../lines/remarks';
import type { PlantProblem, ScheduleOptions } from '../plant-problem';

/** A row of the plant's table: how one line makes an item. */
export interface RouteRow {
  row: number;
  line: PlantLine;
  inputs: RowInputs;
}

export interface MadeItem {
  source: PlantItem;
  /** The row with its demand and stock. */
  main: RouteRow;
  routes: RouteRow[];
}

export interface SortedRows {
  made: MadeItem[];
  /** Those on which something is made. */
  lines: PlantLine[];
  leftOut: PlantProblem['leftOut'];
  /** The names of items that need no line, and of those that nothing calls for. */
  bought: string[];
  unsold: string[];
}

/** Unlike for a wheel, neither a cost nor a Demand rate is needed. */
function checked(inputs: RowInputs): RowInputs {
  const { item, limits } = inputs;
  for (const input of INPUTS)
    checkInput({ ...input, required: input.key === 'productionRate' }, item[input.key]);
  if (item.model !== 'exact') checkPaperItem(item);
  checkLimits(limits);
  if (item.margin * item.stockEffect > 0 && carryingCost(item) <= 0)
    throw new EpqError('Its stock earns more than it costs, so no run is long enough. Lower the margin.');
  return inputs;
}

function isCalledFor(
  { forecast, orders, stock }: PlantItem,
  { item, buffer, onHand = 0 }: RowInputs,
): boolean {
  const isOwed = onHand < 0 || stock.some(({ quantity }) => quantity < 0);
  return item.demandRate > 0 || forecast.length + orders.length > 0 || buffer.ready > 0 || isOwed;
}

/** A later row may leave the demand and the stock empty, and then cannot stand in for a first that has a fault. */
function standsAlone(source: PlantItem, inputs: RowInputs): boolean {
  return isCalledFor(source, inputs) && (inputs.onHand !== undefined || source.stock.length > 0);
}

export function sortRows(plant: Reading, { model, setUpFor = [], freeze }: ScheduleOptions): SortedRows {
  const { table } = plant;
  const inputsOf = inputReader(table, model);
  const known = new Map(plant.lines.map((line) => [nameKey(line.name), line]));
  const lineOf = (row: number): PlantLine => {
    const name = table.items[row]!.line;
    if (!known.has(nameKey(name))) known.set(nameKey(name), { name, downtime: [], hoursByDate: [] });
    return known.get(nameKey(name))!;
  };
  const firm = new Set(plant.firmRuns.map(({ item }) => item));
  const named = new Set(setUpFor.flatMap((text) => [text, text.slice(text.indexOf('=') + 1)]).map(nameKey));
  for (const { item, isFirm } of plant.previous ?? []) if (isFirm || freeze) named.add(nameKey(item));
  const sorted: SortedRows = { made: [], lines: [], leftOut: [], bought: [], unsold: [] };

  plant.items.forEach((source, place) => {
    const { name } = source;
    const rows = source.rows.map((row) => {
      const { problem } = table.items[row]!;
      return {
        row,
        line: lineOf(row),
        inputs: problem ? new EpqError(problem) : attempt(() => inputsOf(row)),
      };
    });
    const usable = rows.filter((each): each is RouteRow => !(each.inputs instanceof EpqError));
    const main = usable.find((each) => each === rows[0] || standsAlone(source, each.inputs));
    const onLines = rows.filter(({ inputs }) => inputs instanceof EpqError || !isInstant(inputs.item));
    if (onLines.length === 0) return void sorted.bought.push(name);
    if (main && main === rows[0] && !isCalledFor(source, main.inputs))
      if (!firm.has(place) && !named.has(nameKey(name))) return void sorted.unsold.push(name);

    const routes = onLines.flatMap(({ row, line, inputs: read }) => {
      const inputs = read instanceof EpqError ? read : attempt(() => checked(read));
      if (!(inputs instanceof EpqError)) return { row, line, inputs };
      sorted.leftOut.push({ line: line.name, item: name, note: inputs.message });
      return [];
    });
    if (main && routes.length > 0) sorted.made.push({ source, main, routes });
  });
  return withinLimits(sorted);
}

/** A line with too many items spoils no other. */
function withinLimits(sorted: SortedRows): SortedRows {
  const counts = new Map<PlantLine, number>();
  for (const { routes } of sorted.made)
    for (const { line } of routes) counts.set(line, (counts.get(line) ?? 0) + 1);
  checkLineCount(counts.size);
  for (const [line, count] of counts) {
    const refusal = attempt(() => checkItemCount(count));
    if (!(refusal instanceof EpqError)) continue;
    sorted.leftOut.unshift({ line: line.name, item: '', note: refusal.message });
    counts.delete(line);
  }
  const made = sorted.made
    .map((item) => ({ ...item, routes: item.routes.filter(({ line }) => counts.has(line)) }))
    .filter(({ routes }) => routes.length > 0);
  if (made.length === 0) throw nothingToPlan(sorted.leftOut);
  return { ...sorted, made, lines: [...counts.keys()] };
}

export function nothingToPlan([first]: PlantProblem['leftOut']): EpqError {
  if (!first) return new EpqError(NOTHING_MADE);
  return new EpqError(first.item ? `No item can be planned. ${first.item}: ${first.note}` : first.note);
}
