/**
 * Seeded plants of one line, whose best schedule can be found exactly. Each item is made in packs that take one slot
 * of time. Setups take whole slots, and all demand falls on slots and ends before the horizon.
 */
import { LineCalendar } from '../../src/calendar/line-calendar';
import { DemandCurve } from '../../src/schedule/demand';
import type { Problem } from '../../src/schedule/problem';
import { itemWith, routeWith } from './parts';

export const PACK = 100;
/** In working days. */
export const SLOT = 0.25;

export interface PackPlant {
  problem: Problem;
  /** For each item's packs in order: the slots that may pass until it is made, and the mean time of its sale. */
  packs: { madeBy: number; soldAt: number }[][];
  /** `from` is -1 for the first run. */
  setup(from: number, to: number): { slots: number; cost: number };
}

export interface Shape {
  items: number;
  packsEach: number;
  days: number;
  hasChangeovers: boolean;
}

export function packPlant(
  uniform: () => number,
  { items, packsEach, days, hasChangeovers }: Shape,
): PackPlant {
  const whole = (low: number, high: number): number => low + Math.floor(uniform() * (high - low + 1));
  const list = <Each>(length: number, make: (index: number) => Each): Each[] =>
    Array.from({ length }, (_, index) => make(index));
  const anySetup = () => ({ slots: whole(0, 2), cost: whole(20, 200) });
  const own = list(items, anySetup);
  const pairs = list(items, (from) => list(items, (to) => (from === to ? own[to]! : anySetup())));
  const setup = (from: number, to: number) => (hasChangeovers && from >= 0 ? pairs[from]! : own)[to]!;
  // By then there has been time to set up for each item and to make a pack of it.
  const firstDay = Math.ceil(3 * items * SLOT);

  // Every third item's demand flows, and the others have orders.
  const demands = list(items, (item) => {
    if (item % 3 < 2) {
      const dues = list(packsEach, () => whole(firstDay, days - 1)).sort((one, other) => one - other);
      const orders = dues.map((due) => ({ due, quantity: PACK }));
      return {
        demand: new DemandCurve([], orders),
        packs: dues.map((due) => ({ madeBy: due / SLOT, soldAt: due })),
      };
    }
    const lasts = SLOT * Math.floor((days - firstDay) / packsEach / SLOT);
    const starts = list(packsEach, (pack) => firstDay + pack * lasts);
    return {
      demand: new DemandCurve(starts.map((from) => ({ from, until: from + lasts, quantity: PACK }))),
      packs: starts.map((from) => ({ madeBy: from / SLOT + 1, soldAt: from + lasts / 2 })),
    };
  });
  const changeovers = (from: number, to: number) => ({
    time: SLOT * setup(from, to).slots,
    cost: setup(from, to).cost,
  });
  const problem: Problem = {
    horizon: days,
    items: demands.map(({ demand }, item) =>
      itemWith({
        name: `P${item}`,
        demand,
        holdingCost: whole(5, 40) / 100,
        batchMultiple: PACK,
        routes: [
          routeWith({ rate: PACK / SLOT, setupTime: SLOT * own[item]!.slots, setupCost: own[item]!.cost }),
        ],
      }),
    ),
    lines: [{ name: '', calendar: new LineCalendar(), ...(hasChangeovers && { changeovers }) }],
    firmRuns: [],
  };
  return { problem, packs: demands.map(({ packs }) => packs), setup };
}
