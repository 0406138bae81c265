/** Columns that count as one. */
import type { HeadedColumn } from '../layout/columns';
import { readPeriodLabels } from '../layout/dates';
import { ASIDE } from '../read/columns';
import { WEIGHT } from '../read/evidence';
import type { Table } from '../read/table';
import type { RoleName } from '../reading';
import type { Look, Role } from '../roles/role';
import { isList } from '../roles/routes';
import { findMatrix } from '../routes/matrix';
import { looksLikeLine } from '../routes/names';

const MAY_BE_A_MATRIX: RoleName[] = [
  'forecast',
  'routes',
  'changeovers',
  'hours',
  'stock',
  'sales',
  'counts',
  'log',
];

/** The columns of a matrix, or of periods. */
export function runIn(table: Table, role: Role, context: Look['context']): HeadedColumn[] {
  if (!MAY_BE_A_MATRIX.includes(role.name)) return [];
  const { all, texts } = table.headings;
  const isMatrix = role.name === 'routes' && !isList(table.headingsFor(role.columns), table);
  const matrix = isMatrix ? findMatrix(table, context, true) : undefined;
  if (matrix)
    return all.filter(({ index, readAs }) => !readAs && matrix.across.some((each) => each.index === index));
  const periods = readPeriodLabels(texts);
  const taken = table
    .match(role.columns)
    .chosen.filter(({ weight }) => weight > WEIGHT.part)
    .map(({ column }) => column);
  const isName = (heading: string): boolean =>
    [heading, heading.replace(ASIDE, '').trim()].some(
      (name) => context.isLabel(name) || context.isLine(name) || looksLikeLine(name),
    );
  const namesItsCells = ({ key, heading }: HeadedColumn): boolean =>
    key === 'line' && !/\d/.test(heading) && !context.isLine(heading);
  return all.filter(
    (column) =>
      column.readAs === undefined &&
      !taken.includes(column) &&
      (column.history ?? periods[column.index] ?? (!namesItsCells(column) && isName(column.heading))),
  );
}
