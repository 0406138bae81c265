/** An item's forecast, steady rate and orders, from dates into working time. */
import { mondayOf, monthStartOf } from '../../calendar/dates';
import type { WorkCalendar } from '../../calendar/work-calendar';
import { DemandCurve, END_OF_DAY, type Flow, type Order } from '../../schedule/demand';
import { shareUnordered, totalOf } from '../../plant/netting';
import type { ForecastPeriod, PlantItem, SteadyRate } from '../../plant/plant';
import type { ItemFacts } from '../plant-problem';

/** The reference of what a forecast has for a period without working time, which is due as an order would be. */
export const FORECAST_REFERENCE = 'Forecast';

export interface ItemDemand extends Pick<ItemFacts, 'forecast' | 'dueDates'> {
  demand: DemandCurve;
}

/** The dates whose orders use up these flows. */
interface Period {
  from: number;
  until: number;
  flows: Flow[];
}

export class DemandDating {
  private readonly start: number;
  private readonly lastDate: number;
  private readonly times = new Map<number, number>();

  /** Demand is laid out until the working day `end`. */
  constructor(
    private readonly calendar: WorkCalendar,
    end: number,
  ) {
    this.start = calendar.pattern.start;
    this.lastDate = calendar.dateOf(end);
  }

  /** `rate` holds outside the forecast. Without one, the forecast's last period goes on. */
  demandOf({ forecast, orders }: Pick<PlantItem, 'forecast' | 'orders'>, rate: SteadyRate): ItemDemand {
    const { start, lastDate } = this;
    const ahead = forecast.filter(({ from, until }) => until > start && from < lastDate);
    const periods = [
      ...(forecast[0] ? this.steady(rate, -Infinity, forecast[0].from) : []),
      ...ahead.map((period) => this.spread(period)),
      ...this.steady(rate.quantity > 0 ? rate : this.lastRate(forecast), forecast.at(-1)?.until ?? -Infinity),
    ];
    const coming = orders.filter(({ due }) => due < lastDate);
    const dated: (Order & { date: number })[] = coming.map(({ due, quantity, reference }) => ({
      date: due,
      due: this.dueAt(due),
      quantity,
      reference,
    }));

    const flows: Flow[] = [];
    const lumps: typeof dated = [];
    for (const { from, until, flows: whole } of periods) {
      const left = shareUnordered({ from, until, quantity: totalOf(whole) }, coming);
      if (left === 0) continue;
      for (const flow of whole) {
        const quantity = flow.quantity * left;
        if (flow.until > flow.from) flows.push({ ...flow, quantity });
        else
          lumps.push({
            date: Math.max(start, from),
            due: flow.from,
            quantity,
            reference: FORECAST_REFERENCE,
          });
      }
    }
    const all = [...dated, ...lumps].sort((one, other) => one.due - other.due || one.date - other.date || 0);
    return {
      demand: new DemandCurve(
        flows,
        all.map(({ due, quantity, reference }) => ({ due, quantity, reference })),
      ),
      forecast: periods.flatMap((period) => period.flows),
      dueDates: all.map(({ date }) => (Number.isFinite(date) ? date : start - 1)),
    };
  }

  /** When its date starts, or on a day off, when the last working day before it ends. */
  private dueAt(date: number): number {
    if (date <= this.start) return 0;
    return Math.max(0, this.timeOf(date) - (this.calendar.works(date) ? 0 : END_OF_DAY));
  }

  private timeOf(date: number): number {
    if (!this.times.has(date)) this.times.set(date, this.calendar.daysBefore(date));
    return this.times.get(date)!;
  }

  private daysIn(from: number, until: number): number {
    return this.timeOf(until) - this.timeOf(from);
  }

  /** What is left of these dates, at so much a day. */
  private flowOf(from: number, until: number, daily: number): Flow[] {
    const [begins, ends] = [Math.max(0, this.timeOf(from)), this.timeOf(until)];
    return ends > begins ? [{ from: begins, until: ends, quantity: daily * (ends - begins) }] : [];
  }

  private spread({ from, until, quantity }: ForecastPeriod): Period {
    const days = this.daysIn(from, until);
    if (days > 0) return { from, until, flows: this.flowOf(from, until, quantity / days) };
    const due = this.dueAt(from);
    return { from, until, flows: [{ from: due, until: due, quantity }] };
  }

  private lastRate(forecast: ForecastPeriod[]): SteadyRate {
    const last = forecast.filter(({ from, until }) => this.daysIn(from, until) > 0).at(-1);
    return { quantity: last ? last.quantity / this.daysIn(last.from, last.until) : 0 };
  }

  /** Month by month, since that is how orders use it up. */
  private steady(rate: SteadyRate, first: number, last = Infinity): Period[] {
    const periods: Period[] = [];
    const end = Math.min(last, this.lastDate);
    if (rate.quantity === 0 || end <= this.start) return periods;
    for (let from = Math.max(first, monthStartOf(this.start)); from < end; from = monthStartOf(from, 1)) {
      const until = Math.min(end, monthStartOf(from, 1));
      periods.push({ from, until, flows: this.steadyFlows(rate, from, until) });
    }
    return periods;
  }

  /** Within one month. A week's or a month's demand falls within it, unless the plant is shut throughout. */
  private steadyFlows({ quantity, per }: SteadyRate, from: number, until: number): Flow[] {
    if (per === 'month' || per === 'quarter') {
      const days = this.daysIn(monthStartOf(from), monthStartOf(from, 1));
      return this.flowOf(from, until, quantity / (per === 'quarter' ? 3 : 1) / days);
    }
    if (per !== 'week') return this.flowOf(from, until, quantity);
    const flows: Flow[] = [];
    for (let monday = mondayOf(from); monday < until; monday += 7) {
      const daily = quantity / this.daysIn(monday, monday + 7);
      flows.push(...this.flowOf(Math.max(from, monday), Math.min(until, monday + 7), daily));
    }
    return flows;
  }
}
