/** Finds the table and the columns that each of the planner's corrections is about. */
import { EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf } from '../../plant/findings';
import { isBulk } from '../../plant/measures';
import { COLUMNS, holdsNumbers } from '../columns';
import type { Grid } from '../grid';
import { headingFor, readCellUnit, readHeading } from '../headings/headings';
import { DATE_FORMS } from '../layout/columns';
import { ROWS_SEARCHED } from '../layout/layout';
import { readPeriodLabel } from '../layout/dates';
import { ASIDE, rankOf } from '../read/columns';
import { isItemHeading, textsOf, type Renames, type Table } from '../read/table';
import { ROLES, type Correction, type NamedGrid, type PlantSettings } from '../reading';
import { ALL_COLUMNS, ALL_ROLES } from '../roles';
import { FIGURES, KEY, meaningsOf, unitInHeading } from '../roles/meanings';
import type { Role } from '../roles/role';
import { headingKey, IGNORE, isIgnore, sortPairs } from '../settings';

const MEASURED = ALL_COLUMNS.filter(({ isFigure, units }) => isFigure && units);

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
export function renamesOf(
  { role, columns, savedColumns }: Said,
  grid: Grid,
  settings: PlantSettings,
): Renames {
  const general = sortPairs(settings).columns;
  const top = general.length > 0 ? grid.rows.slice(0, ROWS_SEARCHED).flatMap(textsOf).map(headingKey) : [];
  const bare = (ours: string): string => nameKey(ours.replace(ASIDE, ''));
  const taken = [...general.filter(([theirs]) => top.includes(headingKey(theirs))), ...columns].map(
    ([, ours]) => bare(ours),
  );
  // What was saved under another role does not hold for this one, and a flag takes its meaning from another column.
  const saved = savedColumns
    .filter(([, ours]) => typeof role !== 'object' || isIgnore(ours || IGNORE) || hasMeaning(role, ours))
    .map(([theirs, ours]) => [theirs, taken.includes(bare(ours)) ? IGNORE : ours] as const);
  const last = new Map(
    [...saved, ...general, ...columns].map(([theirs, ours]) => [
      headingKey(theirs),
      [theirs, ours || IGNORE] as const,
    ]),
  );
  return [...last.values()]
    .filter(([theirs, ours]) => !saysNothingNew(theirs, ours))
    .map(([theirs, ours]) => [theirs, withOwnUnit(theirs, ours)]);
}

/** To say that "Ordered (kg)" is the Quantity is not to deny that it is in kg. Cases may be what every table counts. */
function withOwnUnit(theirs: string, ours: string): string {
  const own = readHeading(theirs);
  if (holdsNumbers(own.key) && own.unit && nameKey(ours) === nameKey(COLUMNS[own.key].label))
    return headingFor({ ...own, key: own.key });
  const declared = MEASURED.find(({ label }) => nameKey(label) === nameKey(ours));
  const unit = declared && unitInHeading(theirs, declared);
  const measure = unit ? readCellUnit('onHand', unit)?.measure : undefined;
  return unit && (!measure || isBulk(measure)) ? `${ours} (${unit})` : ours;
}

/** Whether what stands in brackets is a unit of such a column. An item table says so by itself. */
function isUnitKnown(ours: string): boolean {
  const unit = ASIDE.exec(ours)?.[1]?.trim().toLowerCase();
  if (!unit || isItemHeading(ours)) return true;
  const meaning = { ...readHeading(ours), heading: ours };
  return ALL_COLUMNS.some(
    (column) =>
      rankOf(column, meaning) < Infinity &&
      (column.isDate || column.units === DATE_FORMS
        ? DATE_FORMS.some((form) => form === unit)
        : !column.isFigure || readCellUnit(column.key ?? 'onHand', unit) !== undefined),
  );
}

/** A matrix, a key and a run of periods are found by their reader, and to confirm them changes nothing. */
function saysNothingNew(theirs: string, ours: string): boolean {
  const ends = theirs.split(' to ');
  // One period's column may be said to hold the stock at the start.
  const isOfPeriods =
    ends.every((end) => readPeriodLabel(end) !== undefined) && (ends.length > 1 || ours !== 'On hand');
  const confirms = ALL_ROLES.some(({ columns }) =>
    [columns.quantity?.label, columns.quantity?.shownAs].includes(ours),
  );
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
    if (!isUnitKnown(ours))
      throw new EpqError(
        `${quote(ours)} has no unit that such a column can have. Use one such as "Quantity (kg)" or "Due date (week number)", or leave the brackets out.`,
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
