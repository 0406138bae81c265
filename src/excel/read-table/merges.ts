import type { Area } from '../../sheets/address';
import type { Grid, Merge } from '../../tables/grid';
import { areaOf, heightOf, rangeAt } from '../areas';
import { type Monitor, read, stopIfCancelled } from '../session';
import { extentOf } from './blocks';

/** Excel gives at most 512 ranges at once, so this also bounds their number. */
const MOST_REQUESTS = 100;
const UNKNOWN =
  'Excel did not say which cells are merged, so a merged cell may count for its first row and column only. If the table has any, unmerge them.';

export async function withMerges(sheetId: string, grid: Grid, monitor: Monitor): Promise<Grid> {
  const merged = await loadMerges(sheetId, extentOf(grid), monitor);
  const remarks = [...(grid.remarks ?? []), ...(merged.remarks ?? [])];
  return { ...grid, ...merged, ...(remarks.length > 0 && { remarks }) };
}

/** The merged cells of a grid that covers `area`. An Excel that is too old to tell gives none. */
async function loadMerges(
  sheetId: string,
  area: Area,
  monitor: Monitor,
): Promise<Pick<Grid, 'merges' | 'remarks'>> {
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.13')) return {};
  const byFirstCell = new Map<string, Merge>();
  let { top } = area;
  let height = heightOf(area);
  for (let request = 0; top <= area.bottom && height > 0 && request < MOST_REQUESTS; request++) {
    stopIfCancelled(monitor);
    const part = { ...area, top, bottom: Math.min(area.bottom, top + height - 1) };
    const found = await read((context) => mergedIn(context, sheetId, part), monitor).catch(() => undefined);
    if (!found) {
      height = Math.floor(height / 2);
      continue;
    }
    // Excel is reported to give only the ranges that start in the part, and may cut them off at its edge.
    const own = found.filter((merged) => merged.top >= part.top && merged.left >= part.left);
    for (const merged of own) byFirstCell.set(`${merged.top} ${merged.left}`, placeIn(area, merged));
    const atEdge = own.filter(
      ({ top, bottom }) => top > part.top && bottom === part.bottom && bottom < area.bottom,
    );
    top = Math.min(part.bottom + 1, ...atEdge.map((merged) => merged.top));
  }
  stopIfCancelled(monitor);
  const merges = [...byFirstCell.values()].filter(
    ({ top, left, bottom, right }) => bottom > top || right > left,
  );
  return { ...(merges.length > 0 && { merges }), ...(top <= area.bottom && { remarks: [UNKNOWN] }) };
}

async function mergedIn(context: Excel.RequestContext, sheetId: string, part: Area): Promise<Area[]> {
  const merged = rangeAt(context.workbook.worksheets.getItem(sheetId), part).getMergedAreasOrNullObject();
  merged.load('areaCount');
  await context.sync();
  if (merged.isNullObject) return [];
  // The address of them all is reported to name only the first cell of each.
  const areas = merged.areas.load('items/rowIndex,items/columnIndex,items/rowCount,items/columnCount');
  await context.sync();
  return areas.items.flatMap((range) => areaOf(range) ?? []);
}

function placeIn(area: Area, merged: Area): Merge {
  return {
    top: merged.top - area.top,
    left: merged.left - area.left,
    bottom: Math.min(merged.bottom, area.bottom) - area.top,
    right: Math.min(merged.right, area.right) - area.left,
  };
}
