/** Columns and settings as sources of figures. */
import { EpqError } from '../../model/errors';
import { COLUMNS, holdsNumbers, type NumberKey } from '../columns';
import { named, type Findings } from '../../plant/findings';
import { textOf, type Cell, type Grid } from '../grid';
import { CLOCK_FORMAT } from '../headings/headings';
import type { HeadedColumn } from '../layout/columns';
import type { Layout } from '../layout/layout';
import { isEmptyIn, type ItemRow } from '../layout/rows';
import { parseNumber, type DecimalMark } from '../numbers';
import { readOurHeading } from '../settings';
import { CellReader, numberPart } from './cells';
import { meanOf } from './history';
import { settlePercentages } from './percentages';
import { isFigure, type Source } from './source';

export interface Cells {
  grid: Grid;
  layout: Layout;
  rows: ItemRow[];
  mark?: DecimalMark;
}

const [ANY_MARK, AGAINST_POINT] = [/[.,]/, /[,，]|[.．].*[.．]/s];

/** The decimal mark that the table's own numbers give away, unless they contradict each other. */
export function decimalMarkOf({ grid, layout, rows }: Cells): DecimalMark | undefined {
  // Programs that write decimal commas separate cells with something else.
  const marks = new Set<DecimalMark>(grid.delimiter === ',' ? ['.'] : []);
  const indexes = layout.columns
    .filter(({ key }) => holdsNumbers(key))
    .flatMap(({ index, history }) => history?.indexes ?? [index]);
  for (const { cells, isOverlong } of rows) {
    for (const index of isOverlong ? [] : indexes) {
      const cell = cells[index];
      // Only a comma or a second point can speak against the point.
      if (typeof cell !== 'string' || !(marks.has('.') ? AGAINST_POINT : ANY_MARK).test(cell)) continue;
      const whole = parseNumber(cell);
      const parsed = whole.kind === 'invalid' ? parseNumber(numberPart(cell.trim())) : whole;
      if (parsed.kind === 'number' && parsed.mark) marks.add(parsed.mark);
    }
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

export function readColumn(
  { grid, layout, rows, mark }: Cells,
  column: HeadedColumn & { key: NumberKey },
  findings: Findings,
): Source {
  const isArgument = grid.source === 'argument';
  // A function gets 1:30 as a part of a day.
  const inDays = isArgument && CLOCK_FORMAT.test(column.readAs ?? column.heading);
  const reader = new CellReader(
    inDays ? { ...column, unit: 'hour', scale: 24 * column.scale } : column,
    mark,
  );
  const valuesAt = (index: number): Source['values'] =>
    rows.map((row) =>
      // An overlong row's values are out of place, and must not sway how the others are read.
      row.isOverlong || isEmptyIn(grid, row.cells[index])
        ? undefined
        : reader.read(row.cells[index], () => layout.locate(row, index)),
    );
  const { history } = column;
  const source = {
    ...column,
    values: history
      ? meanOf(history.indexes.map(valuesAt), history.perUnit, isArgument)
      : valuesAt(column.index),
  };
  const place = (at: number): string => (rows[at] ? layout.locate(rows[at], column.index) : '');
  settlePercentages(source, !isArgument, place, findings);
  return source;
}

/** A point in a setting is a decimal point, as is usual in a shell. */
export function readSetting(
  [heading, cell]: readonly [string, Cell],
  { grid, rows }: Cells,
  findings: Findings,
): Source | undefined {
  const { key, ...meaning } = readOurHeading(heading);
  if (!holdsNumbers(key)) {
    if (key === 'line' || key === 'unitName') return undefined;
    throw new EpqError(`${COLUMNS[key].label} cannot be the same for every row. Name its column instead.`);
  }
  const text = textOf(cell);
  const column = { ...meaning, key, heading, index: -1, setting: text };
  const value = new CellReader(column, text.includes(',') ? undefined : '.').read(cell, () => 'the settings');
  if (!isFigure(value))
    throw new EpqError(value?.problem ?? `The setting ${named(column)} has no value. Give it one.`);
  if (value.number < 0)
    throw new EpqError(`The setting ${named(column)} is ${text}. It cannot be negative: correct it.`);
  const source: Source = { ...column, values: [value] };
  settlePercentages(source, grid.source !== 'argument', () => 'the settings', findings);
  return { ...source, values: rows.map(() => source.values[0]) };
}
