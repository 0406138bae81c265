/** What the tables seem to be, before the user has said anything. */
import { attempt, EpqError } from '../../model/errors';
import { readPlant } from '../../tables/join/read-plant';
import type { RoleName } from '../../tables/plant';
import { headingsOf } from '../item-table/answers';
import type { InputTable } from './inputs';
import type { Opened } from './protocol';

/** Enough to tell a role by. All rows are read for the review, which follows at once. */
const ROWS_LOOKED_AT = 500;
const CALL_FOR_A_SCHEDULE: (RoleName | undefined)[] = ['forecast', 'orders', 'downtime', 'firm'];

function rolesOf(tables: InputTable[]): (RoleName | undefined)[] {
  if (tables.length === 1) return ['items'];
  // Dated tables need a start, and any will do to tell their roles.
  const plant = attempt(() => readPlant(tables.map(topOf), { start: 0 }));
  return plant instanceof EpqError ? [] : plant.tables.map(({ role }) => role);
}

function topOf(table: InputTable): InputTable {
  const { rows, merges } = table.grid;
  const within = merges?.filter(({ bottom }) => bottom < ROWS_LOOKED_AT);
  return { ...table, grid: { ...table.grid, rows: rows.slice(0, ROWS_LOOKED_AT), merges: within } };
}

export function firstLook(tables: InputTable[]): Opened {
  const roles = rolesOf(tables);
  const headings = tables.map(({ grid }) => headingsOf(grid));
  return {
    tables: tables.map((table, at) => ({
      name: table.name,
      input: table.input,
      role: roles[at],
      rows: table.grid.rows.length - 1,
    })),
    headings: {
      key: headings[Math.max(0, roles.indexOf('items'))]?.key ?? '',
      present: headings.flatMap(({ present }) => present),
    },
    purpose: roles.some((role) => CALL_FOR_A_SCHEDULE.includes(role)) ? 'schedule' : 'plan',
  };
}
