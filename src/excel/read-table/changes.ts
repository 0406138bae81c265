/** Compares two readings of one place. */
import type { Grid } from '../../tables/grid';

const equal = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

const isSameRow = (row: unknown[], other: unknown[]): boolean =>
  row.length === other.length && row.every((cell, at) => equal(cell, other[at]));

export function isSame({ rows, ...rest }: Grid, { rows: otherRows, ...otherRest }: Grid): boolean {
  return (
    equal(rest, otherRest) &&
    rows.length === otherRows.length &&
    rows.every((row, at) => isSameRow(row, otherRows[at]!))
  );
}

/** An inserted row or column pushes the last one out of a fixed range, which then ends with an earlier one. */
export function isPushedOut(before: Grid, now: Grid): boolean {
  const losesLast = (old: unknown[], fresh: unknown[]): boolean =>
    !fresh.some((each) => equal(each, old.at(-1))) && old.some((each) => equal(each, fresh.at(-1)));
  const columnsOf = ({ rows }: Grid): unknown[] =>
    (rows[0] ?? []).map((_, at) => rows.slice(0, 5).map((row) => row[at]));
  const [bottom, right] = [
    ({ top, rows }: Grid): number => top + rows.length,
    ({ left, rows }: Grid): number => left + (rows[0]?.length ?? 0),
  ];
  return (
    (bottom(now) === bottom(before) && losesLast(before.rows, now.rows)) ||
    (right(now) === right(before) && losesLast(columnsOf(before), columnsOf(now)))
  );
}
