import { fromCol, isRange, toCol, tokenize } from '@borgar/fx';
import { invalid, unsupported } from '../errors';
import { type Area, COLUMNS, ROWS, cellCount, formatArea, height, intersection, width } from './area';
import { cellAt, putCell } from './cells';
import { setFormat } from './formats';
import type { Place, Sheet } from './state';

type Shifted = (down: number, across: number) => string;

/** Repeats the source over the destination, with its formats. Conditional formats and validation stay behind. */
export function fillCopy({ sheet, area: source }: Place, destination: Area): void {
  const isVertical = source.left === destination.left && source.right === destination.right;
  const isHorizontal = source.top === destination.top && source.bottom === destination.bottom;
  const sides = ['top', 'left', 'bottom', 'right'] as const;
  const extended = sides.filter((side) => source[side] !== destination[side]);
  const common = intersection(source, destination);
  if (!common || cellCount(common) < cellCount(source) || extended.length !== 1) {
    invalid(`${formatArea(destination)} does not extend ${formatArea(source)} in one direction.`);
  }

  for (let row = source.top; row <= source.bottom; row++) {
    const rows = isHorizontal ? [row] : repeats(row, height(source), destination.top, destination.bottom);
    for (let column = source.left; column <= source.right; column++) {
      const columns = isVertical
        ? [column]
        : repeats(column, width(source), destination.left, destination.right);
      copyCell(sheet, row, column, rows, columns);
    }
  }
  copyFormats(sheet, source, destination, isVertical);
}

/** Every position from `first` to `last` that is a whole number of steps from `start`. */
function repeats(start: number, step: number, first: number, last: number): number[] {
  const positions = [];
  for (let at = first + ((start - first) % step); at <= last; at += step) positions.push(at);
  return positions;
}

function copyCell(sheet: Sheet, row: number, column: number, rows: number[], columns: number[]): void {
  const cell = cellAt(sheet, row, column);
  const shifted = cell?.formula === undefined ? undefined : shifter(cell.formula);
  for (const toRow of rows) {
    for (const toColumn of columns) {
      if (toRow === row && toColumn === column) continue;
      const copy = shifted
        ? { value: 0, formula: shifted(toRow - row, toColumn - column) }
        : cell && { ...cell };
      putCell(sheet, toRow, toColumn, copy);
    }
  }
}

/** Takes the formula apart once, because doing so for each of a million copies is slow. */
function shifter(formula: string): Shifted {
  const parts: (string | Shifted)[] = [];
  for (const token of tokenize(formula)) {
    const part = isRange(token) ? referenceShifter(token.value) : token.value;
    if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts.push(`${parts.pop()}${part}`);
    else parts.push(part);
  }
  return (down, across) =>
    parts.map((part) => (typeof part === 'string' ? part : part(down, across))).join('');
}

function referenceShifter(reference: string): Shifted {
  const prefix = reference.slice(0, reference.lastIndexOf('!') + 1);
  const coordinates = [...reference.slice(prefix.length).matchAll(/([.:]*)(\$?)([A-Z]+|\d+)/gi)].map(
    ([, joint, anchor, name = '']) => {
      const isRow = /\d/.test(name);
      return {
        lead: `${joint}${anchor}`,
        isFixed: anchor === '$',
        isRow,
        at: isRow ? +name : fromCol(name) + 1,
      };
    },
  );
  return (down, across) => {
    let text = prefix;
    for (const { lead, isFixed, isRow, at } of coordinates) {
      const moved = isFixed ? at : at + (isRow ? down : across);
      if (moved < 1 || moved > (isRow ? ROWS : COLUMNS)) return `${prefix}#REF!`;
      text += lead + (isRow ? moved : toCol(moved - 1));
    }
    return text;
  };
}

function copyFormats(sheet: Sheet, source: Area, destination: Area, isVertical: boolean): void {
  const [first, last] = isVertical ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const step = source[last] - source[first] + 1;
  const copies = sheet.formats.flatMap(({ area, property, value }) => {
    const part = intersection(area, source);
    if (!part) return [];
    if (part[last] - part[first] + 1 < step) unsupported('fill from cells whose formats alternate');
    return { property, value, area: { ...part, [first]: destination[first], [last]: destination[last] } };
  });
  // As in Excel, the filled cells lose the formats that they had.
  sheet.formats = sheet.formats.flatMap((layer) =>
    outside(layer.area, destination).map((area) => ({ ...layer, area })),
  );
  for (const { area, property, value } of copies) setFormat({ sheet, area }, property, value);
}

/** What is left of an area when a hole is cut into it. */
function outside(area: Area, hole: Area): Area[] {
  const cut = intersection(area, hole);
  if (!cut) return [area];
  return [
    { ...area, bottom: cut.top - 1 },
    { ...area, top: cut.bottom + 1 },
    { ...cut, left: area.left, right: cut.left - 1 },
    { ...cut, left: cut.right + 1, right: area.right },
  ].filter((part) => height(part) > 0 && width(part) > 0);
}
