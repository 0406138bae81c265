import { fail } from '../errors';
import { type Area, areaAt, intersection, parseArea } from '../workbook/area';
import type { Place } from '../workbook/state';
import { type ApiObject, ApiType, child, readable } from './define';
import { Range } from './range';
import { validationsIn } from './validation';

const MOST_MERGED_AREAS = 512;

/** As reported: only those whose first cell is in the range. The documentation names no code for the failure. */
export function mergedAreas({ sheet, area }: Place): ApiObject | null {
  const found = sheet.merges.map(parseArea).filter(({ top, left }) => intersection(area, areaAt(top, left)));
  if (found.length > MOST_MERGED_AREAS) fail('GeneralException', 'The range has too many merged areas.');
  return RangeAreas.orNull(found.length > 0 ? found.map((merged) => ({ sheet, area: merged })) : undefined);
}

/** Rules that follow each other down the same columns come as one area: an area need not have one rule. */
export function validatedAreas({ sheet, area }: Place): ApiObject | null {
  const areas: Area[] = [];
  for (const { part } of validationsIn({ sheet, area })) {
    const last = areas.at(-1);
    if (last?.left === part.left && last.right === part.right && last.bottom + 1 === part.top)
      last.bottom = part.bottom;
    else areas.push(part);
  }
  return RangeAreas.orNull(areas.length > 0 ? areas.map((each) => ({ sheet, area: each })) : undefined);
}

export const RangeAreas: ApiType<Place[]> = new ApiType<Place[]>('RangeAreas', {
  areaCount: readable('1.9', (places) => places.length),
  areas: child('1.9', (places) => RangeCollection.of(places)),
});

const RangeCollection: ApiType<Place[]> = new ApiType<Place[]>(
  'RangeCollection',
  {},
  { items: (places) => places.map((place) => Range.of(place)) },
);
