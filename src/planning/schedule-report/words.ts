/** Amounts and times as a schedule's messages spell them. */
import { spellDate, spellMoment } from '../../calendar/dates';
import { TIME_TOLERANCE } from '../../calendar/work-calendar';
import { plural } from '../../plant/measures';
import type { ItemFacts, PlantProblem } from '../plant-problem';

export function figureOf(amount: number): string {
  return amount.toLocaleString(
    'en-US',
    amount < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  );
}

/** As "4,125 units". */
export function amountOf(amount: number, { measure = 'unit' }: Pick<ItemFacts, 'measure'>): string {
  const figure = figureOf(amount);
  return `${figure} ${figure === '1' ? measure : plural(measure)}`;
}

/** As "Mon 4 Jan 2027", or "working day 3" without dates. */
export function dayOf(
  time: number,
  { problem: { calendar } }: Pick<PlantProblem, 'problem'>,
  isEnd = false,
): string {
  if (calendar) return spellDate(calendar.momentOf(time, isEnd));
  return time === 0 ? 'the start' : `working day ${Math.floor(time + (isEnd ? -1 : 1) * TIME_TOLERANCE) + 1}`;
}

/** With the time of day, where there are dates. */
export function whenIs(time: number, plan: Pick<PlantProblem, 'problem'>): string {
  const { calendar } = plan.problem;
  return dayOf(time, plan) + (calendar ? ` at ${spellMoment(calendar.momentOf(time)).slice(-5)}` : '');
}

/** Working days of a line as "16.5 hours", or as days where nothing says how long one is. */
export function lineTimeOf(days: number, { hoursPerDay }: Pick<PlantProblem, 'hoursPerDay'>): string {
  const figure = Math.max(0, Math.ceil(10 * days * (hoursPerDay ?? 1) - 1e-6) / 10);
  return `${figure.toLocaleString('en-US')} ${hoursPerDay ? 'hour' : 'working day'}${figure === 1 ? '' : 's'}`;
}
