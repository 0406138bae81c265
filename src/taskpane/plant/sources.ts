/** Where tables come from: the workbook's sheets, a selection, or files. */
import { findSchedules } from '../../excel/find-schedules';
import { readSelectedTable, type SelectionReading } from '../../excel/read-table';
import { readWorkbook, type SheetReading } from '../../excel/read-workbook';
import { read, type Monitor } from '../../excel/session';
import type { TableInput, LineChoices } from '../planner/protocol';
import type { Answers } from './answers';

export interface TableSource {
  input: TableInput;
  /** For a message: a range's address, or the name of a sheet or a file. */
  place: string;
  /** Reads cells of the workbook again. `undefined` if nothing has changed. */
  ifChanged?(monitor: Monitor): Promise<TableSource | undefined>;
}

export interface TableSources {
  sources: TableSource[];
  /** What could not be read, and why. */
  skipped?: string[];
  /** For a whole workbook: the sheets that are not among the inputs with these ids. */
  findNew?(known: string[], monitor: Monitor): Promise<TableSource[]>;
  /** The sample comes with its own settings, and no answer is remembered for it. */
  sample?: { answers: Answers; choices: Partial<LineChoices> };
}

function sheetSource({ id, name, tables, ifChanged }: SheetReading): TableSource {
  return {
    input: { id, tables: tables.map((table) => ({ ...table, file: 'this workbook' })) },
    place: `The sheet "${name}"`,
    ifChanged: (monitor) => ifChanged(monitor).then((fresh) => fresh && sheetSource(fresh)),
  };
}

/** The user's answers go by a table's name, so it keeps its first one. */
function selectionSource(
  { grid, address, ifChanged }: SelectionReading,
  { id, name } = { id: address, name: grid.sheet ?? address },
): TableSource {
  return {
    input: { id, tables: [{ name, grid }] },
    place: address,
    ifChanged: (monitor) => ifChanged(monitor).then((fresh) => fresh && selectionSource(fresh, { id, name })),
  };
}

export async function fromWorkbook(monitor: Monitor): Promise<TableSources> {
  const { sheets, skipped, findNew } = await readWorkbook(monitor);
  return {
    sources: sheets.map(sheetSource),
    skipped,
    findNew: async (known, monitor) => (await findNew(known, monitor)).map(sheetSource),
  };
}

/** The schedule that was written last, since new sheets are added at the end. */
export async function fromLastSchedule(monitor: Monitor): Promise<TableSources> {
  const { sheets } = await readWorkbook(monitor, (await read(findSchedules, monitor)).slice(-1));
  return { sources: sheets.map(sheetSource) };
}

export async function fromSelection(monitor: Monitor): Promise<TableSources> {
  return { sources: [selectionSource(await readSelectedTable(monitor))] };
}

/** Takes the place of an input, and so closes it. */
export function closed(id: string): TableSource {
  return { input: { id, tables: [] }, place: id };
}

export function fromFiles(files: File[]): TableSources {
  return {
    sources: files.map((file) => ({ input: { id: file.name, name: file.name, file }, place: file.name })),
  };
}
