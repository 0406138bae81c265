import { spellDate } from '../../calendar/dates';
import type { PlantProblem } from '../plant-problem';
import { FORECAST_REFERENCE } from '../problem/demand';
import { amountOf } from './words';

/** As "order SO-12, due Mon 11 Jan 2027". One without a reference is known by its quantity. */
export function orderInWords({ problem, facts }: PlantProblem, item: number, order: number): string {
  const { reference, quantity } = problem.items[item]!.demand.orders[order]!;
  const date = facts[item]!.dueDates[order]!;
  if (reference === FORECAST_REFERENCE) return `the forecast for ${spellDate(date)}`;
  const name = reference ? `order ${reference}` : `the order of ${amountOf(quantity, facts[item]!)}`;
  return `${name}, ${date < problem.calendar!.pattern.start ? 'past due' : `due ${spellDate(date)}`}`;
}
