/** Reads the item table with what the plant's other tables add to it. */
import { nameKey } from '../../model/names';
import { comingPeriods, isHeadedForecast, type Outlook } from '../demand/coming';
import { isPastDue } from '../demand/words';
import { Findings } from '../../plant/findings';

import { plural, type Measure } from '../../plant/measures';
import { findPeriods, isForecast, type Period } from '../read/periods';
import type { Records } from '../records/records';
import type { Joined } from '../settings';
import type { Found } from '../settle';
import { readColumn } from '../values/read';
import { figuresOf, isFigure, type Figure, type Source, type Value } from '../values/source';
import { ownLines } from './own-lines';
import { groupBy } from './group';
import { linesIn, namesIn, needsRouting, withRoutes } from './rows';

/** A forecast that stands in the item table: for each of its periods, a value for each row. */
export interface OwnForecast {
  periods: Period[];
  columns: Value[][];
  /** What was due before the first period and is still owed. */
  pastDue?: { heading: string; values: Value[] };
}

export interface JoinedItems {
  found: Found;
  forecast?: OwnForecast;
}

const isDemand = ({ key }: Source): boolean => key === 'demandRate';

export function joinItems(items: Found, records: Records, outlook: Outlook, findings: Findings): JoinedItems {
  const { forecasts, orders, histories, stock } = records;
  const isRouted = needsRouting(items, records);
  if (isRouted && isByDate(items))
    findings.ask(
      'The item table has a row for each date, so routes and lines cannot be joined to it. Give it one row for each item.',
    );
  // Of a cell that could be a list, and is not.
  if (!isRouted) ownLines(items, linesIn(items), records, findings);
  const routed = isRouted ? withRoutes(items, records, findings) : undefined;
  const found: Found = { ...(routed ?? items), sources: new Map((routed ?? items).sources) };
  const forecast = takeForecast(found, outlook, findings);
  const hasOwnRate = [...found.sources.keys()].some(isDemand);
  for (const [, rows] of groupBy(histories, ({ table }) => table))
    found.sources.set(meanOf(rows, found), new Findings());

  const hasRate = [...found.sources.keys()].some(isDemand);
  const hasDemand = forecast !== undefined || forecasts.length + orders.length > 0;
  const isDaily = forecasts.length + orders.length > 0 || (!hasOwnRate && (hasDemand || hasRate));
  const joined: Joined = {
    lines: routed?.lines,
    // A plan and a wheel keep the period of a history.
    period: isDaily && found.settings.purpose === 'schedule' ? 'day' : undefined,
    measure: hasRate ? undefined : measureOf(found, records, forecast),
    hasDemand,
    hasStock: stock.length > 0,
  };
  if (joined.measure && joined.measure !== 'unit')
    findings.say(`Quantities that name no unit are read in ${plural(joined.measure)}, like those that do.`);
  return { found: { ...found, joined }, forecast };
}

function isByDate(found: Found): boolean {
  const lines = linesIn(found);
  const keys = namesIn(found).map((name, row) => `${name}\n${lines[row]}`);
  return found.cells.layout.columns.some(({ key }) => key === 'date') && new Set(keys).size < keys.length;
}

/** The stock's unit, or else the demand's or the rate's. A pack whose size is given is counted in what it holds. */
function measureOf(
  found: Found,
  { forecasts, orders }: Records,
  forecast?: OwnForecast,
): Measure | undefined {
  const sources = [...found.sources.keys()];
  const figures = (key: string): Figure[] =>
    sources.filter((source) => source.key === key).flatMap(figuresOf);
  const demands = [...(forecast?.columns[0] ?? []).filter(isFigure), ...forecasts, ...orders];
  return [...figures('onHand'), ...demands, ...figures('productionRate')].find(
    ({ measure }) => measure && !sources.some(({ pack }) => pack === measure),
  )?.measure;
}

/** Takes the columns of periods out of the sources, if they lie ahead. Their mean is then no Demand rate. */
function takeForecast(found: Found, outlook: Outlook, findings: Findings): OwnForecast | undefined {
  const { cells, sources } = found;
  const { headings, columns: all } = cells.layout;
  const { start } = outlook;
  const listed = findPeriods(headings, all);
  const coming =
    listed && !listed.periods
      ? comingPeriods(
          listed.indexes.map((index) => headings[index] ?? ''),
          listed.periodLabels,
          { start, isForecast: outlook.isForecast || isHeadedForecast(listed.heading) },
        )
      : undefined;
  const run = listed && { ...listed, periods: listed.periods ?? coming?.periods };
  if (!run || !isForecast(run, start)) return undefined;
  const own = [...sources.keys()].filter(({ index, history }) =>
    (history?.indexes ?? [index]).some((each) => run.indexes.includes(each)),
  );
  const { scale = 1, measure } = own[0] ?? {};
  const column = { key: 'demandRate', form: 'amount', rank: 0, scale, measure } as const;
  const columns = run.indexes.map(
    (index) => readColumn(cells, { ...column, index, heading: headings[index] ?? '' }, findings).values,
  );
  const filled = columns.map((values) => values.some(Boolean)).lastIndexOf(true) + 1;
  if (!isForecast({ ...run, periods: run.periods.slice(0, filled) }, start)) return undefined;

  const hasRate = [...sources.keys()].some(
    (source) => isDemand(source) && !source.history && !own.includes(source),
  );
  for (const [source, remarks] of [...sources]) {
    if (!own.includes(source) && !(isDemand(source) && source.history)) continue;
    sources.delete(source);
    // It still gives the table its period and unit, and tells how demand varies.
    const values = source.values.map((value) =>
      isFigure(value) ? { ...value, number: 0, caveat: undefined } : value,
    );
    if (source.history && source === own[0] && !hasRate) sources.set({ ...source, values }, remarks);
  }
  if (coming) findings.say(`The periods of the forecast are read as ${coming.reading}.`);
  if (run.guess) findings.say(`The dates of the forecast are read with the ${run.guess} first.`);
  const [first = 0, last = 0] = [run.indexes[0], run.indexes.at(-1)];
  findings.say(`The columns from "${headings[first]}" to "${headings[last]}" are read as a forecast.`);
  const late = all.find(
    ({ heading, readAs, index }) =>
      isPastDue(readAs ?? heading) && ![...sources.keys()].some((source) => source.index === index),
  );
  const pastDue = late && {
    heading: late.heading,
    values: readColumn(cells, { ...column, index: late.index, heading: late.heading }, findings).values,
  };
  if (late) findings.say(`"${late.heading}" is read as orders that are due at once.`);
  const isUsed = ({ index }: { index: number }): boolean =>
    run.indexes.includes(index) || index === late?.index;
  const used = all.filter(isUsed).map((each) => ({ ...each, key: 'demandRate' as const }));
  found.alsoUsed = [...(found.alsoUsed ?? []), ...used];
  return { periods: run.periods.slice(0, filled), columns: columns.slice(0, filled), pastDue };
}

/** One table's history as a column of demand. An item's rows add up. */
function meanOf(rows: Records['histories'], found: Found): Source {
  const byItem = groupBy(rows, ({ item }) => nameKey(item));
  const { heading = '', unit, perUnit = 1 } = rows[0] ?? {};
  const values = namesIn(found).map((name): Value => {
    const own = byItem.get(nameKey(name));
    if (!own?.[0]) return undefined;
    const figures = own[0].figures.map((_, at) => own.reduce((sum, row) => sum + (row.figures[at] ?? 0), 0));
    const number = (perUnit * figures.reduce((sum, figure) => sum + figure, 0)) / figures.length;
    return { number, unit, measure: own[0].measure, history: { figures, unit, perUnit } };
  });
  const index = 2 * (found.cells.layout.headings.length + found.sources.size);
  return {
    key: 'demandRate',
    heading,
    index,
    form: 'amount',
    rank: 0,
    scale: 1,
    unit,
    values,
    history: { indexes: [index], perUnit },
  };
}
