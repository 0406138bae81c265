/** The item table, with all that was merged into it, as a plant. */
import { attempt, EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { isBulk } from '../../plant/measures';
import { inCalendarDays, valueOf } from '../../plant/periods';
import type { Plant, PlantItem, PlantRoute } from '../../plant/plant';
import type { ChangeoverTable } from '../changeovers/changeovers';
import type { NumberKey } from '../columns';
import { entryOf, type Field } from '../fields';
import type { ItemTable } from '../items';
import { entryReader, figuresFrom } from '../row-figures';

export interface MergedItem extends Omit<PlantItem, 'routes' | 'measure' | 'isBulk'> {
  /** Its rows in the item table: one for each line that makes it. The first has its demand and stock. */
  rows: number[];
}

/** What the other tables add to the item table. */
export interface MergedRecords extends Partial<Pick<Plant, 'lines' | 'holidays' | 'firmRuns'>> {
  /** Left out, each row is an item. */
  items?: MergedItem[];
  changeovers?: ChangeoverTable;
  /** Without one, an item's forecast stands in the item table. */
  hasForecastTable?: boolean;
}

export function plantOf(table: ItemTable, merged: MergedRecords = {}): Plant {
  const { period, calendar } = table;
  const { holidays = [], firmRuns = [], hasForecastTable } = merged;
  const changeovers = merged.changeovers?.pairs.map((pair) => ({ ...pair, line: pair.line || undefined }));
  const pricesChangeovers = changeovers?.some(({ cost }) => cost !== undefined) ?? false;

  const lines = [...(merged.lines ?? [])];
  const places = new Map(lines.map(({ name }, place) => [nameKey(name), place]));
  function placeOf(name: string): number {
    const key = nameKey(name);
    if (!places.has(key)) places.set(key, lines.push({ name, downtime: [], hoursByDate: [] }) - 1);
    return places.get(key)!;
  }

  const entriesOf = entryReader(table);
  function routeOf(row: number, hasForecast: boolean): PlantRoute {
    const { line, family, caveats, history, problem } = table.items[row]!;
    const route = { line: placeOf(line), place: row, family, caveats, history: history?.figures };
    const figures = problem ? new EpqError(problem) : attempt(() => figuresFrom(entriesOf(row)));
    if (figures instanceof EpqError) return { ...route, fault: figures.message };
    // Where changeovers have the costs, a setup that none of them prices is free.
    figures.hasSetupCost ||= pricesChangeovers;
    const isMeanOfForecast = history !== undefined && hasForecast && !hasForecastTable;
    return Object.assign(route, { figures, isMeanOfForecast }, asGiven(table, row));
  }

  const listed: MergedItem[] =
    merged.items ??
    table.items.map(({ name }, row) => ({ name, rows: [row], forecast: [], orders: [], stock: [] }));
  const items = listed.map(({ rows, ...item }): PlantItem => {
    const routes = rows.map((row) => routeOf(row, item.forecast.length > 0));
    const { measure } = table.items[(routes.find(({ figures }) => figures) ?? routes[0]!).place]!;
    return Object.assign(item, { measure, isBulk: isBulk(measure), routes });
  });
  return { period, calendar, items, lines, changeovers, holidays, firmRuns };
}

/** What a row's figures no longer show once they are in the table's period. */
function asGiven(table: ItemTable, row: number): Pick<PlantRoute, 'units' | 'datedRate' | 'remainingLife'> {
  const figureIn = (field?: Field): number => {
    const entry = field && entryOf(field, row);
    return typeof entry === 'number' ? entry : 0;
  };
  const fieldFor = (key: NumberKey, isShare = false): Field | undefined =>
    table.fields.find((field) => field.key === key && field.isShare === isShare && figureIn(field) > 0);
  const daysOf = (key: NumberKey): number => {
    const field = fieldFor(key);
    return (field && inCalendarDays(figureIn(field) * valueOf(field.factor, table.calendar), table)) ?? 0;
  };
  const demand = fieldFor('demandRate');
  const per = demand?.unit;
  return {
    units: {
      productionRate: (fieldFor('productionRate') ?? fieldFor('unitTime'))?.unit,
      setupTime: fieldFor('setupTime')?.unit,
      releaseTime: fieldFor('releaseTime')?.unit,
    },
    datedRate:
      per === 'week' || per === 'month' || per === 'quarter'
        ? { quantity: figureIn(demand), per }
        : undefined,
    remainingLife: daysOf('remainingLife') || figureIn(fieldFor('remainingLife', true)) * daysOf('shelfLife'),
  };
}
