/** The horizon by day, week or month, and the figures of each period. */
import { isoDate, mondayOf, monthStartOf } from '../../calendar/dates';
import type { Span } from '../../calendar/line-calendar';
import { EpqError } from '../../model/errors';
import type { Problem } from '../../schedule/problem';
import type { SchedulePlan } from '../schedule-plan';

export const PERIOD_LENGTHS = ['day', 'week', 'month'] as const;
export type PeriodLength = (typeof PERIOD_LENGTHS)[number];

/** Programs rely on these columns: add at the end, but never rename or reorder. */
export const PERIOD_HEADINGS = ['Item', 'From', 'Demand', 'Made', 'Stock'];

export interface HorizonPeriod extends Span {
  /** Its first date within the schedule, if there are dates. */
  date?: number;
}

type Evaluated = Pick<SchedulePlan, 'problem' | 'evaluation'>;

/** Days are working days. Weeks begin on Monday, and without dates they are five days. */
export function periodsOf({ calendar, horizon }: Problem, length: PeriodLength): HorizonPeriod[] {
  if (!calendar && length === 'month') throw new EpqError('Months need a start date. Give one.');
  const periods: HorizonPeriod[] = [];
  for (let from = 0, date = calendar?.dateOf(0); from < horizon;) {
    let [until, next] = [from + (length === 'day' ? 1 : 5), date];
    if (calendar && date !== undefined) {
      next = { day: calendar.dateOf(from + 1), week: mondayOf(date) + 7, month: monthStartOf(date, 1) }[
        length
      ];
      until = calendar.daysBefore(next);
    }
    periods.push({ from, until: Math.min(until, horizon), date });
    [from, date] = [until, next];
  }
  return periods;
}

/** What falls due or flows in a period, the good units made in it, and the stock at its end. */
export function itemFigures(
  { problem, evaluation }: Evaluated,
  item: number,
  { from, until }: Span,
): { demand: number; made: number; stock: number } {
  const { made, stock } = evaluation.items[item]!;
  return {
    demand: problem.items[item]!.demand.between(from, until),
    made: made.before(until) - made.before(from),
    stock: stock.before(until),
  };
}

/** The working days of demand that an item's mean stock is, if it has demand within the horizon. */
export function daysOfStock({ problem, evaluation }: Evaluated, item: number): number | undefined {
  const demand = problem.items[item]!.demand.between(0, problem.horizon);
  return demand > 0 ? Math.max(0, evaluation.items[item]!.unitDays) / demand : undefined;
}

/** A row for every item and period. */
export function periodTable(plan: Evaluated, length: PeriodLength): (string | number)[][] {
  const periods = periodsOf(plan.problem, length);
  const rows = plan.problem.items.flatMap(({ name, demand: curve }, item) => {
    // Sums and differences leave noise in the last digits, which would show a stock of 0 as -1e-13.
    const size = Math.max(
      curve.between(0, plan.problem.horizon),
      plan.evaluation.items[item]!.made.last,
      1e-6,
    );
    const digits = Math.max(0, 10 - Math.ceil(Math.log10(size)));
    return periods.map((period) => {
      const { demand, made, stock } = itemFigures(plan, item, period);
      const from = period.date === undefined ? `Day ${period.from + 1}` : isoDate(period.date);
      return [name, from, ...[demand, made, stock].map((figure) => Number(figure.toFixed(digits)) || 0)];
    });
  });
  return [[...PERIOD_HEADINGS], ...rows];
}
