/** What the reader is not sure of. */
import type { ColumnReading, TableReading } from '../../tables/reading';

export const unsureColumns = ({ columns }: TableReading): ColumnReading[] =>
  columns.filter(({ isSure }) => !isSure);

export const isInDoubt = (table: TableReading): boolean => !table.isSure || unsureColumns(table).length > 0;
