import { type Area, COLUMNS, ROWS, areaAt, intersection, union } from './area';
import { cellAt } from './cells';
import type { Place } from './state';

/** The smallest area around the cells that have a value or a formula. */
export function usedArea({ sheet, area }: Place): Area | undefined {
  let used: Area | undefined;
  for (let row = area.top; row <= Math.min(area.bottom, sheet.cells.length); row++) {
    const last = Math.min(area.right, sheet.cells[row - 1]?.length ?? 0);
    for (let column = area.left; column <= last; column++) {
      if (cellAt(sheet, row, column)) used = union(used ?? areaAt(row, column), areaAt(row, column));
    }
  }
  return used;
}

/** Grows from the first cell until only empty cells touch it, at its corners too. */
export function surroundingRegion({ sheet, area }: Place): Area {
  const whole = areaAt(1, 1, ROWS, COLUMNS);
  const usedIn = (part: Area) => {
    const onSheet = intersection(part, whole);
    return (onSheet && usedArea({ sheet, area: onSheet })) ?? [];
  };
  let region = areaAt(area.top, area.left);
  for (;;) {
    const rim = {
      top: region.top - 1,
      left: region.left - 1,
      bottom: region.bottom + 1,
      right: region.right + 1,
    };
    // The long sides are looked at last, or a tall table would take the square of its height.
    let found = [
      { ...rim, bottom: rim.top },
      { ...rim, top: rim.bottom },
    ].flatMap(usedIn);
    if (found.length === 0)
      found = [
        { ...rim, right: rim.left },
        { ...rim, left: rim.right },
      ].flatMap(usedIn);
    if (found.length === 0) return region;
    region = found.reduce(union, region);
  }
}
