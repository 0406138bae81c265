/** What a planner must know before all else. */
import { overloadOf } from '../../line/overload';
import { overloadedBy } from '../../line/refusals';
import { attempt, EpqError } from '../../model/errors';
import type { Item } from '../../schedule/problem';
import { plain, someOf } from '../../plant/findings';
import { titleOf } from '../lines';
import { meanDemandOf, lineAtMeanDemand } from '../problem/mean-demand';
import type { Alarm } from '../schedule-plan';
import { firmAlarms } from './firm-alarms';
import { shortageAlarms, type EvaluatedPlan } from './shortages';
import { amountOf, dayOf } from './words';

export function alarmsOf(plan: EvaluatedPlan): Alarm[] {
  const texts = [
    ...shortageAlarms(plan),
    ...firmAlarms(plan),
    ...plan.problem.lines.flatMap((_, line) => overloadAlarm(plan, line) ?? []),
    ...writeOffAlarms(plan),
    ...plan.leftOut.flatMap(({ line, item, note }) =>
      item ? [] : `${titleOf(line)} has no schedule. ${note}`,
    ),
    ...unplannedAlarms(plan),
  ];
  return [...plan.warnings, ...allWell(plan), ...texts.map(plain)];
}

function allWell({ evaluation, leftOut }: EvaluatedPlan): Alarm[] {
  if (evaluation.shortages.some(({ outFrom }) => outFrom !== undefined)) return [];
  const text = `No item runs short${leftOut.length > 0 ? ', of those that could be planned' : ''}.`;
  return [{ ...plain(text), isAllWell: true }];
}

/** Only the items that no other line can make count against a line. */
function overloadAlarm({ problem, plant }: EvaluatedPlan, line: number): string | undefined {
  const { name, calendar } = problem.lines[line]!;
  const isBound = (item: Item): boolean =>
    item.routes.every((route) => route.line === line) && meanDemandOf(item, problem) > 0;
  const places = problem.items.flatMap((item, place) => (isBound(item) ? place : []));
  const upShare = calendar.lineTimeOf(problem.horizon) / problem.horizon;
  if (places.length === 0) return undefined;
  if (upShare === 0) return `${titleOf(name)} is down on all of these days.`;

  const isSteady = plant.items.every(({ forecast, orders }) => forecast.length + orders.length === 0);
  const lineData = isSteady ? attempt(() => lineAtMeanDemand(problem, line, places)) : undefined;
  const shares = places.map((place) => {
    const item = problem.items[place]!;
    const { rate, defects } = item.routes[0]!;
    return { name: item.name, share: meanDemandOf(item, problem) / (rate - defects) / upShare };
  });
  const refusal =
    lineData && !(lineData instanceof EpqError) && !problem.staysSetUp
      ? overloadOf(lineData)
      : overloadedBy(shares);
  return (
    refusal &&
    `${titleOf(name)} cannot keep up ${isSteady ? 'for ever' : 'with the demand of these days'}, so its schedule uses up the stock. ${refusal.message}`
  );
}

function writeOffAlarms(plan: EvaluatedPlan): string[] {
  const lost = new Map<number, { at: number; quantity: number }>();
  for (const { item, at, quantity } of plan.evaluation.writeOffs)
    lost.set(item, { at: lost.get(item)?.at ?? at, quantity: (lost.get(item)?.quantity ?? 0) + quantity });
  const texts = [...lost].map(
    ([item, { at, quantity }]) =>
      `${amountOf(quantity, plan.facts[item]!)} of ${plan.problem.items[item]!.name} from ${dayOf(at, plan, true)}`,
  );
  return texts.length > 0 ? [`Stock expires unsold, and is written off: ${someOf(texts, 5)}.`] : [];
}

function unplannedAlarms({ leftOut, problem }: EvaluatedPlan): string[] {
  const planned = new Set(problem.items.map(({ name }) => name));
  const lost = leftOut.filter(({ item }) => item && !planned.has(item));
  const names = [...new Set(lost.map(({ item }) => item))];
  if (!lost[0]) return [];
  return [
    names.length === 1
      ? `${lost[0].item} cannot be planned. ${lost[0].note}`
      : `These cannot be planned: ${someOf(names, 5)}. ${lost[0].item}: ${lost[0].note}`,
  ];
}
