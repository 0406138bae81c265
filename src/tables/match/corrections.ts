/** Finds the table and the columns that each of the planner's corrections is about. */
import { EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf } from '../../plant/findings';
import { holdsNumbers } from '../columns';
import { readHeading } from '../headings/headings';
import { readPeriodLabel } from '../layout/dates';
import { rankOf } from '../read/columns';
import { isItemHeading, type Renames, type Table } from '../read/table';
import { ROLES, type Correction, type NamedGrid, type PlantSettings } from '../reading';
import { ALL_ROLES } from '../roles';
import { FIGURES, KEY, meaningsOf } from '../roles/meanings';
import type { Role } from '../roles/role';
import { headingKey, IGNORE, isIgnore, sortPairs } from '../settings';

/** All that was said of one table. */
export interface Said extends Pick<Correction, 'headings' | 'isSaved'> {
  role?: Role | typeof IGNORE;
  /** Those that must find their heading. */
  columns: Renames;
  savedColumns: Renames;
}

function namesOf({ name, file }: NamedGrid): string[] {
  const spellings = (text: string): string[] => {
    const base = text.replace(/^.*[/\\]/, '');
    return [text, base, base.replace(/\.\w{3,4}$/, '')];
  };
  return [...spellings(name), ...(file ? spellings(file) : [])].map(nameKey);
}

/** The table of that name, or else all in the file of that name. */
export function tablesNamed(name: string, grids: NamedGrid[]): NamedGrid[] {
  const own = grids.filter((grid) => nameKey(grid.name) === nameKey(name));
  return own.length > 0 ? own : grids.filter((grid) => namesOf(grid).includes(nameKey(name)));
}

function roleNamed(name: string): Said['role'] {
  if (isIgnore(name)) return IGNORE;
  const role = ALL_ROLES.find((each) => [nameKey(name), `${nameKey(name)}s`].includes(each.name));
  if (role) return role;
  throw new EpqError(`${quote(name)} is no role of a table. Choose from ${ROLES.join(', ')} or ${IGNORE}.`);
}

/** What was saved comes first, then what is said of a file, then of a sheet. The last word counts. */
export function whatWasSaid(grids: NamedGrid[], settings: PlantSettings): Map<NamedGrid, Said> {
  const said = new Map(
    grids.map((grid): [NamedGrid, Said] => [
      grid,
      { role: ALL_ROLES.find(({ name }) => name === grid.role), columns: [], savedColumns: [] },
    ]),
  );
  const order = ({ table, isSaved }: Correction): number =>
    (isSaved ? 0 : 2) + Number(grids.some(({ name }) => nameKey(name) === nameKey(table)));
  const corrections: Correction[] = [
    ...(settings.corrections ?? []),
    ...(settings.tables ?? []).map(([table, role]) => ({ table, role })),
  ];
  for (const { table, role, headings, columns = [], isSaved } of corrections.sort(
    (one, other) => order(one) - order(other),
  )) {
    const meant = tablesNamed(table, grids);
    if (meant.length === 0 && !isSaved)
      throw new EpqError(
        `There is no table ${quote(table)}. Choose from ${someOf(
          grids.map(({ name }) => `"${name}"`),
          20,
        )}.`,
      );
    for (const grid of meant) {
      const own = said.get(grid)!;
      if (role && !(isSaved && grid.role)) Object.assign(own, { role: roleNamed(role), isSaved });
      own.headings = headings ?? own.headings;
      const kind = isSaved ? 'savedColumns' : 'columns';
      own[kind] = [...own[kind], ...columns];
    }
  }
  return said;
}

/** What is said of a heading without naming a table holds for every table that has it. */
export function renamesOf({ role, columns, savedColumns }: Said, settings: PlantSettings): Renames {
  // What was saved under another role does not hold for this one.
  const holds = (ours: string): boolean =>
    typeof role !== 'object' || isIgnore(ours || IGNORE) || hasMeaning(role, ours);
  const all = [...savedColumns.filter(([, ours]) => holds(ours)), ...sortPairs(settings).columns, ...columns];
  const last = new Map(all.map(([theirs, ours]) => [headingKey(theirs), [theirs, ours || IGNORE] as const]));
  return [...last.values()].filter(([theirs, ours]) => !saysNothingNew(theirs, ours));
}

/** A matrix, a key and a run of periods are found by their reader, and to confirm them changes nothing. */
function saysNothingNew(theirs: string, ours: string): boolean {
  const isOfPeriods = theirs.split(' to ').every((end) => readPeriodLabel(end) !== undefined);
  const confirms = ALL_ROLES.some(({ columns }) => columns.quantity?.label === ours);
  return ours === FIGURES || ours === KEY || (isOfPeriods && confirms);
}

/** Refuses a correction that names no column of its table, or no meaning that such a table has. */
export function checkColumns({ columns }: Said, table: Table, headingsOf: () => string[], role?: Role): void {
  const headings = columns.length > 0 ? headingsOf() : [];
  for (const [theirs, ours] of columns) {
    if (saysNothingNew(theirs, ours)) continue;
    if (!headings.some((heading) => headingKey(heading) === headingKey(theirs)))
      throw new EpqError(
        `${table.title} has no column ${quote(theirs)}. Its headings are: ${someOf(
          headings.map((heading) => `"${heading}"`),
          40,
        )}.`,
      );
    if (ours && !isIgnore(ours) && !(role ? [role] : ALL_ROLES).some((each) => hasMeaning(each, ours)))
      throw new EpqError(
        role
          ? `${table.title} is read as ${role.title}, and ${quote(ours)} is no meaning of its columns. Choose from ${meaningsOf(
              role.name,
            )
              .map(({ meaning }) => meaning)
              .join(', ')} or ${IGNORE}, or give the table another role.`
          : `${quote(ours)} is no meaning of a column. Use one such as "Item", "Due date" or "Production rate (per hour)".`,
      );
  }
}

export function hasMeaning({ columns, figures = [] }: Role, ours: string): boolean {
  const meaning = { ...readHeading(ours), heading: ours };
  return (
    Object.values(columns).some((column) => rankOf(column, meaning) < Infinity) ||
    (isItemHeading(ours) &&
      (figures.some((key) => key === meaning.key) || (figures.length > 0 && !holdsNumbers(meaning.key))))
  );
}
