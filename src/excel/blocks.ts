/** Reads and writes many ranges in few requests, each within Excel's limit. */
import { CELLS_IN_ONE_STEP } from '../sharing/records';
import type { Area } from '../sheets/address';
import { cellsIn, halvesOf, heightOf, rangeAt } from './areas';
import { codeOf, read, stopIfCancelled, write, type Monitor } from './session';
import { REQUEST_BYTES, sizeOf, type Entry } from './write-cells';

export interface Block extends Area {
  sheetId: string;
}

type Property = 'formulas' | 'values' | 'valueTypes' | 'numberFormat';
export type Loaded<P extends Property> = Record<P, Entry[][]>;

/** Joins blocks that follow each other down a column, as a range costs Excel far more than a cell. */
function runsOf<B extends Block>(blocks: B[]): { whole: Block; parts: B[] }[] {
  const runs: { whole: Block; parts: B[] }[] = [];
  for (const block of blocks) {
    const { sheetId, top, left, bottom, right } = block;
    const last = runs.at(-1);
    const isBelow =
      last?.whole.sheetId === sheetId &&
      last.whole.bottom === top - 1 &&
      last.whole.left === left &&
      last.whole.right === right;
    if (isBelow && cellsIn(last.whole) + cellsIn(block) <= CELLS_IN_ONE_STEP) {
      last.whole.bottom = bottom;
      last.parts.push(block);
    } else runs.push({ whole: { sheetId, top, left, bottom, right }, parts: [block] });
  }
  return runs;
}

function rangeFinder({ workbook }: Excel.RequestContext): (block: Block) => Excel.Range {
  const sheets = new Map<string, Excel.Worksheet>();
  return (block) => {
    const sheet = sheets.get(block.sheetId) ?? workbook.worksheets.getItem(block.sheetId);
    sheets.set(block.sheetId, sheet);
    return rangeAt(sheet, block);
  };
}

function mapLoaded<P extends Property>(properties: P[], make: (property: P) => Entry[][]): Loaded<P> {
  return Object.fromEntries(properties.map((property) => [property, make(property)])) as Loaded<P>;
}

/** One request, unless the answer is more than Excel on the web will send: that is asked for in halves. */
export async function readBlocks<P extends Property>(
  blocks: Block[],
  properties: P[],
  monitor: Monitor,
): Promise<Loaded<P>[]> {
  const [first] = blocks;
  if (!first) return [];
  stopIfCancelled(monitor);
  try {
    return await read(async (context) => {
      const rangeOf = rangeFinder(context);
      const runs = runsOf(blocks).map((run) => ({ ...run, range: rangeOf(run.whole).load(properties) }));
      await context.sync();
      return runs.flatMap(({ whole, parts, range }) =>
        parts.map(({ top, bottom }) =>
          mapLoaded(properties, (property) => range[property].slice(top - whole.top, bottom - whole.top + 1)),
        ),
      );
    }, monitor);
  } catch (error) {
    if (codeOf(error) !== 'ResponsePayloadSizeLimitExceeded' || blocks.length * cellsIn(first) === 1)
      throw error;
  }
  if (blocks.length === 1) return [await readHalves(first, properties, monitor)];
  const middle = blocks.length >> 1;
  return [
    ...(await readBlocks(blocks.slice(0, middle), properties, monitor)),
    ...(await readBlocks(blocks.slice(middle), properties, monitor)),
  ];
}

export async function readBlock<P extends Property>(
  block: Block,
  properties: P[],
  monitor: Monitor,
): Promise<Loaded<P>> {
  return (await readBlocks([block], properties, monitor))[0] as Loaded<P>;
}

/** A single row of long texts can be too much, and is then split between its columns. */
async function readHalves<P extends Property>(
  block: Block,
  properties: P[],
  monitor: Monitor,
): Promise<Loaded<P>> {
  const isOneRow = heightOf(block) === 1;
  const [one, other] = halvesOf(block, isOneRow);
  const first = await readBlock(one, properties, monitor);
  const second = await readBlock(other, properties, monitor);
  return mapLoaded(properties, (property) => {
    const rows = [...first[property], ...second[property]];
    return isOneRow ? [rows.flat()] : rows;
  });
}

export interface Filled extends Block {
  /** As if typed. `null` leaves a cell as it is. */
  entries: (Entry | null)[][];
}

/** What a request spends on naming one range, which each row may need. */
const RANGE_BYTES = 600;

/** Writes the blocks in their order. */
export async function writeBlocks(blocks: Filled[]): Promise<void> {
  const requests: Filled[][] = [];
  let bytes = Infinity;
  for (const block of blocks) {
    const size = block.entries
      .flat()
      .reduce<number>((sum, entry) => sum + sizeOf(entry ?? 0), RANGE_BYTES * heightOf(block));
    if (bytes + size > REQUEST_BYTES) {
      requests.push([]);
      bytes = 0;
    }
    requests.at(-1)?.push(block);
    bytes += size;
  }
  for (const request of requests) await write((context) => writeRuns(context, request));
}

/** An array that is written across filtered rows is reported to land in the wrong cells, so those go row by row. */
async function writeRuns(context: Excel.RequestContext, blocks: Filled[]): Promise<void> {
  const rangeOf = rangeFinder(context);
  const runs = runsOf(blocks).map(({ whole, parts }) => ({
    whole,
    range: rangeOf(whole),
    rows: parts.flatMap(({ entries }) => entries),
  }));
  const tall = runs.filter(({ rows }) => rows.length > 1);
  for (const { range } of tall) range.load('rowHidden');
  if (tall.length > 0) await context.sync();
  for (const { whole, range, rows } of runs) {
    if (rows.length === 1 || range.rowHidden === false) range.formulas = rows;
    else
      rows.forEach(
        (row, down) =>
          (rangeOf({ ...whole, top: whole.top + down, bottom: whole.top + down }).formulas = [row]),
      );
  }
  await context.sync();
}
