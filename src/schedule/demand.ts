import { Polyline } from './polyline';

/** Demand that flows evenly from one time until another. */
export interface Flow {
  from: number;
  until: number;
  quantity: number;
}

export interface Order {
  /** 0 for one that is past due. */
  due: number;
  quantity: number;
  /** What the planner knows it by, such as its number. */
  reference?: string;
}

/** No schedule looks further past its horizon than this, in working days, so demand and downtime may end there. */
export const MOST_LOOK_AHEAD = 400;

/**
 * An order for a day off is due when the last working day before it ends. That is this long before the next one
 * starts, so that it counts in its own week.
 */
export const END_OF_DAY = 1e-6;

/** All of one item's demand, in working days from the start. */
export class DemandCurve {
  /** The earliest first. */
  readonly orders: Order[];
  /** The demand up to each time, and the part of it that flows. */
  readonly total: Polyline;
  readonly flowing: Polyline;

  /** `flows` is what the orders leave of the forecast. Flows that overlap add up. */
  constructor(
    readonly flows: readonly Flow[],
    orders: readonly Order[] = [],
  ) {
    this.orders = [...orders].sort((one, other) => one.due - other.due);
    this.flowing = Polyline.cumulative(flows).simplified();
    this.total = this.flowing.plus(
      Polyline.cumulative(orders.map(({ due, quantity }) => ({ from: due, until: due, quantity }))),
    );
  }

  /** The same rate throughout a schedule of this horizon, and all that it looks ahead to. */
  static steady(rate: number, horizon: number): DemandCurve {
    const until = horizon + MOST_LOOK_AHEAD;
    return new DemandCurve([{ from: 0, until, quantity: rate * until }]);
  }

  /** With the orders that are due at `from`, and without those due at `until`. */
  between(from: number, until: number): number {
    return this.total.before(until) - this.total.before(from);
  }
}
