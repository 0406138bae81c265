/** SUMIFS and its kin. */
import type { Area } from '../../sheets/address';
import { extreme, sum } from './aggregates';
import { meeting, type Test } from './criteria';
import {
  areaOf,
  height,
  MANY,
  scalar,
  width,
  type Expression,
  type Grid,
  type SheetFunction,
} from './expression';
import { listingOf, usedCells } from './listing';
import { BAD_VALUE, isError, type ErrorValue, type Value } from './values';

export const CONDITIONAL: Record<string, SheetFunction> = {
  COUNTIF: { takes: [2, 2], compile: countIfs },
  COUNTIFS: { takes: [2, MANY], compile: countIfs },
  SUMIF: {
    takes: [2, 3],
    compile: (grid, range, criterion, amounts = range) =>
      scalar((row) => {
        const tested = areaOf(range, row);
        if (isError(tested)) return tested;
        const added = areaOf(amounts, row);
        if (isError(added)) return added;
        // Only the first cell of the amounts matters: their shape is that of the tested range.
        const area = {
          ...added,
          bottom: added.top + height(tested) - 1,
          right: added.left + width(tested) - 1,
        };
        return ofMatches(grid, area, [range, criterion], row, sum);
      }),
  },
  SUMIFS: conditional(sum),
  MINIFS: conditional((values) => extreme(values, Math.min)),
  MAXIFS: conditional((values) => extreme(values, Math.max)),
};

function conditional(operation: (values: Value[]) => Value): SheetFunction {
  return {
    takes: [3, MANY],
    compile: (grid, amounts, ...pairs) =>
      scalar((row) => {
        const area = areaOf(amounts, row);
        return isError(area) ? area : ofMatches(grid, area, pairs, row, operation);
      }),
  };
}

function ofMatches(
  grid: Grid,
  area: Area,
  pairs: Expression[],
  row: number,
  operation: (values: Value[]) => Value,
): Value {
  const conditions = conditionsOf(grid, area, pairs, row);
  if (isError(conditions)) return conditions;
  const { values } = listingOf(grid, area);
  return operation(matches(conditions, usedCells(grid, area)).map((at) => values[at]));
}

function countIfs(grid: Grid, range: Expression, ...rest: Expression[]): Expression {
  const pairs = [range, ...rest];
  return scalar((row) => {
    const area = areaOf(range, row);
    if (isError(area)) return area;
    const conditions = conditionsOf(grid, area, pairs, row);
    if (isError(conditions)) return conditions;
    const used = Math.max(...conditions.map((condition) => condition.used));
    const empty = conditions.every(({ test }) => test(undefined)) ? height(area) * width(area) - used : 0;
    return matches(conditions, used).length + empty;
  });
}

interface Condition {
  values: Value[];
  used: number;
  test: Test;
  /** Where it is known that no other place can pass. */
  places?: number[];
}

/** From ranges and criteria in turn. Each range must have the shape of `like`. */
function conditionsOf(grid: Grid, like: Area, pairs: Expression[], row: number): Condition[] | ErrorValue {
  const conditions: Condition[] = [];
  for (let index = 0; index < pairs.length; index += 2) {
    const [range, criterion] = [pairs[index], pairs[index + 1]];
    if (!range || !criterion) throw new Error('A range lacks its criterion.');
    const area = areaOf(range, row);
    if (isError(area)) return area;
    if (height(area) !== height(like) || width(area) !== width(like)) return BAD_VALUE;
    const test = meeting(criterion.value(row));
    const listing = listingOf(grid, area);
    const places = test.only === undefined ? undefined : listing.placesOf(test.only);
    conditions.push({ values: listing.values, used: usedCells(grid, area), test, places });
  }
  return conditions;
}

/** The places among the first `count` that meet every condition. */
function matches(conditions: Condition[], count: number): number[] {
  let fewest: number[] | undefined;
  for (const { places } of conditions)
    if (places && places.length < (fewest?.length ?? Infinity)) fewest = places;
  const found: number[] = [];
  search: for (let index = 0, end = fewest?.length ?? count; index < end; index++) {
    const at = fewest?.[index] ?? index;
    if (at >= count) break;
    for (const { test, values } of conditions) if (!test(values[at])) continue search;
    found.push(at);
  }
  return found;
}
