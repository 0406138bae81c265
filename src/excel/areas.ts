import type { Area } from '../sheets/address';

export const [LAST_ROW, LAST_COLUMN] = [1_048_576, 16_384];

export const heightOf = ({ top, bottom }: Area): number => bottom - top + 1;
export const widthOf = ({ left, right }: Area): number => right - left + 1;
export const cellsIn = (area: Area): number => heightOf(area) * widthOf(area);

/** Upper and lower, or left and right where `across` is set. */
export function halvesOf<Part extends Area>(area: Part, across: boolean): [Part, Part] {
  const [start, end] = across ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  const middle = Math.floor((area[start] + area[end]) / 2);
  return [
    { ...area, [end]: middle },
    { ...area, [start]: middle + 1 },
  ];
}

export function rangeAt(sheet: Excel.Worksheet, area: Area): Excel.Range {
  return sheet.getRangeByIndexes(area.top - 1, area.left - 1, heightOf(area), widthOf(area));
}

/** Loads what `areaOf` needs. */
export function loadArea(range: Excel.Range): Excel.Range {
  return range.load('rowIndex,columnIndex,rowCount,columnCount');
}

export function areaOf(range: Excel.Range): Area | undefined {
  if (range.isNullObject) return undefined;
  const { rowIndex, columnIndex, rowCount, columnCount } = range;
  return {
    top: rowIndex + 1,
    left: columnIndex + 1,
    bottom: rowIndex + rowCount,
    right: columnIndex + columnCount,
  };
}

/** Loads what `areasOf` needs. */
export function loadAreas({ areas }: Excel.RangeAreas): Excel.RangeCollection {
  return areas.load('items/rowIndex,items/columnIndex,items/rowCount,items/columnCount');
}

export function areasOf({ items }: Excel.RangeCollection): Area[] {
  return items.flatMap((range) => areaOf(range) ?? []);
}
