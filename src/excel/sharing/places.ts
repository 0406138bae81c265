/** Cells and defined names behind one interface. */
import type { Cells, DefinedName, Place, Sheet, Value } from '../../sharing/changes';
import { besides, type Content, type Entry } from '../../sharing/restoring';
import { heightOf, widthOf } from '../areas';
import { readBlocks, writeBlocks, type Block } from '../blocks';
import { codeOf, read, write, type Monitor } from '../session';

export function blockOf({ sheet, area }: Cells): Block {
  return { sheetId: sheet.id, ...area };
}

export function isCells(place: Place): place is Cells {
  return 'area' in place;
}

export function namesOf(
  { workbook }: Excel.RequestContext,
  sheet: Sheet | undefined,
): Excel.NamedItemCollection {
  return sheet ? workbook.worksheets.getItem(sheet.id).names : workbook.names;
}

/** Hidden ones too. */
export async function readSheets(monitor: Monitor): Promise<Sheet[]> {
  const ids = await read(async (context) => {
    const worksheets = context.workbook.worksheets.load('items/id');
    await context.sync();
    return worksheets.items.map(({ id }) => id);
  }, monitor);
  return describeSheets(ids, monitor);
}

/** Leaves out chart sheets and macro sheets, which show only by refusing a request. */
async function describeSheets(ids: string[], monitor: Monitor): Promise<Sheet[]> {
  try {
    return await read(async (context) => {
      const worksheets = ids.map((id) =>
        context.workbook.worksheets.getItem(id).load('id,name,protection/protected'),
      );
      for (const worksheet of worksheets) worksheet.getRange('A1').load('address');
      await context.sync();
      return worksheets.map(({ id, name, protection }) => ({
        id,
        name,
        isProtected: protection.protected,
      }));
    }, monitor);
  } catch (error) {
    if (codeOf(error) !== 'UnsupportedSheet') throw error;
  }
  return ids.length === 1 ? [] : (await Promise.all(ids.map((id) => describeSheets([id], monitor)))).flat();
}

export async function readPlaces(places: Place[], monitor: Monitor): Promise<Map<Place, Content>> {
  const contents = new Map<Place, Content>();
  const cells = places.filter(isCells);
  const loaded = await readBlocks(cells.map(blockOf), ['formulas', 'values', 'numberFormat'], monitor);
  loaded.forEach(({ formulas, values, numberFormat }, index) =>
    contents.set(cells[index] as Cells, {
      formulas,
      value: values[0]?.[0],
      isTextFormat: numberFormat[0]?.[0] === '@',
    }),
  );

  const names = places.filter((place): place is DefinedName => !isCells(place));
  if (names.length === 0) return contents;
  return read(async (context) => {
    const items = names.map((place) => ({
      place,
      item: namesOf(context, place.sheet).getItemOrNullObject(place.name).load('formula'),
    }));
    await context.sync();
    for (const { place, item } of items)
      contents.set(place, { formulas: item.isNullObject ? [] : [[item.formula]] });
    return contents;
  }, monitor);
}

export interface Step {
  place: Place;
  /** As if typed. `null` leaves a cell as it is. */
  entries: (Value | null)[][];
}

/** The formula goes first: if Excel refuses it, the frozen values are all still there. */
export function restoringSteps(
  { place, original }: Pick<Entry, 'place' | 'original'>,
  clear: Cells[],
): Step[] {
  const blank = ({ area }: Cells): string[][] =>
    Array.from({ length: heightOf(area) }, () => Array<string>(widthOf(area)).fill(''));
  return [
    { place, entries: [[original]] },
    ...clear.map((part) => ({ place: part, entries: besides(place, part, blank(part)) })),
  ];
}

/** The codes by which Excel refuses one entry, rather than all work. */
const REFUSALS = [
  'InvalidArgument',
  'InvalidOperation',
  'UnsupportedOperation',
  'FormulaLengthExceedsLimit',
  'FilteredRangeConflict',
];

/** Takes each job's steps in order, and returns the jobs that Excel refused. A step may be taken twice. */
export async function writePlaces<Job extends { steps: Step[] }>(jobs: Job[]): Promise<Job[]> {
  const steps = jobs.flatMap((job) => job.steps);
  try {
    await writeBlocks(
      steps.flatMap(({ place, entries }) => (isCells(place) ? [{ ...blockOf(place), entries }] : [])),
    );
    await writeNames(steps);
    return [];
  } catch (error) {
    if (!REFUSALS.includes(codeOf(error) ?? '')) throw error;
  }
  if (jobs.length === 1) return jobs;
  const middle = jobs.length >> 1;
  return [...(await writePlaces(jobs.slice(0, middle))), ...(await writePlaces(jobs.slice(middle)))];
}

/** A name keeps its identity: deleting and adding it again is reported to break the formulas that use it. */
async function writeNames(steps: Step[]): Promise<void> {
  if (steps.every(({ place }) => isCells(place))) return;
  await write(async (context) => {
    for (const { place, entries } of steps) {
      if (!isCells(place)) namesOf(context, place.sheet).getItem(place.name).formula = entries[0]?.[0];
    }
    await context.sync();
  });
}
