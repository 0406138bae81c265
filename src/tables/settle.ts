/** One reading of a table's columns: which are used, in what units, and what is left to ask. */
import { nameKey } from '../model/names';
import { SCHEDULE_ONLY, type ColumnKey } from './columns';
import { fieldsOf } from './fields';
import { Findings } from '../plant/findings';
import { aboutRow, NOT_FIELDS, type ItemTable, type TableItem } from './items';
import type { HeadedColumn } from './layout/columns';
import type { Joined, Settings } from './settings';
import { measuresIn, textsOf, type chooseTextColumns } from './texts';
import { settleCalendar } from './values/calendar';
import { chooseSources } from './values/choose';
import {
  checkClockTimes,
  checkHeadings,
  checkHoldingCost,
  checkNearMisses,
  checkRepeats,
  checkSales,
  explainDerived,
  offerMultiple,
} from './values/checks';
import { extrasOf, passOverBadCells, type Extra } from './values/extras';
import { gatherHistory } from './values/history';
import { checkMoney, convertMeasures } from './values/measures';
import { askForMissing, withBoughtItems } from './values/missing';
import { settlePeriods } from './values/periods';
import type { Cells } from './values/read';
import { compareAlternatives } from './values/alternatives';
import { chooseSafetySources, withHistoryDeviation } from './values/safety';
import type { Source } from './values/source';

/** The table as it was found, which no reading changes. */
export interface Found {
  cells: Cells;
  texts: ReturnType<typeof chooseTextColumns>;
  sources: Map<Source, Findings>;
  settings: Settings;
  findings: Findings;
  /** Where it is one of a plant's tables. */
  joined?: Joined;
  /** Columns that the plant reads itself. */
  alsoUsed?: HeadedColumn[];
}

export interface Settling {
  table: ItemTable;
  extras: Extra[];
}

/** `without` has the places of the columns to leave out. */
export function settle(found: Found, without: number[] = [], byPrecedence = true): Settling {
  const { texts, settings, joined } = found;
  const { values = [], purpose } = settings;
  const cells = { ...found.cells };
  const { layout } = cells;
  const findings = new Findings();
  findings.add(found.findings);

  const isWanted = (key: ColumnKey): boolean =>
    purpose === 'schedule' || !(key === 'onHand' || SCHEDULE_ONLY.includes(key));
  let sources = [...found.sources.keys()]
    .filter(({ key, index }) => !without.includes(index) && isWanted(key))
    .map((source) => ({ ...source, values: [...source.values] }));
  const calendar = settleCalendar(settings, sources, findings);
  checkHoldingCost(sources, findings);
  const hasLots = purpose === 'schedule' && joined?.hasStock === true;
  sources = chooseSources(sources, byPrecedence, hasLots, findings);

  const namesOf = (): string[] =>
    textsOf(cells, 'item', texts.item, []).map(
      (name, row) => name || (cells.rows[row] ? layout.nameOf(cells.rows[row]) : ''),
    );
  const gathered =
    texts.item && !joined?.lines && gatherHistory(layout, cells.rows, namesOf(), sources, findings);
  if (gathered) cells.rows = gathered.kept.flatMap((row) => cells.rows[row] ?? []);
  const names = namesOf();
  sources = chooseSafetySources(sources, findings);
  const extras = extrasOf(sources, purpose);
  for (const [{ index }, own] of found.sources)
    if (sources.some((source) => source.index === index)) findings.add(own);

  const used = [
    ...Object.values(texts),
    ...(found.alsoUsed ?? []),
    ...sources.filter(({ index }) => index >= 0),
    ...layout.columns.filter(({ heading }) => gathered && heading === gathered.heading),
  ];
  const columns = layout.columns.map((column) => ({
    ...column,
    unit: sources.find(({ index }) => index === column.index)?.unit ?? column.unit,
    named: column.key,
    key: used.find((each) => each?.index === column.index)?.key,
    sample: textsOf({ ...cells, rows: cells.rows.slice(0, 50) }, 'item', column, []).find(Boolean) ?? '',
  }));

  sources = withBoughtItems(sources, findings);
  askForMissing(
    sources,
    layout.columns.filter((_, index) => !columns[index]?.key),
    settings,
    joined,
    findings,
  );
  checkHeadings(sources, findings);
  checkSales(layout.columns, sources, findings);
  checkNearMisses(layout.columns, sources, findings);
  offerMultiple(sources, findings);
  if (cells.grid.source === 'argument') checkClockTimes(sources, findings);
  checkMoney(sources, findings);
  const measures = convertMeasures(
    sources,
    measuresIn(textsOf(cells, 'unitName', texts.unitName, values)).map(
      (measure) => measure ?? joined?.measure,
    ),
    findings,
  );
  const period = settlePeriods(sources, calendar, findings, joined?.period);
  // Rivals can be compared only once their units are known.
  if (findings.questions.length === 0) compareAlternatives({ sources, names, period, calendar }, findings);

  const table = {
    items: [],
    fields: [],
    period,
    calendar,
    sheet: cells.grid.sheet,
    columns,
    remarks: findings.remarks,
    questions: findings.questions,
  };
  if (findings.questions.length > 0) return { table, extras };
  const passedOver = passOverBadCells(sources, purpose, findings);
  explainDerived(sources, calendar, findings);
  sources = withHistoryDeviation(sources, findings);
  // A plant tells an item on several lines from one that is listed twice.
  const repeated = checkRepeats(joined ? [] : names, findings);
  const figures = sources.filter(({ key }) => !NOT_FIELDS.includes(key));
  const lines = joined?.lines ?? textsOf(cells, 'line', texts.line, values);
  const families = texts.family && textsOf(cells, 'family', texts.family, []);
  const items = cells.rows.map((row, index): TableItem => {
    const name = names[index] ?? '';
    const item: TableItem = {
      name,
      line: lines[index] ?? '',
      family: families?.[index],
      measure: measures[index],
      ...aboutRow(figures, index),
    };
    const passed = passedOver.get(index);
    item.caveats.push(...(passed?.caveats ?? []));
    if (passed?.isSafetyUnknown) item.isSafetyUnknown = true;
    if (repeated.has(nameKey(name))) item.caveats.push('The item is listed more than once.');
    if (row.isOverlong)
      item.problem = `${layout.nameOf(row)} has more cells than there are headings. Put quotes round any value that contains the separator.`;
    return item;
  });
  return { table: { ...table, items, fields: fieldsOf(figures, period, calendar) }, extras };
}
