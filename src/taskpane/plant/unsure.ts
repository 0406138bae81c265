/** What the reader is not sure of. */
import type { ColumnReading, TableReading } from '../../tables/reading';

/** While a table's role is in doubt so are all its columns, and the role is settled first. */
export const unsureColumns = ({ isSure, columns }: TableReading): ColumnReading[] =>
  isSure ? columns.filter((column) => !column.isSure) : [];

export const isInDoubt = (table: TableReading): boolean => !table.isSure || unsureColumns(table).length > 0;
