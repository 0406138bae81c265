/** Reads every visible sheet, and cuts it into its tables. */
import { attempt, EpqError, quote } from '../model/errors';
import type { Area } from '../sheets/address';
import { checkSize, MOST_CELLS, type Grid } from '../tables/grid';
import { isOwnSheet } from '../tables/layout/own-sheet';
import type { NamedGrid } from '../tables/reading';
import { areaOf, cellsIn, heightOf, loadArea } from './areas';
import { findSchedules } from './find-schedules';
import { crop, keepOutside, keepUsed } from './read-table/blocks';
import { isSame } from './read-table/changes';
import { loadRows } from './read-table/load';
import { withMerges } from './read-table/merges';
import { readScheduleTitle } from './schedule-title';
import { codeOf, partOf, read, stopIfCancelled, type Monitor } from './session';

/** All of them stay in memory, on both threads. */
const MOST_CELLS_IN_ALL = 2 * MOST_CELLS;

/** Where a sheet's cells are, before any is loaded. */
interface SheetOutline {
  id: string;
  name: string;
  /** Of the workbook's visible sheets, which tell those that we wrote. */
  sheetNames: string[];
  used?: Area;
  /** `data` leaves out the total row, which would be taken for a record. */
  tables: { name: string; whole: Area; data: Area }[];
}

export interface SheetReading {
  id: string;
  name: string;
  tables: NamedGrid[];
  /** Reads the same sheet again. `undefined` if nothing has changed. */
  ifChanged(monitor: Monitor): Promise<SheetReading | undefined>;
}

export interface WorkbookReading {
  sheets: SheetReading[];
  /** For each sheet that is too large to be read, why. It stands in the way of no other. */
  skipped: string[];
  /** The sheets that have been added or filled in since, other than our own and those with the `known` ids. */
  findNew(known: string[], monitor: Monitor): Promise<SheetReading[]>;
}

/** The sheets that were written with a list of runs. They hold no input, and there are more of them every week. */
function reportsOf(runs: string): string[] {
  const number = /^Runs( \d+)?$/.exec(runs);
  return number ? ['Summary', 'Weeks', 'Shop floor', 'Workings'].map((name) => name + (number[1] ?? '')) : [];
}

/** With `only`, just the sheets of those names. */
export async function readWorkbook(monitor: Monitor, only?: string[]): Promise<WorkbookReading> {
  const { sheets, refusals } = await readSheets(monitor, ({ name }) => only?.includes(name) ?? true);
  const skipped = [...refusals.values()];
  if (sheets.length === 0)
    throw new EpqError(
      skipped[0] ??
        'The workbook has no visible sheet with anything on it. Enter a table, or unhide its sheet.',
    );

  const passedOver = new Set([...refusals.keys()].map(({ id }) => id));
  async function findNew(known: string[], monitor: Monitor): Promise<SheetReading[]> {
    const found = await readSheets(monitor, ({ id }) => !known.includes(id) && !passedOver.has(id));
    for (const { id, tables } of found.sheets)
      if (tables.some(({ grid }) => isOwnSheet(grid, found.sheetNames))) passedOver.add(id);
    return found.sheets.filter(({ id }) => !passedOver.has(id));
  }
  return { sheets, skipped, findNew };
}

async function readSheets(
  monitor: Monitor,
  isWanted: (outline: SheetOutline) => boolean,
): Promise<{ sheets: SheetReading[]; refusals: Map<SheetOutline, string>; sheetNames: string[] }> {
  stopIfCancelled(monitor);
  const outlines = await read(async (context) => {
    const reports = (await findSchedules(context)).flatMap(reportsOf);
    const sheets = context.workbook.worksheets.load('items/visibility');
    await context.sync();
    const visible = sheets.items.filter(({ visibility }) => visibility === 'Visible');
    const all = await outlinesOf(context, visible);
    return all.filter((outline) => !reports.includes(outline.name) && isWanted(outline));
  }, monitor);

  const refusals = refusalsOf(outlines);
  const wanted = outlines.filter((outline) => outline.used && !refusals.has(outline));
  const total = wanted.reduce((sum, outline) => sum + sizeOf(outline), 0);
  const sheets: SheetReading[] = [];
  let done = 0;
  for (const outline of wanted) {
    const part = partOf(monitor, done / total, (done += sizeOf(outline)) / total);
    const tables = await loadTables(outline, part);
    if (tables.length > 0) sheets.push(readingOf(outline, tables));
  }
  return { sheets, refusals, sheetNames: outlines[0]?.sheetNames ?? [] };
}

const sizeOf = ({ used }: SheetOutline): number => (used ? cellsIn(used) : 0);

function isTooLarge(used: Area): boolean {
  return attempt(() => checkSize(heightOf(used), cellsIn(used))) instanceof EpqError;
}

function tooLarge(name: string, used: Area): string {
  return `The sheet ${quote(name)} was not read: its ${heightOf(used).toLocaleString('en-US')} rows and ${cellsIn(used).toLocaleString('en-US')} cells are too many. If it is needed, select the part that matters, and add the selection.`;
}

/** The largest sheets are the ones to go without. */
function refusalsOf(outlines: SheetOutline[]): Map<SheetOutline, string> {
  const refusals = new Map<SheetOutline, string>();
  let room = MOST_CELLS_IN_ALL;
  for (const outline of [...outlines].sort((one, other) => sizeOf(one) - sizeOf(other))) {
    if (!outline.used) continue;
    if (sizeOf(outline) > room || isTooLarge(outline.used))
      refusals.set(outline, tooLarge(outline.name, outline.used));
    else room -= sizeOf(outline);
  }
  return refusals;
}

function readingOf({ id, name, sheetNames }: SheetOutline, tables: NamedGrid[]): SheetReading {
  const refuseGone = (): never => {
    throw new EpqError(
      `The sheet ${quote(name)} has been emptied or deleted since it was read. Read the workbook again.`,
    );
  };
  return {
    id,
    name,
    tables,
    async ifChanged(monitor) {
      const [found] = await read(
        (context) => outlinesOf(context, [context.workbook.worksheets.getItem(id)]),
        monitor,
      ).catch((error: unknown) => {
        if (codeOf(error) !== 'ItemNotFound') throw error;
        return [];
      });
      // The user's answers go by a table's name, so a renamed sheet keeps the one that it was read under.
      const outline = { ...(found ?? refuseGone()), name, sheetNames };
      if (outline.used && isTooLarge(outline.used)) throw new EpqError(tooLarge(name, outline.used));
      const fresh = await loadTables(outline, monitor);
      if (fresh.length === 0) refuseGone();
      const isUnchanged =
        fresh.length === tables.length && fresh.every(({ grid }, at) => isSame(grid, tables[at]!.grid));
      return isUnchanged ? undefined : readingOf(outline, fresh);
    },
  };
}

async function outlinesOf(context: Excel.RequestContext, sheets: Excel.Worksheet[]): Promise<SheetOutline[]> {
  const asked = sheets.map((sheet) => ({
    sheet: sheet.load('id,name'),
    used: loadArea(sheet.getUsedRangeOrNullObject(true)),
    tables: sheet.tables.load('items/name,items/showTotals'),
  }));
  await context.sync();
  const ranges = asked.map(({ tables }) => tables.items.map((table) => loadArea(table.getRange())));
  await context.sync();
  const sheetNames = sheets.map(({ name }) => name);
  return asked.map(({ sheet: { id, name }, used, tables }, at) => ({
    id,
    name,
    sheetNames,
    used: areaOf(used),
    tables: tables.items.map(({ name, showTotals }, index) => {
      const whole = areaOf(ranges[at]![index]!)!;
      return { name, whole, data: { ...whole, bottom: whole.bottom - Number(showTotals) } };
    }),
  }));
}

/** Each Excel table by itself, and then whatever else the sheet holds. */
async function loadTables(
  { id, name, sheetNames, used, tables }: SheetOutline,
  monitor: Monitor,
): Promise<NamedGrid[]> {
  if (!used) return [];
  const cells = await loadRows(id, used, monitor);
  const sheet: Grid = { ...cells, top: used.top, left: used.left, source: 'sheet', sheet: name };
  // A sheet that we wrote stays whole, so that no part of it is taken for input.
  const isOwn =
    readScheduleTitle(sheet.rows[0]?.[0]) || (tables.length === 1 && isOwnSheet(sheet, sheetNames));
  const parts = isOwn ? [] : tables;
  const found = parts.flatMap((table) => {
    const grid = keepUsed(crop(sheet, table.data));
    // A sheet's name usually says more than "Table1".
    return grid ? [{ name: tables.length === 1 ? name : table.name, grid }] : [];
  });
  const areas = parts.map(({ whole }) => whole);
  const rest = parts.length > 0 ? keepOutside(sheet, areas) : keepUsed(sheet);
  if (!rest) return found;
  const grid = await withMerges(id, rest, monitor);
  return [...found, { name: parts.length > 0 ? `${name} (other cells)` : name, grid }];
}
