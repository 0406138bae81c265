import type { ItemTable } from '../tables/item-table';
import type { RowInputs } from './inputs';
import type { WorkCalendar } from '../calendar/work-calendar';

const IN_A_YEAR: Partial<Record<string, number>> = { month: 12, quarter: 4 };

/** With dates, a week's or a month's demand falls within that week or month, whatever the working days per year. */
export function withDatedDemand(
  inputs: RowInputs,
  { period = 'day' }: ItemTable,
  calendar: WorkCalendar,
  periodsPerDay: number,
): RowInputs {
  const days =
    period === 'week'
      ? new Set(calendar.pattern.week).size
      : calendar.daysInFirstYear / (IN_A_YEAR[period] ?? Infinity);
  if (days === 0) return inputs;
  return { ...inputs, item: { ...inputs.item, demandRate: inputs.item.demandRate / days / periodsPerDay } };
}
