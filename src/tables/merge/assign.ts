/** Gives each table its role: the one that the user chose, or the one that its headings fit best. */
import { attempt, EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf } from '../../plant/findings';
import { readItemTable } from '../item-table';
import { isOwnSheet } from '../layout/own-sheet';
import type { Table } from '../read/table';
import { ROLES, type PlantSettings } from '../reading';
import type { ReadingContext } from '../records/records';
import { ALL_ROLES } from '../roles';
import { firm } from '../roles/firm';
import { items } from '../roles/items';
import type { Role } from '../roles/role';
import { IGNORE, isIgnore } from '../settings';
import { leftOverTemplates } from '../template';

export interface Assigned {
  table: Table;
  role?: Role;
  /** The user said what it is, or that it is to be ignored. */
  isChosen: boolean;
  /** The user gave it the role of items, which another table has too. */
  isForItems?: boolean;
  /** We wrote it. */
  isOutput: boolean;
}

/** Less than the gap between a loose fit and a sure one. */
const FOR_A_NAME = 2.5;

function namesOf({ source: { name, file } }: Table): string[] {
  const spellings = (text: string): string[] => {
    const base = text.replace(/^.*[/\\]/, '');
    return [text, base, base.replace(/\.\w{3,4}$/, '')];
  };
  return [...spellings(name), ...(file ? spellings(file) : [])].map(nameKey);
}

export function chosenRoles(tables: Table[], settings: PlantSettings): Assigned[] {
  const chosen = new Map<Table, string | undefined>(tables.map((table) => [table, table.source.role]));
  const isOwnName = (name: string): boolean => tables.some((table) => nameKey(table.name) === nameKey(name));
  // What is said of one sheet comes after what is said of its file, and so wins.
  const pairs = [...(settings.tables ?? [])].sort(
    ([one], [other]) => Number(isOwnName(one)) - Number(isOwnName(other)),
  );
  for (const [name, role] of pairs) {
    const meant = tables.filter((table) =>
      isOwnName(name) ? nameKey(table.name) === nameKey(name) : namesOf(table).includes(nameKey(name)),
    );
    if (meant.length === 0)
      throw new EpqError(
        `There is no table ${quote(name)}. Choose from ${someOf(
          tables.map(({ title }) => title),
          20,
        )}.`,
      );
    const known = isIgnore(role)
      ? IGNORE
      : ROLES.find((each) => [nameKey(role), `${nameKey(role)}s`].includes(each));
    if (!known)
      throw new EpqError(
        `${quote(role)} is no role of a table. Choose from ${ROLES.join(', ')} or ${IGNORE}.`,
      );
    for (const table of meant) chosen.set(table, known);
  }
  const own = tables.filter((table) => !isOutput(table, tables)).map(({ source }) => source);
  const leftOver = leftOverTemplates(own, (grid) =>
    tables.some((table) => table.source === grid && table.headingsFor(items.columns).columns.item),
  );
  return tables.map((table) => ({
    table,
    role: ALL_ROLES.find(({ name }) => name === chosen.get(table)),
    isChosen: chosen.get(table) !== undefined,
    isOutput: !own.includes(table.source) || leftOver.includes(table.source),
  }));
}

function isRuledOut({ unless }: Role, table: Table): boolean {
  return unless !== undefined && table.isNamed(unless);
}

function scoreOf(role: Role, table: Table, context: ReadingContext): number {
  if (isRuledOut(role, table)) return 0;
  const headings = table.headingsFor(role.columns);
  const score = role.needs.every((key) => headings.columns[key]) ? role.score(headings, table, context) : 0;
  if (score > 0 && role.isOther?.(table, context)) return 0;
  return score > 0 && table.isNamed(role.hints) ? score + FOR_A_NAME : score;
}

export function bestOf<Each>(all: Each[], score: (each: Each) => number): Each | undefined {
  let [best, most]: [Each | undefined, number] = [undefined, 0];
  for (const each of all) {
    const points = score(each);
    if (points > most) [best, most] = [each, points];
  }
  return best;
}

export const OTHERS = ALL_ROLES.filter((role) => role !== items);

/** What we wrote is no input, unless it is called firm: runs that were copied from a schedule. */
function isOutput(table: Table, all: Table[]): boolean {
  const { name, file, grid } = table.source;
  const sheets = all
    .filter(({ source }) => source.file === file)
    .map(({ source }) => source.grid.sheet ?? source.name);
  return isOwnSheet({ ...grid, sheet: grid.sheet ?? name }, sheets) && !table.isNamed(firm.hints);
}

/** Whether all tables are sheets of one workbook, in which this one has its own demand, stock and costs. */
export function standsAlone(
  { grid, source: { file } }: Table,
  all: Assigned[],
  settings: PlantSettings,
): boolean {
  if (file === undefined || all.some(({ table }) => table.source.file !== file)) return false;
  const table = attempt(() => readItemTable(grid, { purpose: 'schedule', ...settings }));
  return !(table instanceof EpqError) && table.questions.length === 0;
}

export function fittingRole(table: Table, context: ReadingContext): Role | undefined {
  return bestOf(OTHERS, (role) => scoreOf(role, table, context));
}

/** A table that fits no role but is named for one gets that, and so a question about the column that it lacks. */
export function guessRole(table: Table, context: ReadingContext): Role | undefined {
  const named = OTHERS.filter((role) => table.isNamed(role.hints) && !isRuledOut(role, table));
  return (
    fittingRole(table, context) ??
    (named.length === 1 && !named[0]?.isOther?.(table, context) ? named[0] : undefined)
  );
}
