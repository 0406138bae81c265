import { inFull, parseArea, placeOf } from '../../sheets/address';
import type { BarSeries, LineSeries, ScatterSeries, SheetSpec } from '../../sheets/spec';
import { isError, type Value, type ValueAt } from '../calculate/calculate';
import { toText } from '../calculate/values';
import { group, NO_FILL, NO_LINE, settings, solidFill, solidLine } from './chart-style';
import { element, escapeText } from './xml';

/** Where a chart's ranges are read. */
export interface Source {
  /** The chart's own. */
  sheetName: string;
  sheets: SheetSpec[];
  valueAt: ValueAt;
}

export function barSeriesXml({ name, x, y, color }: BarSeries, index: number, source: Source): string {
  return group(
    'ser',
    heading(name, index),
    group('spPr', color ? solidFill(color) : NO_FILL, NO_LINE),
    settings({ invertIfNegative: false }),
    categories(x, source),
    group('val', numbers(y, source)),
  );
}

export function lineSeriesXml(
  { name, x, y, color, dashed }: LineSeries,
  index: number,
  source: Source,
): string {
  return group(
    'ser',
    heading(name, index),
    group('spPr', solidLine(color, 2, dashed)),
    group('marker', settings({ symbol: 'none' })),
    categories(x, source),
    group('val', numbers(y, source)),
    settings({ smooth: false }),
  );
}

function categories(range: string, source: Source): string {
  const hasText = read(range, source).some((value) => typeof value === 'string');
  return group('cat', hasText ? labels(range, source) : numbers(range, source));
}

export function scatterSeriesXml(series: ScatterSeries, index: number, source: Source): string {
  const { name, x, y, color, line } = series;
  return group(
    'ser',
    heading(name, index),
    group('spPr', line ? solidLine(color, line.weight, line.dashed) : NO_LINE),
    markerXml(series),
    group('xVal', numbers(x, source)),
    group('yVal', numbers(y, source)),
    settings({ smooth: false }),
  );
}

function heading(name: string, index: number): string {
  return settings({ idx: index, order: index }) + group('tx', group('v', escapeText(name)));
}

function markerXml({ marker, color }: ScatterSeries): string {
  if (!marker) return group('marker', settings({ symbol: 'none' }));
  const look = group('spPr', solidFill(color), solidLine(color));
  return group('marker', settings({ symbol: marker.shape, size: marker.size }), look);
}

function numbers(range: string, source: Source): string {
  const texts = read(range, source).map((value) => (typeof value === 'number' ? String(value) : undefined));
  return group(
    'numRef',
    link(range, source),
    group('numCache', group('formatCode', 'General'), points(texts)),
  );
}

function labels(range: string, source: Source): string {
  const texts = read(range, source).map((value) => (isError(value) ? value.error : toText(value)));
  return group('strRef', link(range, source), group('strCache', points(texts)));
}

function link(range: string, { sheetName }: Source): string {
  return group('f', escapeText(inFull(range, sheetName)));
}

/** The values as they stand, which a viewer draws without calculating. A missing point is a gap. */
function points(texts: (string | undefined)[]): string[] {
  return [
    settings({ ptCount: texts.length }),
    ...texts.map((text, index) =>
      text === undefined ? '' : element('c:pt', { idx: index }, group('v', escapeText(text))),
    ),
  ];
}

function read(range: string, { sheetName, sheets, valueAt }: Source): Value[] {
  const place = placeOf(range, sheetName);
  const sheet = sheets.findIndex(({ name }) => name === place.sheetName);
  const { top, left, bottom, right } = parseArea(place.cells);
  const values: Value[] = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) values.push(valueAt(row, column, sheet));
  }
  return values;
}
