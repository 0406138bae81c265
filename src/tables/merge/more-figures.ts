/** Adds to the item table the columns that other tables hold for its items: a policy, costs, a catalogue. */
import { attempt, EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { holdsNumbers, type ColumnKey } from '../columns';
import { Findings, named, someOf } from '../../plant/findings';
import { textOf } from '../grid';
import { findItems } from '../item-table';
import type { HeadedColumn } from '../layout/columns';
import type { Table } from '../read/table';
import { BESIDE_STOCK } from '../roles/stock';
import type { Settings } from '../settings';
import type { Found } from '../settle';
import { isFigure } from '../values/source';
import { groupBy } from './group';
import { namesIn } from './rows';
import { Spellings } from './spellings';

const TEXTS = ['line', 'family', 'unitName'] as const;

/** A table read as an item table, without the values that the user gave for every row. */
export function foundIn(table: Table, settings: Settings): Found | undefined {
  const found = attempt(() =>
    findItems(table.source.grid, { ...settings, values: [], hasChangeovers: true }),
  );
  return found instanceof EpqError || !found.texts.item ? undefined : found;
}

/** Whether it lists these items, once each, and is no other version of their table. */
export function addsTo(main: Found, other: Found): boolean {
  const spellings = new Spellings(namesIn(main));
  const names = namesIn(other);
  const known = names.flatMap((name) => spellings.of(name) ?? []).map(nameKey);
  const least = Math.min(names.length, main.cells.rows.length) / 2;
  if (known.length < least || new Set(known).size < known.length) return false;
  const keys = [...other.sources.keys()].filter(({ history }) => !history).map(({ key }) => key);
  const fresh = keys.filter((key) => !hasColumn(main, key));
  if (keys.length > 2 * fresh.length) return false;
  return fresh.length > 0 || TEXTS.some((key) => other.texts[key] && !hasColumn(main, key));
}

function hasColumn({ cells: { layout, rows } }: Found, key: ColumnKey): boolean {
  return layout.columns.some(
    (column) => column.key === key && rows.some(({ cells }) => textOf(cells[column.index]) !== ''),
  );
}

/** The item table's own columns come first. A stock table gives only what is kept beside stock. */
export function withMoreFigures(main: Found, other: Found, { title }: Table, isStock: boolean): Found {
  const spellings = new Spellings(namesIn(main));
  const names = namesIn(other);
  const byItem = groupBy([...names.keys()], (row) => nameKey(spellings.of(names[row] ?? '') ?? ''));
  const places = namesIn(main).map((name) => (name && byItem.get(nameKey(name))) || []);
  const findings = new Findings();
  findings.add(main.findings);
  const { layout } = main.cells;
  const width = main.cells.rows.reduce(
    (most, { cells }) => Math.max(most, cells.length),
    layout.headings.length,
  );
  const [sources, texts] = [new Map(main.sources), { ...main.texts }];
  const taken: HeadedColumn[] = [];
  const columns = [...layout.columns];

  const textAt = (row: number, index: number): string => textOf(other.cells.rows[row]?.cells[index]);
  const rowFor = (rows: number[], index: number): number => rows.find((row) => textAt(row, index)) ?? -1;
  for (const column of other.cells.layout.columns) {
    const { key, index, heading, history } = column;
    const text = TEXTS.find((each) => other.texts[each]?.index === index);
    const isWanted = holdsNumbers(key) ? !isStock || BESIDE_STOCK.includes(key) : text && !isStock;
    if (!key || !isWanted || history) continue;
    const differs = places.some(
      (rows) => new Set(rows.map((row) => textAt(row, index)).filter(Boolean)).size > 1,
    );
    if (differs || (key !== 'packUnits' && hasColumn(main, key))) {
      const reason = differs ? 'it differs among an item’s rows' : 'the item table has such a column';
      if (!text) findings.say(`${named(column)} of ${title} is not used, since ${reason}.`);
      continue;
    }
    const moved = { ...column, index: width + taken.length };
    taken.push(column);
    columns.push(moved);
    if (text && (text !== 'family' || main.settings.hasChangeovers)) texts[text] = moved;
    for (const [source, own] of other.sources) {
      if (source.index !== index) continue;
      const values = places
        .map((rows) => source.values[rowFor(rows, index)])
        .map((value) =>
          !value || isFigure(value) ? value : { ...value, problem: `${title}: ${value.problem}` },
        );
      sources.set({ ...source, heading, index: moved.index, values }, own);
    }
  }

  const added = taken.filter(({ key }) => key !== 'family' || main.settings.hasChangeovers);
  if (added.length > 0) findings.say(`${title} adds to the item table: ${someOf(added.map(named), 20)}.`);
  if (!isStock) {
    const unused = other.cells.layout.columns.filter(
      ({ key, readAs, history }) => history ?? !(key ?? readAs),
    );
    const strangers = (byItem.get('') ?? []).map((row) => `"${names[row]}"`);
    const lacking = namesIn(main).filter((_, row) => places[row]?.length === 0);
    if (unused.length > 0) findings.say(`Columns of ${title} not used: ${someOf(unused.map(named))}.`);
    if (strangers.length > 0)
      findings.say(
        `These items of ${title} are not in the item table, and are left out: ${someOf(strangers)}.`,
      );
    if (lacking.length > 0) findings.say(`${title} has no row for ${someOf([...new Set(lacking)])}.`);
  }
  if (taken.length === 0) return { ...main, findings };
  const padded = <Each>(cells: Each[], empty: Each): Each[] =>
    Array.from({ length: width }, (_, index) => cells[index] ?? empty);
  const rows = main.cells.rows.map((row, at) => ({
    ...row,
    cells: [
      ...padded(row.cells, null),
      ...taken.map(({ index }) => other.cells.rows[rowFor(places[at] ?? [], index)]?.cells[index] ?? null),
    ],
  }));
  const headings = [...padded(layout.headings, ''), ...taken.map(({ heading }) => heading)];
  return {
    ...main,
    sources,
    texts,
    findings,
    cells: { ...main.cells, rows, layout: { ...layout, columns, headings } },
  };
}
