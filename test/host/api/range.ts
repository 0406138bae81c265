import { fail, invalid, unsupported } from '../errors';
import {
  areaAt,
  cellCount,
  formatArea,
  height,
  intersection,
  isWholeColumns,
  isWholeRows,
  mapArea,
  parseArea,
  union,
  width,
} from '../workbook/area';
import { cellAt, enter, forEachCell, putCell, readValues } from '../workbook/cells';
import { fillCopy } from '../workbook/fill';
import { formatNumber, numberFormats, setFormat, setNumberFormats } from '../workbook/formats';
import { surroundingRegion, usedArea } from '../workbook/regions';
import { addressOf, select } from '../workbook/sheets';
import { spilledAt, spillsOn } from '../workbook/spills';
import type { Place } from '../workbook/state';
import {
  areaOn,
  flag,
  grid,
  integer,
  numberFormat,
  oneOf,
  optional,
  range,
  rangeOrText,
  scalar,
  text,
} from './checks';
import { ConditionalFormatCollection } from './conditional-formats';
import { ApiType, type Check, type Member, type Scope, child, method, readable, writable } from './define';
import { mergedAreas, validatedAreas } from './range-areas';
import { RangeFormat } from './range-format';
import { TableScopedCollection } from './tables';
import { DataValidation } from './validation';
import { plain, typeOf } from './values';
import { Worksheet } from './worksheet';

const MAX_CELLS_READ = 5_000_000;

type Read = (place: Place, scope: Scope) => unknown[][];

const isUnbounded = ({ area }: Place) => isWholeRows(area) || isWholeColumns(area);
const valuesOf = (place: Place, { workbook, evaluate }: Scope) => readValues(workbook, place, evaluate);

/** Cell by cell properties are `null` for entire rows or columns and for very large ranges. */
const bounded = (read: Read) => (place: Place, scope: Scope) =>
  isUnbounded(place) || cellCount(place.area) > MAX_CELLS_READ ? null : read(place, scope);

const values: Read = (place, scope) => valuesOf(place, scope).map((row) => row.map((value) => plain(value)));

const valueTypes: Read = (place, scope) => valuesOf(place, scope).map((row) => row.map(typeOf));

const formulas: Read = ({ sheet, area }, { workbook }) => {
  const spills = spillsOn(workbook, sheet);
  return mapArea(area, (row, column) => {
    const cell = cellAt(sheet, row, column);
    return cell?.formula ?? plain(cell?.value ?? spilledAt(spills, row, column));
  });
};

const texts: Read = (place, scope) => {
  const formats = numberFormats(place);
  return valuesOf(place, scope).map((row, down) =>
    row.map((value, across) => {
      if (typeof value === 'number') return formatNumber(value, formats[down]?.[across] ?? 'General');
      return typeof value === 'boolean' ? String(value).toUpperCase() : plain(value);
    }),
  );
};

function checkSize(place: Place, rows: number, columns: number[]): void {
  if (isUnbounded(place)) invalid('Entire rows or columns cannot be written cell by cell.');
  if (rows !== height(place.area) || columns.some((count) => count !== width(place.area))) {
    invalid(`The array does not have the size of ${addressOf(place)}.`);
  }
}

function sized<V>(place: Place, rows: V[][]): V[][] {
  const columns = rows.map((row) => row.length);
  checkSize(place, rows.length, columns);
  return rows;
}

const filteredRows = ({ sheet, area }: Place) =>
  Array.from({ length: height(area) }, (_, down) => sheet.filteredRows?.includes(area.top + down) ?? false);

const columnsOf = ({ area }: Place) => Array.from({ length: width(area) }, (_, across) => area.left + across);

/** `null` where they differ. */
const common = ([first, ...rest]: boolean[]) => (rest.every((each) => each === first) ? first : null);

const content = (read: Read): Member<Place> =>
  writable('1.1', grid(scalar), {
    get: bounded(read),
    set(place, inputs, { workbook, written }) {
      const rows = sized(place, inputs);
      const hidden = filteredRows(place);
      // As reported: across filtered rows, the first row of the array lands in every visible one.
      const isMisplaced = rows.length > 1 && hidden.includes(true);
      enter(
        workbook,
        place,
        isMisplaced ? hidden.map((isHidden) => (isHidden ? [] : (rows[0] ?? []))) : rows,
      );
      written.push(place);
    },
  });

/** The documentation gives one format to a whole range both as a string and as a 1 by 1 array. */
const formatOrGrid: Check<string | (string | null)[][]> = (value, scope) => {
  if (!Array.isArray(value)) return numberFormat(value, scope);
  const formats = grid(numberFormat)(value, scope);
  return (formats.length === 1 && formats[0]?.length === 1 && formats[0][0]) || formats;
};

/** As in Excel, only the first cell keeps its content. */
function merge({ sheet, area }: Place): void {
  if (sheet.merges.some((other) => intersection(parseArea(other), area))) {
    fail('MergedRangeConflict', `${formatArea(area)} overlaps merged cells.`);
  }
  if (cellCount(area) === 1) return;
  sheet.merges.push(formatArea(area));
  forEachCell(sheet, (_cell, row, column) => {
    const isFirst = row === area.top && column === area.left;
    if (!isFirst && intersection(area, areaAt(row, column))) putCell(sheet, row, column, undefined);
  });
}

export function usedRange(place: Place, valuesOnly?: boolean) {
  if (!valuesOnly) unsupported('used range that counts formats');
  const area = usedArea(place);
  return Range.orNull(area && { sheet: place.sheet, area });
}

export const Range: ApiType<Place> = new ApiType<Place>(
  'Range',
  {
    address: readable('1.1', (place) => addressOf(place)),
    rowIndex: readable('1.1', ({ area }) => area.top - 1),
    columnIndex: readable('1.1', ({ area }) => area.left - 1),
    rowCount: readable('1.1', ({ area }) => height(area)),
    columnCount: readable('1.1', ({ area }) => width(area)),
    cellCount: readable('1.1', ({ area }) => (cellCount(area) < 2 ** 31 ? cellCount(area) : -1)),
    rowHidden: readable('1.2', (place) =>
      common(
        filteredRows(place).map(
          (isFiltered, down) => isFiltered || !!place.sheet.hiddenRows?.includes(place.area.top + down),
        ),
      ),
    ),
    columnHidden: writable('1.2', flag, {
      get: (place) => common(columnsOf(place).map((column) => !!place.sheet.hiddenColumns?.includes(column))),
      set(place, isHidden) {
        const columns = columnsOf(place);
        const others = (place.sheet.hiddenColumns ?? []).filter((column) => !columns.includes(column));
        place.sheet.hiddenColumns = isHidden ? [...others, ...columns] : others;
      },
    }),
    group: method('1.10', 'sheet', [oneOf('ByRows', 'ByColumns')], (place, [by]) => {
      if (by === 'ByRows' || !isWholeColumns(place.area)) unsupported('groups but those of entire columns');
      const levels = (place.sheet.columnLevels ??= {});
      for (const column of columnsOf(place)) levels[column] = (levels[column] ?? 0) + 1;
    }),
    values: content(values),
    formulas: content(formulas),
    valueTypes: readable('1.1', bounded(valueTypes)),
    text: readable('1.1', bounded(texts)),
    numberFormat: writable('1.1', formatOrGrid, {
      get: bounded(numberFormats),
      set: (place, format) =>
        typeof format === 'string'
          ? setFormat(place, 'numberFormat', format)
          : setNumberFormats(place, sized(place, format)),
    }),
    worksheet: child('1.1', ({ sheet }) => Worksheet.of(sheet)),
    format: child('1.1', (place) => RangeFormat.of(place)),
    dataValidation: child('1.8', (place) => DataValidation.of(place)),
    conditionalFormats: child('1.6', (place) => ConditionalFormatCollection.of(place)),
    merge: method('1.2', 'sheet', [optional(flag)], (place, [across]) =>
      across ? unsupported('merging across') : merge(place),
    ),
    autoFill: method('1.9', 'sheet', [rangeOrText, optional(text())], (place, [where, type], scope) => {
      if (type !== 'FillCopy') unsupported(`fill of type ${type ?? 'FillDefault'}`);
      const area = areaOn(place.sheet, where, scope);
      fillCopy(place, area);
      scope.written.push({ sheet: place.sheet, area });
    }),
    select: method('1.1', 'none', [], ({ sheet, area }, _, { workbook }) =>
      select(workbook, sheet, [formatArea(area)]),
    ),
    getCell: method('1.1', 'none', [integer(0), integer(0)], ({ sheet, area }, [row, column]) =>
      Range.of({ sheet, area: areaAt(area.top + row, area.left + column) }),
    ),
    getUsedRangeOrNullObject: method('1.4', 'none', [optional(flag)], (place, [valuesOnly]) =>
      usedRange(place, valuesOnly),
    ),
    getSpillingToRangeOrNullObject: method('1.12', 'none', [], ({ sheet, area }, _, { workbook }) => {
      if (cellCount(area) > 1) invalid('Only a single cell spills.');
      const spill = spillsOn(workbook, sheet).find(
        (each) => each.area.top === area.top && each.area.left === area.left,
      );
      return Range.orNull(spill && cellCount(spill.area) > 1 ? { sheet, area: spill.area } : undefined);
    }),
    getMergedAreasOrNullObject: method('1.13', 'none', [], (place) => mergedAreas(place)),
    getSpecialCellsOrNullObject: method('1.9', 'none', [text()], (place, [type]) =>
      type === 'DataValidations' ? validatedAreas(place) : unsupported(`special cells of type ${type}`),
    ),
    getSurroundingRegion: method('1.7', 'none', [], (place) =>
      Range.of({ sheet: place.sheet, area: surroundingRegion(place) }),
    ),
    getTables: method('1.9', 'none', [optional(flag)], ({ sheet, area }, [fullyContained]) => {
      if (fullyContained) unsupported('search for fully contained tables');
      const tables = sheet.tables.filter((table) => intersection(parseArea(table.range), area));
      return TableScopedCollection.of(tables.map((table) => ({ sheet, table })));
    }),

    // office.js uses these three to write an array of more than 1,500 cells in slices.
    _ValidateArraySize: method('1.3', 'none', [integer(0), integer(0)], (place, [rows, columns]) =>
      checkSize(place, rows, [columns]),
    ),
    getRow: method('1.1', 'none', [integer(0)], ({ sheet, area }, [row]) => {
      if (row >= height(area)) invalid('The row is outside the range.');
      return Range.of({ sheet, area: areaAt(area.top + row, area.left, 1, width(area)) });
    }),
    getBoundingRect: method('1.1', 'none', [range], ({ sheet, area }, [other]) => {
      if (other.sheet !== sheet) invalid('The range is on another sheet.');
      return Range.of({ sheet, area: union(area, other.area) });
    }),
  },
  { sheet: ({ sheet }) => sheet },
);
