/** The tables in files and in cells, under names that tell them apart. */
import { EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import type { NamedGrid } from '../../tables/reading';
import { fetched } from '../fetched';
import type { TableInput } from './protocol';

const ROWS_LOOKED_AT = 500;

export type InputTable = NamedGrid & { input: string };

export async function tablesIn(input: TableInput): Promise<NamedGrid[]> {
  if ('tables' in input) return input.tables;
  const { checkFileSize, readAllTables } = await fetched(
    import(/* webpackChunkName: "read-file" */ '../../files/read/read-file'),
  );
  try {
    checkFileSize(input.file.size);
    return await readAllTables(new Uint8Array(await input.file.arrayBuffer()), input.name);
  } catch (error) {
    if (!(error instanceof EpqError) || error.message.includes(input.name)) throw error;
    throw new EpqError(`${input.name}: ${error.message}`);
  }
}

/** The first table of a name keeps it, and a later one gets a number. */
export function namedApart(byInput: Map<string, NamedGrid[]>): InputTable[] {
  const taken = new Set<string>();
  return [...byInput].flatMap(([input, tables]) =>
    tables.map((table) => {
      let { name } = table;
      for (let number = 2; taken.has(nameKey(name)); number++) name = `${table.name} (${number})`;
      taken.add(nameKey(name));
      return { ...table, name, input };
    }),
  );
}

/** Its first rows, which are enough to tell what it is. */
export function topOf(table: NamedGrid): NamedGrid {
  const { rows, merges } = table.grid;
  const within = merges?.filter(({ bottom }) => bottom < ROWS_LOOKED_AT);
  return { ...table, grid: { ...table.grid, rows: rows.slice(0, ROWS_LOOKED_AT), merges: within } };
}
