/** A plant's tables, from the files that the command names. */
import { basename, resolve } from 'node:path';
import { readAllTables } from '../files/read/read-file';
import { EpqError } from '../model/errors';
import { nameKey } from '../model/names';
import { plantAssumptions, tableList } from '../planning/reading';
import { changeoverScore } from '../tables/changeovers/changeovers';
import type { Grid } from '../tables/grid';
import { holidayScore, readDate } from '../tables/holidays';
import type { ItemTable } from '../tables/items';
import { readPlant } from '../tables/read-plant';
import type { NamedGrid, Reading, PlantSettings, RoleName } from '../tables/reading';
import { newestSchedule } from '../tables/records/previous';
import type { Purpose } from '../tables/settings';
import { readWeek } from '../plant/working-week';
import type { Given } from './command';
import { correctionFlags, namesTables } from './corrections';
import { Refusal } from './output';
import { bytesOf, pairsOf, readGrid, readTable, settingsOf, withFlags } from './table';

class Tables {
  private readonly found: { path: string; table: NamedGrid }[] = [];

  /** Each under its own name, or where two share that, with its file's too. */
  get all(): NamedGrid[] {
    const { found } = this;
    return found.map(({ path, table }) => {
      if (!found.some((other) => other.table !== table && nameKey(other.table.name) === nameKey(table.name)))
        return table;
      return { ...table, name: table.grid.sheet === undefined ? path : `${path}: ${table.name}` };
    });
  }

  async addFile(path: string): Promise<void> {
    if (this.of(path).length > 0) throw new EpqError(`"${path}" is given twice. Give it once.`);
    const bytes = bytesOf(path);
    try {
      for (const table of await readAllTables(bytes, basename(path))) this.found.push({ path, table });
    } catch (error) {
      const isOneOfMany = error instanceof EpqError && this.found.length > 0;
      throw isOneOfMany ? new EpqError(`"${path}": ${error.message}`) : error;
    }
  }

  /** A table that is there already only gets the role. */
  addAs(role: RoleName, path: string, grid: Grid): void {
    const known = this.of(path).find((table) => table.grid.sheet === grid.sheet);
    const file = grid.sheet === undefined ? undefined : basename(path);
    if (known) known.role = role;
    else this.found.push({ path, table: { name: grid.sheet ?? basename(path), grid, file, role } });
  }

  hasSheet(path: string, sheet: string): boolean {
    return this.of(path).some(({ grid }) => nameKey(grid.sheet ?? '') === nameKey(sheet));
  }

  private of(path: string): NamedGrid[] {
    return this.found.flatMap((each) => (resolve(each.path) === resolve(path) ? each.table : []));
  }
}

/** With any questions that are left. */
export async function readFiles(given: Given, purpose: Purpose): Promise<Reading> {
  const { operands, flags, lists } = given;
  if (flags.holidays !== undefined && flags.start === undefined)
    throw new EpqError('Holidays, a working week and a start of the day need a start date. Give one.');
  const settings: PlantSettings = {
    ...settingsOf(given, purpose),
    tables: pairsOf(given, 'table', 'Sheet2=orders'),
    start: flags.start === undefined ? undefined : readDate(flags.start, 'The start'),
    week: flags.week === undefined ? undefined : readWeek(flags.week),
  };

  const tables = new Tables();
  for (const path of operands) await tables.addFile(path);
  const { sheet, holidays } = flags;
  if (sheet !== undefined) {
    const path = operands.find((each) => tables.hasSheet(each, sheet)) ?? given.operand;
    tables.addAs('items', path, await readGrid(path, sheet));
  }
  if (holidays !== undefined)
    tables.addAs('holidays', holidays, await readGrid(holidays, undefined, holidayScore));
  // Only a workbook of several sheets needs the items, to tell which sheet has their changeovers.
  let scoreOf: ((grid: Grid) => number) | undefined;
  const score = (grid: Grid): number =>
    (scoreOf ??= changeoverScore(
      readPlant(tables.all, {
        ...settings,
        columns: settings.columns?.filter(([text]) => !text.includes('!')),
      }).table,
    ))(grid);
  for (const path of lists.changeovers ?? [])
    tables.addAs('changeovers', path, await readGrid(path, flags['changeovers-sheet'], score));

  const previous = flags.previous === undefined ? [] : [await previousIn(flags.previous)];
  const { all } = tables;
  return readPlant([...all, ...previous], { ...settings, ...(await correctionFlags(given, all)) });
}

async function previousIn(path: string): Promise<NamedGrid> {
  const bytes = bytesOf(path);
  const tables = await readAllTables(bytes, basename(path)).catch((error: unknown) => {
    throw error instanceof EpqError ? new EpqError(`--previous "${path}": ${error.message}`) : error;
  });
  const table = tables.length === 1 ? tables[0] : newestSchedule(tables);
  if (!table)
    throw new EpqError(
      `"${path}" has no sheet with a schedule’s runs. Give --previous the workbook that has them.`,
    );
  return { ...table, role: 'previous' };
}

function withoutQuestions(plant: Reading): Reading {
  if (plant.questions.length > 0)
    throw new Refusal([...plant.questions, ...plantAssumptions(plant)].map(withFlags));
  return plant;
}

/** Refuses a plant that has questions. */
export async function readPlantFiles(given: Given): Promise<Reading> {
  return withoutQuestions(await readFiles(given, 'schedule'));
}

export interface Items {
  table: ItemTable;
  /** If several tables were joined. */
  plant?: Reading;
}

/** For a plan or a wheel. One file's item table is read alone if it needs no other sheet. */
export async function readItems(given: Given, purpose: Purpose): Promise<Items> {
  const joined = (plant: Reading): Items => {
    const { table, remarks, tables } = withoutQuestions(plant);
    return { table: { ...table, remarks: [...remarks, ...tableList(tables)] }, plant };
  };
  if (given.operands.length > 1 || namesTables(given)) return joined(await readFiles(given, purpose));
  try {
    return { table: await readTable(given, purpose) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const plant = await readFiles(given, purpose).catch(() => undefined);
    const used =
      plant?.tables.filter(({ role, isSetAside }) => role && !isSetAside && role !== 'changeovers') ?? [];
    if (!plant || (used.length < 2 && plant.questions.length > 0)) throw error;
    return joined(plant);
  }
}
