/** Reads each table by its role, into one set of records. */
import { attempt, EpqError } from '../../model/errors';
import type { Findings } from '../../plant/findings';
import { RowReader } from '../read/rows';
import type { Table } from '../read/table';
import type { TableReading } from '../reading';
import { READERS } from '../records';
import type { ReadingContext, Records } from '../records/records';
import { lacking, type Role } from '../roles/role';

export interface Read {
  records: Partial<Records>;
  findings: Findings;
  reading: Pick<TableReading, 'rows' | 'dates'>;
  /** For when the keys have been found too. */
  sayUnused(): void;
}

export function readAs(role: Role, table: Table, context: ReadingContext): Read {
  const { start } = context.settings;
  const headings = role.hasOwnLayout
    ? { at: -1, texts: [], all: [], columns: {} }
    : table.headingsFor(role.columns);
  const reader = new RowReader(table, role.columns, headings, context.settings);
  const { findings } = reader;
  if (table.source.refusal) findings.ask(`${table.title}: ${table.source.refusal}`);
  for (const key of lacking(role, table)) reader.askForColumn(key, role.title);
  if (role.needsStart && start === undefined && findings.questions.length === 0)
    findings.ask(
      `${table.title} is read as ${role.title}, for which a schedule needs a start date. Give one.`,
    );

  let records =
    findings.questions.length > 0 ? {} : attempt(() => READERS[role.name]?.(reader, context) ?? {});
  if (records instanceof EpqError) {
    findings.ask(`${table.title}: ${records.message}`);
    records = {};
  }
  for (const { answers } of [...findings.questions, ...findings.remarks])
    for (const answer of answers) if (answer.kind === 'column') answer.table ??= table.name;
  const isRead = findings.questions.length === 0;
  const sayUnused = (): void => (isRead ? reader.sayUnused() : undefined);
  const rows = role.hasOwnLayout ? rowCount(table) : reader.rows.length;
  return { records, findings, reading: { rows, dates: reader.dates }, sayUnused };
}

/** Less one for the headings. */
export function rowCount({ grid }: Table): number {
  return Math.max(
    1,
    grid.rows.filter((cells) => cells.some((cell) => cell !== null && cell !== '')).length - 1,
  );
}

export function gathered(parts: Partial<Records>[]): Records {
  const all = <Key extends keyof Records>(key: Key): Records[Key] =>
    parts.flatMap((part): unknown[] => part[key] ?? []) as Records[Key];
  return {
    forecasts: all('forecasts'),
    histories: all('histories'),
    orders: all('orders'),
    stock: all('stock'),
    routes: all('routes'),
    lines: all('lines'),
    downtime: all('downtime'),
    hours: all('hours'),
    holidays: all('holidays'),
    firm: all('firm'),
    changeovers: all('changeovers'),
  };
}
