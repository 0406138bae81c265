/** What the tables seem to be, before the user has said anything. */
import { attempt, EpqError } from '../../model/errors';
import { textOf } from '../../tables/grid';
import { readPlant } from '../../tables/read-plant';
import { findLayout, ROWS_SEARCHED } from '../../tables/layout/layout';
import { isOwnSheet } from '../../tables/layout/own-sheet';
import type { NamedGrid, RoleName } from '../../tables/reading';
import { isPreviousSchedule } from '../../tables/records/previous';
import { IGNORE } from '../../tables/settings';
import { leftOverTemplates } from '../../tables/template';
import { headingsOf, type Pair } from '../plant/answers';
import type { InputTable } from './inputs';
import type { Opened } from './protocol';
import { schedulesIn } from './schedules';

/** Enough to tell a role by. All rows are read for the review, which follows at once. */
const ROWS_LOOKED_AT = 500;
const CALL_FOR_A_SCHEDULE: (RoleName | undefined)[] = ['forecast', 'orders', 'downtime', 'firm'];

export const ignoring = (names: string[]): Pair[] => names.map((name) => [name, IGNORE]);

function rolesOf(tables: InputTable[], unused: string[]): (RoleName | undefined)[] {
  const sheets = tables.map(({ name, grid }) => grid.sheet ?? name);
  const isOurs = ({ grid }: NamedGrid): boolean => isPreviousSchedule(grid) || isOwnSheet(grid, sheets);
  if (tables.some(({ grid }) => isPreviousSchedule(grid)) && tables.every(isOurs)) return [];
  if (tables.length === 1) return ['items'];
  // Dated tables need a start, and any will do to tell their roles.
  const plant = attempt(() => readPlant(tables.map(topOf), { start: 0, tables: ignoring(unused) }));
  return plant instanceof EpqError ? [] : plant.tables.map(({ role }) => role);
}

function topOf(table: NamedGrid): NamedGrid {
  const { rows, merges } = table.grid;
  const within = merges?.filter(({ bottom }) => bottom < ROWS_LOOKED_AT);
  return { ...table, grid: { ...table.grid, rows: rows.slice(0, ROWS_LOOKED_AT), merges: within } };
}

function leftOverIn(tables: NamedGrid[]): string[] {
  const sheets = tables.map(({ name, grid }) => grid.sheet ?? name);
  function isInput(table: NamedGrid): boolean {
    const layout = attempt(() => findLayout(topOf(table).grid, []));
    const isKnown = !(layout instanceof EpqError) && layout.columns.some(({ key }) => key);
    return isKnown && !isOwnSheet(table.grid, sheets);
  }
  return leftOverTemplates(tables, isInput).map(({ name }) => name);
}

/** Any of these may be a heading to a role other than the items'. */
function topTextsOf({ grid }: NamedGrid): string[] {
  return grid.rows
    .slice(0, ROWS_SEARCHED)
    .flatMap((row) => row.map((cell) => textOf(cell).replace(/\s+/g, ' ')));
}

export function firstLook(tables: InputTable[]): Opened {
  const leftOver = leftOverIn(tables);
  const schedules = schedulesIn(tables);
  const roles = rolesOf(tables, [...leftOver, ...schedules.map(({ name }) => name)]);
  const headings = tables.map((table, at) => headingsOf((roles[at] === 'items' ? table : topOf(table)).grid));
  const others = tables.filter((_, at) => roles[at] !== 'items');
  return {
    tables: tables.map((table, at) => ({
      name: table.name,
      input: table.input,
      role: roles[at],
      rows: table.grid.rows.length - 1,
    })),
    headings: {
      key: headings[Math.max(0, roles.indexOf('items'))]?.key ?? '',
      present: [...new Set([...headings.flatMap(({ present }) => present), ...others.flatMap(topTextsOf)])],
    },
    leftOver,
    schedules,
    purpose:
      schedules.length > 0 || roles.some((role) => CALL_FOR_A_SCHEDULE.includes(role)) ? 'schedule' : 'plan',
  };
}
