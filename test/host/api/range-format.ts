/** These properties can be set but not loaded: tests read them with `Host.cell`. */
import { setFormat } from '../workbook/formats';
import type { Place, Scalar } from '../workbook/state';
import { color, flag, fontName, fontSize, integer, number, oneOf } from './checks';
import { ApiType, type Check, type Member, child, method, writable } from './define';

/** 255 characters of the default font. */
const WIDEST_COLUMN = 1342;
const TALLEST_ROW = 409;

/** A range, and the prefix under which one part of its format is kept. */
interface Part extends Place {
  prefix?: string;
}

function layered(since: string, check: Check<Scalar>): Member<Part> {
  return {
    since,
    effect: 'sheet',
    set: (part, value, scope, name) => setFormat(part, (part.prefix ?? '') + name, check(value, scope)),
  };
}

function setEach(sizes: Record<number, number>, first: number, last: number, size: number): void {
  for (let index = first; index <= last; index++) sizes[index] = size;
}

export const RangeFormat = new ApiType<Part>('RangeFormat', {
  columnWidth: writable('1.2', number(0, WIDEST_COLUMN), {
    set: ({ sheet, area }, points) => setEach(sheet.columnWidths, area.left, area.right, points),
  }),
  rowHeight: writable('1.2', number(0, TALLEST_ROW), {
    set: ({ sheet, area }, points) => setEach(sheet.rowHeights, area.top, area.bottom, points),
  }),
  wrapText: layered('1.1', flag),
  horizontalAlignment: layered(
    '1.1',
    oneOf('General', 'Left', 'Center', 'Right', 'Fill', 'Justify', 'CenterAcrossSelection', 'Distributed'),
  ),
  verticalAlignment: layered('1.1', oneOf('Top', 'Center', 'Bottom', 'Justify', 'Distributed')),
  indentLevel: layered('1.9', integer(0, 250)),
  font: child('1.1', (place) => RangeFont.of({ ...place, prefix: 'font.' })),
  fill: child('1.1', (place) => RangeFill.of({ ...place, prefix: 'fill.' })),
  borders: child('1.1', (place) => RangeBorderCollection.of(place)),
});

const RangeFont = new ApiType<Part>('RangeFont', {
  bold: layered('1.1', flag),
  italic: layered('1.1', flag),
  size: layered('1.1', fontSize),
  color: layered('1.1', color),
  name: layered('1.1', fontName),
});

const RangeFill = new ApiType<Part>('RangeFill', { color: layered('1.1', color) });

const side = oneOf(
  'EdgeTop',
  'EdgeBottom',
  'EdgeLeft',
  'EdgeRight',
  'InsideVertical',
  'InsideHorizontal',
  'DiagonalDown',
  'DiagonalUp',
);

const RangeBorderCollection = new ApiType<Place>('RangeBorderCollection', {
  getItem: method('1.1', 'none', [side], (place, [index]) =>
    RangeBorder.of({ ...place, prefix: `borders.${index}.` }),
  ),
});

const RangeBorder = new ApiType<Part>('RangeBorder', {
  style: layered(
    '1.1',
    oneOf('None', 'Continuous', 'Dash', 'DashDot', 'DashDotDot', 'Dot', 'Double', 'SlantDashDot'),
  ),
  color: layered('1.1', color),
  weight: layered('1.1', oneOf('Hairline', 'Thin', 'Medium', 'Thick')),
});
