/** Which item and which order is short, from when, by how much, and what would mend it. */
import type { Route } from '../../schedule/problem';
import type { LateOrder, Shortage } from '../../schedule/solution';
import type { SchedulePlan } from '../schedule-plan';
import { orderInWords } from './orders';
import { amountOf, dayOf, lineTimeOf, whenIs } from './words';

export type EvaluatedPlan = Omit<SchedulePlan, 'alarms' | 'reasons'>;

const MOST_NAMED = 10;

/** Only an item whose shelf is empty "runs short". */
export function shortageInWords(shortage: Shortage, plan: EvaluatedPlan): string {
  const { item, from, outFrom, lowest, mostUnder } = shortage;
  const [{ name }, facts] = [plan.problem.items[item]!, plan.facts[item]!];
  return outFrom === undefined
    ? `${name} dips under its safety stock from ${whenIs(from, plan)}, by ${amountOf(mostUnder, facts)}.`
    : `${name} runs short from ${whenIs(outFrom, plan)}, by ${amountOf(-lowest, facts)}.`;
}

function remedyFor(
  { item, from, outFrom, lowest, mostUnder, worstAt }: Shortage,
  plan: EvaluatedPlan,
): string {
  const { items, lines } = plan.problem;
  const output = ({ rate, defects }: Route): number => rate - defects;
  const route = items[item]!.routes.reduce((best, each) => (output(each) > output(best) ? each : best));
  const hasRun = plan.evaluation.runs.some((run) => run.item === item && run.line === route.line);
  const days = (outFrom === undefined ? mostUnder : -lowest) / output(route) + (hasRun ? 0 : route.setupTime);
  const time = `${lineTimeOf(days, plan)} of ${lines[route.line]!.name || 'the line'}`;
  const since = outFrom ?? from;
  // No time can be found before the start, or before the first units could be sold.
  if (since <= route.setupTime + route.releaseTime || worstAt === 0) return `Making that much takes ${time}.`;
  return `Another ${time} before then would mend it.`;
}

/** All of one item's shortages of one kind, as one that begins with the first and is as deep as the worst. */
function firstOfEach(shortages: Shortage[]): { shortage: Shortage; count: number }[] {
  const found = new Map<number, { shortage: Shortage; count: number }>();
  for (const each of shortages) {
    const { shortage, count } = found.get(each.item) ?? { shortage: each, count: 0 };
    const [lowest, mostUnder] = [
      Math.min(shortage.lowest, each.lowest),
      Math.max(shortage.mostUnder, each.mostUnder),
    ];
    found.set(each.item, { shortage: { ...shortage, lowest, mostUnder }, count: count + 1 });
  }
  return [...found.values()];
}

function lateOrderInWords({ item, order, short, filledAt }: LateOrder, plan: EvaluatedPlan): string {
  const filled =
    filledAt === undefined ? 'is not filled in these days' : `is filled on ${dayOf(filledAt, plan, true)}`;
  return `${plan.problem.items[item]!.name}: ${orderInWords(plan, item, order)}, lacks ${amountOf(short, plan.facts[item]!)} and ${filled}.`;
}

/** The first few in words, and a count of the rest. */
function some<Each>(all: Each[], inWords: (each: Each) => string, rest: string): string[] {
  const named = all.length > MOST_NAMED + 1 ? all.slice(0, MOST_NAMED) : all;
  const more = all.length - named.length;
  return [...named.map(inWords), ...(more > 0 ? [`${more.toLocaleString('en-US')} more ${rest}.`] : [])];
}

/** What runs out comes first, then the orders that are late, and then what only dips. */
export function shortageAlarms(plan: EvaluatedPlan): string[] {
  const { shortages, lateOrders } = plan.evaluation;
  const outs = firstOfEach(
    shortages
      .filter(({ outFrom }) => outFrom !== undefined)
      .sort((one, other) => one.outFrom! - other.outFrom!),
  );
  const dips = firstOfEach(
    shortages.filter(({ item }) => !outs.some(({ shortage }) => shortage.item === item)),
  );
  const inWords = ({ shortage, count }: (typeof outs)[number]): string =>
    `${shortageInWords(shortage, plan)} ${count > 1 ? `It does so ${count} times, and that amount is the largest. ` : ''}${remedyFor(shortage, plan)}`;
  return [
    ...some(outs, inWords, 'items run short later'),
    ...some(lateOrders, (order) => lateOrderInWords(order, plan), 'orders are late'),
    ...some(dips, inWords, 'items dip under their safety stock later'),
  ];
}
