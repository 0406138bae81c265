import { areaAt, intersection, mapArea } from './area';
import type { Place, Scalar, Sheet } from './state';

export function setFormat({ sheet, area }: Place, property: string, value: Scalar): void {
  sheet.formats.push({ area, property, value });
}

/** One property of each cell, or `undefined` where it was never set. */
export function formatGrid({ sheet, area }: Place, property: string): (Scalar | undefined)[][] {
  const grid = mapArea<Scalar | undefined>(area, () => undefined);
  for (const layer of sheet.formats) {
    const part = layer.property === property && intersection(layer.area, area);
    if (!part) continue;
    for (const row of grid.slice(part.top - area.top, part.bottom - area.top + 1)) {
      row.fill(layer.value, part.left - area.left, part.right - area.left + 1);
    }
  }
  return grid;
}

/** All that was set on ranges that include the cell. */
export function formatAt(sheet: Sheet, row: number, column: number): Record<string, Scalar> {
  const cell = areaAt(row, column);
  const layers = sheet.formats.filter(({ area }) => intersection(area, cell));
  return Object.fromEntries(layers.map(({ property, value }) => [property, value]));
}

export function numberFormats(place: Place): string[][] {
  return formatGrid(place, 'numberFormat').map((row) => row.map((format) => String(format ?? 'General')));
}

/** `null` leaves a cell as it is. Equal neighbours in a column share a layer. */
export function setNumberFormats({ sheet, area }: Place, formats: (string | null)[][]): void {
  for (let column = 0; column <= area.right - area.left; column++) {
    let start = 0;
    formats.forEach((row, index) => {
      const format = row[column];
      if (formats[index + 1]?.[column] === format) return;
      const run = areaAt(area.top + start, area.left + column, index - start + 1);
      if (typeof format === 'string') setFormat({ sheet, area: run }, 'numberFormat', format);
      start = index + 1;
    });
  }
}

/** Knows only decimals, thousands separators and percentages. */
export function formatNumber(value: number, format: string): string {
  const [, digits, decimals = '', percent] = /([#,]*0)(?:\.(0+))?(%?)/.exec(format) ?? [];
  if (!digits) return String(Number(value.toPrecision(10)));
  return value.toLocaleString('en-US', {
    style: percent ? 'percent' : 'decimal',
    useGrouping: digits.includes(','),
    minimumFractionDigits: decimals.length,
    maximumFractionDigits: decimals.length,
  });
}
