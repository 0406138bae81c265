/** The values of ranges that many formulas search, read once and indexed. */
import type { Area } from '../../sheets/address';
import { width, type Grid } from './expression';
import { isError, toNumber, type Value } from './values';

/** Ranges whose top moves down with the formula share nothing, and would otherwise fill the memory. */
const MOST_CELLS_KEPT = 2_000_000;
const NONE: number[] = [];

/** Values that may count as equal have one key. So may a few that do not. */
function keyOf(value: Value): Value {
  if (isError(value)) return value.error;
  if (typeof value !== 'string') return value;
  const number = toNumber(value);
  return isError(number) ? value.toLowerCase() : number;
}

/** A range's values, row by row. Ranges that differ only in their last row share one, which grows as needed. */
export class Listing {
  readonly values: Value[] = [];
  private readonly places = new Map<Value, number[]>();
  private indexed = 0;
  private readonly numbers: number[] = [];
  private sifted = 0;
  private firstFall = Infinity;

  /** In order, the places of the values that may equal this one. */
  placesOf(value: Value): number[] {
    for (; this.indexed < this.values.length; this.indexed++) {
      const key = keyOf(this.values[this.indexed]);
      const places = this.places.get(key);
      if (places) places.push(this.indexed);
      else this.places.set(key, [this.indexed]);
    }
    return this.places.get(keyOf(value)) ?? NONE;
  }

  /** The places of the numbers, unless one among the first `count` values falls by more than rounding. */
  risingNumbers(count: number): number[] | undefined {
    for (; this.sifted < this.values.length; this.sifted++) {
      const value = this.values[this.sifted];
      if (typeof value !== 'number') continue;
      const before = this.values[this.numbers.at(-1) ?? this.sifted] as number;
      if (before - value > 1e-12 * Math.abs(before)) this.firstFall = Math.min(this.firstFall, this.sifted);
      this.numbers.push(this.sifted);
    }
    return count <= this.firstFall ? this.numbers : undefined;
  }
}

const KEPT = new WeakMap<Grid, { listings: Map<number, Listing>; cells: number }>();

/** How many of the area's cells lie above the end of its sheet. The rest are empty. */
export function usedCells(grid: Grid, area: Area): number {
  return Math.max(0, Math.min(area.bottom, grid.lastRow(area.left)) - area.top + 1) * width(area);
}

/** It holds at least the area's `usedCells`, and may go on below the area. */
export function listingOf(grid: Grid, area: Area): Listing {
  let kept = KEPT.get(grid);
  if (!kept || kept.cells > MOST_CELLS_KEPT) KEPT.set(grid, (kept = { listings: new Map(), cells: 0 }));
  const columns = width(area);
  // Exact up to 32 sheets. Later ones are rare enough to be read afresh.
  const key = ((area.left - 1) * 2 ** 20 + area.top - 1) * 2 ** 14 + columns - 1;
  let listing = kept.listings.get(key);
  if (!listing) {
    listing = new Listing();
    if (Number.isSafeInteger(key)) kept.listings.set(key, listing);
  }
  const { values } = listing;
  for (let at = values.length, count = usedCells(grid, area); at < count; at++, kept.cells++)
    values[at] = grid.valueAt(area.top + Math.floor(at / columns), area.left + (at % columns));
  return listing;
}
