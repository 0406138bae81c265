import type { Area } from '../../sheets/address';
import { countWhile } from './aggregates';
import { sameAs } from './criteria';
import {
  areaOf,
  columnOnSheet,
  constant,
  height,
  reference,
  scalar,
  sheetOf,
  width,
  type Expression,
  type Grid,
  type SheetFunction,
} from './expression';
import { listingOf, usedCells, type Listing } from './listing';
import { BAD_REFERENCE, BAD_VALUE, isError, NOT_AVAILABLE, toNumber, type Value } from './values';

export const LOOKUP: Record<string, SheetFunction> = {
  INDEX: {
    takes: [2, 3],
    compile: (grid, range, first, second?) =>
      reference(grid, (row) => {
        const area = areaOf(range, row);
        if (isError(area)) return area;
        const firstPosition = toNumber(first.value(row));
        if (isError(firstPosition)) return firstPosition;
        const secondPosition = toNumber(second?.value(row));
        if (isError(secondPosition)) return secondPosition;
        if (!second && height(area) > 1 && width(area) > 1) return BAD_REFERENCE;
        // A lone position counts along a single row. A position of 0 keeps the whole row or column.
        const alongRow = !second && height(area) === 1;
        const down = alongRow ? 0 : Math.trunc(firstPosition);
        const across = Math.trunc(alongRow ? firstPosition : secondPosition);
        if (down < 0 || across < 0) return BAD_VALUE;
        if (down > height(area) || across > width(area)) return BAD_REFERENCE;
        return {
          top: down ? area.top + down - 1 : area.top,
          bottom: down ? area.top + down - 1 : area.bottom,
          left: across ? area.left + across - 1 : area.left,
          right: across ? area.left + across - 1 : area.right,
        };
      }),
  },
  MATCH: {
    takes: [2, 3],
    compile: (grid, sought, range, kind = constant(1)) =>
      scalar((row) => {
        const wanted = sought.value(row);
        if (isError(wanted)) return wanted;
        const area = areaOf(range, row);
        if (isError(area)) return area;
        if (wanted === undefined || (height(area) > 1 && width(area) > 1)) return NOT_AVAILABLE;
        const [listing, count] = [listingOf(grid, area), usedCells(grid, area)];
        if (toNumber(kind.value(row)) !== 0) return lastUpTo(listing, count, wanted, kind.value(row));
        const same = sameAs(wanted);
        const { values } = listing;
        const at =
          same.only === undefined
            ? values.findIndex(same)
            : (listing.placesOf(wanted).find((place) => same(values[place])) ?? -1);
        return at >= 0 && at < count ? at + 1 : NOT_AVAILABLE;
      }),
  },
  ROW: {
    takes: [0, 1],
    compile: (_grid, range?) => (range ? measure(range, ({ top }) => top) : scalar((row) => row)),
  },
  COLUMN: {
    takes: [0, 1],
    compile: (grid, range?) =>
      range
        ? measure(range, ({ left }) => columnOnSheet(left))
        : scalar(() => columnOnSheet(grid.ownColumn())),
  },
  ROWS: { takes: [1, 1], compile: (_grid, range) => measure(range, height) },
  COLUMNS: { takes: [1, 1], compile: (_grid, range) => measure(range, width) },
};

function measure(range: Expression, of: (area: Area) => number): Expression {
  return scalar((row) => {
    const area = areaOf(range, row);
    return isError(area) ? area : of(area);
  });
}

/** The colon between two references, as in `A1:INDEX(A:A,5)`. */
export function span(grid: Grid, from: Expression, to: Expression): Expression {
  return reference(grid, (row) => {
    const first = areaOf(from, row);
    if (isError(first)) return first;
    const last = areaOf(to, row);
    if (isError(last)) return last;
    if (sheetOf(first.left) !== sheetOf(last.left)) return BAD_VALUE;
    return {
      top: Math.min(first.top, last.top),
      left: Math.min(first.left, last.left),
      bottom: Math.max(first.bottom, last.bottom),
      right: Math.max(first.right, last.right),
    };
  });
}

/** The place of the last number that is not above the one wanted. Text and empty cells are passed over. */
function lastUpTo(listing: Listing, count: number, wanted: Value, kind: Value): Value {
  const places = listing.risingNumbers(count);
  if (kind !== 1 || !places || typeof wanted !== 'number')
    throw new Error('MATCH is supported for exact matches only, and among rising numbers.');
  const passed = countWhile(
    places.length,
    (at) => places[at]! < count && (listing.values[places[at]!] as number) <= wanted,
  );
  return passed ? places[passed - 1]! + 1 : NOT_AVAILABLE;
}
