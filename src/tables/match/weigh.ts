/** How well a table fits each role, by adding up the evidence. */
import { WEIGHT, type Basis } from '../read/evidence';
import { hasKey, type Table } from '../read/table';
import { ALL_ROLES } from '../roles';
import { items } from '../roles/items';
import { lacking, type Look, type Role } from '../roles/role';
import { isBesideThePoint } from './relevance';

export interface Fit {
  role: Role;
  weight: number;
  /** A sentence. */
  why: string;
  /** Whether it rests on a needed column that no heading names, or something speaks against it. */
  isGuess: boolean;
}

/** Less than the gap between a loose fit and a sure one. */
const FOR_A_NAME = 2.5;
/** For a table that is named for a role and lacks its columns. */
export const FOR_A_NAME_ALONE = 1;
/** What a needed column takes off where its heading does not name it outright. */
const FOR_A_LOOSE_COLUMN: Partial<Record<Basis, number>> = { part: 0.25, values: 0.5, misfit: 0.5, cells: 1 };

export const OTHER_ROLES = ALL_ROLES.filter((role) => role !== items);

/** Gives each needed column that no heading names the one column whose cells fit, if there is just one. */
export function guessColumns(role: Role, table: Table): void {
  const { chosen } = table.match(role.columns);
  for (const key of lacking(role, table)) {
    const [column, other] = table
      .candidatesFor(role.columns, key)
      .filter(
        (each) =>
          !each.key && !isBesideThePoint(each.heading) && !chosen.some((taken) => taken.column === each),
      );
    if (column && !other)
      chosen.push({
        key,
        column,
        basis: 'cells',
        weight: WEIGHT.cells,
        why: 'It is the only column whose cells fit.',
      });
  }
}

export function fitOf(role: Role, table: Table, context: Look['context']): Fit | undefined {
  if (role.unless !== undefined && table.isNamed(role.unless)) return undefined;
  const isNamed = table.isNamed(role.hints);
  if (isNamed) guessColumns(role, table);
  const { chosen } = table.match(role.columns);
  const headings = table.headingsFor(role.columns);
  const columns = Object.fromEntries(chosen.map(({ key, column }) => [key, column]));
  const look = { table, headings, columns, isNamed, context };

  // A bare "Shift ID" may name an item, and proves nothing.
  const free = headings.all.filter(
    (column) =>
      !Object.values(headings.columns).includes(column) &&
      !(column.key === 'item' && column.trait === 'weak'),
  );
  const isAgainst = hasKey({ all: free }, role.against ?? []);
  const isWhole = !isAgainst && lacking(role, table).length === 0;
  const sign = isWhole ? role.signs.find(({ holds }) => holds(look)) : undefined;
  if (!sign && !isNamed) return undefined;

  const needed = chosen.filter(({ key }) => role.needs.flat().includes(key));
  const doubts = (role.doubts ?? []).filter(({ holds }) => holds(look));
  const against = doubts.reduce((sum, { weight }) => sum + weight, 0);
  if (!sign) {
    const why = 'Its name says so, but its columns do not.';
    return against > 0 || isAgainst ? undefined : { role, weight: FOR_A_NAME_ALONE, why, isGuess: true };
  }
  const looseness = needed.reduce((sum, { basis }) => sum + (FOR_A_LOOSE_COLUMN[basis] ?? 0), 0);
  const weight = sign.weight + (isNamed ? FOR_A_NAME : 0) - looseness - against;
  const but = doubts.map(({ why }) => ` But it ${why}.`).join('');
  const guesses = needed
    .filter(({ basis }) => basis === 'cells')
    .map(({ key, column }) => ` "${column.heading}" is guessed to be ${role.columns[key]?.label}.`);
  const why = `It ${sign.why}${isNamed ? ', and its name says so' : ''}.${but}${guesses.join('')}`;
  return weight > 0
    ? {
        role,
        weight,
        why,
        isGuess: against > 0 || needed.some(({ basis }) => basis === 'cells' || basis === 'misfit'),
      }
    : undefined;
}

/** The best first. */
export function fitsOf(table: Table, context: Look['context']): Fit[] {
  return OTHER_ROLES.flatMap((role) => fitOf(role, table, context) ?? []).sort(
    (one, other) => other.weight - one.weight,
  );
}
