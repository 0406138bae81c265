import type { Answer } from '../../plant/findings';
import type { TableReading } from '../../tables/reading';
import { headingKey } from '../../tables/settings';

/** The table that an answer is about. One that names none comes from the reading of the items. */
export function tableOf(
  { table, heading }: Extract<Answer, { kind: 'column' }>,
  tables: TableReading[],
): TableReading | undefined {
  if (table !== undefined) return tables.find(({ name }) => name === table);
  const inUse = [
    ...tables.filter(({ role }) => role === 'items'),
    ...tables.filter(({ role }) => role),
    ...tables,
  ];
  return (
    inUse.find(({ columns }) =>
      columns.some((column) => headingKey(column.heading) === headingKey(heading)),
    ) ?? inUse[0]
  );
}
