/** The times at which something happens to an item whatever the runs are: demand changes, or a lot comes or goes. */
import type { Span } from '../../../calendar/line-calendar';
import { expiryCurve } from '../../../schedule/dating';
import { countBelow, Polyline, sortedOnce } from '../../../schedule/polyline';
import type { Item, Problem } from '../../../schedule/problem';
import { MOST_COVER, type Context } from '../context';

/** What the plan takes an item's demand to be in one period. */
export interface PlannedDemand {
  forecast: number;
  orders: number;
  /** What the orders leave of the forecast. */
  flow: number;
}

export function plannedDemand({ plan, problem, periods }: Context, item: number): PlannedDemand[] {
  const { flowing, orders } = problem.items[item]!.demand;
  const forecast = Polyline.cumulative(plan.facts[item]!.forecast);
  const starts = periods.spans.map(({ from }) => from);
  const ordered = starts.map(() => 0);
  for (const { due, quantity } of orders)
    if (due < problem.horizon) ordered[lastUpTo(starts, due)]! += quantity;
  const within = (curve: Polyline, { from, until }: Span): number =>
    Number((curve.before(until) - curve.before(from)).toPrecision(12));
  return periods.spans.map((period, index) => ({
    forecast: within(forecast, period),
    orders: ordered[index]!,
    flow: within(flowing, period),
  }));
}

export interface Mark {
  item: number;
  time: number;
  /** It begins a period, or the time after the last, and comes before all else that happens at that time. */
  opens: boolean;
  /** From 0. After the last period, there is none. */
  period?: number;
  /** The flow per day from now on, and the orders due now, as shares of the period's, or after the last in units. */
  flow: number;
  due: number;
  arrives: number;
  /** What is left now, if none is sold, of the later lots that expire now, and the same as a share of On hand. */
  expires: number;
  expiresOfOnHand: number;
}

/** The place of the last of the sorted times that is not after this one. */
export function lastUpTo(times: number[], time: number): number {
  return Math.max(0, countBelow(times, time + 1e-9) - 1);
}

export const onHandOf = ({ stock }: Item): number =>
  stock.reduce((sum, { quantity, availableFrom }) => sum + (availableFrom > 0 ? 0 : quantity), 0);

/** Demand that waits at the start, which On hand is net of. */
export const backlogOf = ({ stock }: Item): number =>
  stock.reduce(
    (sum, { quantity, availableFrom }) => sum + (availableFrom > 0 ? 0 : Math.max(0, -quantity)),
    0,
  );

type LotChange = Partial<Pick<Mark, 'arrives' | 'expires' | 'expiresOfOnHand'>> & { time: number };

function lotChangesOf(problem: Problem, item: Item, until: number): LotChange[] {
  const expiry = expiryCurve(problem, item.shelfLife, until);
  const held = onHandOf(item) + backlogOf(item);
  // Stock that is typed in where there was none is fresh.
  const lots = held > 0 ? item.stock : [...item.stock, { quantity: 1, availableFrom: 0 }];
  return lots
    .flatMap(({ quantity, availableFrom, expires }): LotChange[] => {
      const time = Math.max(availableFrom, expires ?? expiry?.after(availableFrom) ?? Infinity);
      const left = Math.max(0, quantity) * Math.exp(-item.drain * (time - availableFrom));
      return availableFrom > 0
        ? [
            { time: availableFrom, arrives: quantity },
            { time, expires: left },
          ]
        : [{ time, expiresOfOnHand: left / (held > 0 ? held : 1) }];
    })
    .filter(({ time }) => time < until);
}

export function marksOf(context: Context, index: number, planned: PlannedDemand[]): Mark[] {
  const { problem, periods } = context;
  const { horizon } = problem;
  const item = problem.items[index]!;
  const { demand, safetyDays } = item;
  const until = horizon + Math.max(MOST_COVER, safetyDays + 1);
  const openings = [...periods.spans.map(({ from }) => from), horizon];
  const orders = demand.orders.filter(({ due }) => due < until);
  const lots = lotChangesOf(problem, item, until);
  const steps = new Set([...orders.map(({ due }) => due), ...lots.map(({ time }) => time)]);
  const turns = [...openings, ...demand.flowing.xs, ...orders.map(({ due }) => due)];
  const all = [...turns, ...steps, ...(safetyDays > 0 ? turns.map((time) => time - safetyDays) : [])];
  const times = sortedOnce(all.filter((time) => time >= 0 && time < until));
  const opening = new Set(openings);

  const marks: Mark[] = [];
  const stepAt = new Map<number, Mark>();
  times.forEach((time, place) => {
    const period = time < horizon ? lastUpTo(openings.slice(0, -1), time) : undefined;
    const next = Math.max(times[place + 1] ?? until, time + 1e-7);
    const rate = (demand.flowing.before(next) - demand.flowing.after(time)) / (next - time);
    const [own, span] = period === undefined ? [] : [planned[period]!, periods.spans[period]!];
    const flow = !own || !span ? rate : own.flow > 0 ? rate / own.flow : 1 / (span.until - span.from);
    const mark = { item: index, time, period, flow, due: 0, arrives: 0, expires: 0, expiresOfOnHand: 0 };
    // Orders that are typed in where there were none are due when the period begins.
    if (opening.has(time)) marks.push({ ...mark, opens: true, due: Number(own?.orders === 0) });
    if (opening.has(time) && !steps.has(time)) return;
    marks.push({ ...mark, opens: false });
    stepAt.set(time, marks.at(-1)!);
  });
  for (const { due, quantity } of orders) {
    const mark = stepAt.get(due)!;
    if (quantity > 0) mark.due += quantity / (mark.period === undefined ? 1 : planned[mark.period]!.orders);
  }
  for (const { time, arrives = 0, expires = 0, expiresOfOnHand = 0 } of lots) {
    const mark = stepAt.get(time)!;
    mark.arrives += arrives;
    mark.expires += expires;
    mark.expiresOfOnHand += expiresOfOnHand;
  }
  return marks;
}
