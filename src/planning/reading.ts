/** How a plant's tables were understood, and the problem that comes of them. */
import { spellDate } from '../calendar/dates';
import { EpqError } from '../model/errors';
import { plain, someOf, type Notice } from '../plant/findings';
import { spellAmount } from '../tables/merge/partners';
import { plural } from '../plant/measures';
import type { DemandTotal } from '../plant/plant';
import type { Reading, TableReading } from '../tables/reading';
import { unusedColumns, whatWasRead } from './notices';
import type { PlantProblem, ScheduleOptions } from './plant-problem';
import { problemOf } from './problem/problem';

/** As `"orders.csv": orders, 12 rows, Mon 4 Jan 2027 to Fri 5 Mar 2027`. */
function tableInWords({ name, role, isPrevious, isSetAside, rows, dates }: TableReading): string {
  if (!role && !isPrevious) return `"${name}": not used`;
  if (isSetAside) return `"${name}": ${role}, not used`;
  const span = dates?.every(Number.isFinite) ? `, ${[...new Set(dates.map(spellDate))].join(' to ')}` : '';
  return `"${name}": ${role ?? 'the previous schedule'}, ${rows.toLocaleString('en-US')} ${rows === 1 ? 'row' : 'rows'}${span}`;
}

export function tableList(tables: TableReading[]): Notice[] {
  return tables.map((reading) => plain(`Table ${tableInWords(reading)}.`));
}

const MOST_TOTALS = 200;

/** As `Demand as read: Jam 3,100 forecast and 900 ordered, Tea 1,450 forecast.` */
export function demandAsRead({ demandTotals: totals }: Reading): Notice[] {
  const spell = ({ item, forecast, orders, measure }: DemandTotal): string => {
    const unit = measure && measure !== 'unit' ? ` ${plural(measure)}` : '';
    const parts = [
      (forecast > 0 || orders === 0) && `${spellAmount(forecast)}${unit} forecast`,
      orders > 0 && `${spellAmount(orders)}${unit} ordered`,
    ];
    return `${item} ${parts.filter(Boolean).join(' and ')}`;
  };
  return totals.length > 0 ? [plain(`Demand as read: ${someOf(totals.map(spell), MOST_TOTALS)}.`)] : [];
}

export function plantAssumptions({ tables, table, remarks }: Reading): Notice[] {
  return [...remarks, ...tableList(tables), whatWasRead(table), ...unusedColumns(table)];
}

/** Throws the first open question, or whatever else is in the way. */
export function problemOfReading(reading: Reading, options: ScheduleOptions): PlantProblem {
  const [question] = reading.questions;
  if (question) throw new EpqError(question.text);
  return problemOf(reading.plant, options, plantAssumptions(reading));
}
