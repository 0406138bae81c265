/** How a plant's tables were understood. */
import { spellDate } from '../../calendar/dates';
import type { Notice } from '../../tables/findings';
import type { Plant, TableReading } from '../../tables/plant';
import { plain, unusedColumns, whatWasRead } from '../notices';

/** As `"orders.csv": orders, 12 rows, Mon 4 Jan 2027 to Fri 5 Mar 2027`. */
export function tableInWords({ name, role, rows, dates }: TableReading): string {
  if (!role) return `"${name}": not used`;
  const span = dates?.every(Number.isFinite) ? `, ${[...new Set(dates.map(spellDate))].join(' to ')}` : '';
  return `"${name}": ${role}, ${rows.toLocaleString('en-US')} ${rows === 1 ? 'row' : 'rows'}${span}`;
}

export function plantAssumptions({ tables, table, remarks }: Plant): Notice[] {
  return [
    ...remarks,
    ...tables.map((reading) => plain(`Table ${tableInWords(reading)}.`)),
    whatWasRead(table),
    ...unusedColumns(table),
  ];
}
