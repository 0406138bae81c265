/** A plant's item as the engine takes it, with every rate and time in the plant's working days. */
import { safetyFor } from '../../model/buffer';
import { curveOf } from '../../model/curve';
import { EpqError } from '../../model/errors';
import type { Model } from '../../model/inputs';
import type { SoundRoute } from '../../plant/checks';
import { steadyInputs } from '../../plant/figures';
import { undatedFlows } from '../../plant/netting';
import { inCalendarDays, type TimeUnit } from '../../plant/periods';
import type { Plant, PlantItem, PlantLine, SteadyRate } from '../../plant/plant';
import { DemandCurve } from '../../schedule/demand';
import type { Item, Route } from '../../schedule/problem';
import { noteFor } from '../figure-remarks';
import type { ItemFacts } from '../plant-problem';
import type { PlantClock } from './clock';
import { DemandDating, type ItemDemand } from './demand';
import type { MadeItem } from './routes';
import { lotsOf } from './stock';

export interface BuiltItem extends MadeItem {
  item: Item;
  facts: ItemFacts;
  /** Its stock that is too old to sell. */
  expired: number;
  /** Whether a Demand rate of its own follows its forecast. */
  hasOwnRate: boolean;
}

/** The different ones that its lines ask for. */
export function multiplesOf({ routes }: MadeItem): number[] {
  return [...new Set(routes.flatMap(({ figures }) => figures.limits.batchMultiple || []))];
}

/** The least, or 0 of none. Euclid's method, with a remainder of rounding noise taken as none. */
function commonMultiple([first = 0, ...others]: number[]): number {
  const divisor = (one: number, other: number): number =>
    other < 1e-9 * one ? one : divisor(other, one % other);
  return others.reduce(
    (common, each) => Number(((common * each) / divisor(common, each)).toPrecision(9)),
    first,
  );
}

/** Such a figure means the same on every line, while a day is each line's own. */
function isByTheClock(unit: TimeUnit | undefined): boolean {
  return unit === 'hour' || unit === 'minute' || unit === 'second';
}

export class ItemBuilder {
  private readonly dating?: DemandDating;

  /** `lines` are those that make something. */
  constructor(
    private readonly plant: Plant,
    private readonly lines: PlantLine[],
    private readonly clock: PlantClock,
    private readonly model: Model,
  ) {
    this.dating = clock.calendar && new DemandDating(clock.calendar, clock.end);
  }

  build(made: MadeItem): BuiltItem {
    const { plant, clock, model } = this;
    const { calendar, periodsPerDay } = clock;
    const { source, main } = made;
    const { figures } = main;
    const { item, limits, buffer, safetyTime, shortageCost } = figures;
    const inputs = steadyInputs(figures, model);
    const rate = this.rateOf(main);
    const { demand, forecast, dueDates } = this.demandOf(source, rate);
    const records = source.stock.length > 0 ? source.stock : [{ quantity: figures.onHand ?? 0 }];
    const { lots, expired } = lotsOf(records, main.remainingLife ?? 0, clock);
    const life = limits.shelfLife || Infinity;
    const { name, description, packs, measure } = source;
    return {
      ...made,
      expired,
      hasOwnRate: rate.quantity > 0,
      item: {
        name,
        demand,
        stock: lots,
        routes: made.routes.map((route) => this.routeOf(route)),
        // A fill rate needs a batch, and counts for nothing until there is one.
        safetyStock: safetyTime ? buffer.ready : safetyFor(buffer, Infinity),
        safetyDays: safetyTime / periodsPerDay,
        holdingCost: figures.hasHoldingCost ? item.holdingCost * periodsPerDay : undefined,
        decayCost: (item.decayCost * item.decayRate - item.margin * item.stockEffect) * periodsPerDay,
        drain: curveOf(inputs.item).drain * periodsPerDay,
        shortageCost: shortageCost && shortageCost * periodsPerDay,
        unitCost: figures.unitCost || undefined,
        batchMultiple: commonMultiple(multiplesOf(made)) || (source.isBulk ? 0 : 1),
        maxStock: limits.maxStock || Infinity,
        shelfLife: (calendar && inCalendarDays(life, plant)) ?? life / periodsPerDay,
      },
      facts: { description, packs, measure, note: noteFor(main.caveats, inputs), forecast, dueDates },
    };
  }

  private rateOf({ figures, datedRate, isMeanOfForecast }: SoundRoute): SteadyRate {
    if (this.dating && isMeanOfForecast) return { quantity: 0 };
    return (this.dating && datedRate) ?? { quantity: figures.item.demandRate * this.clock.periodsPerDay };
  }

  private demandOf(source: PlantItem, rate: SteadyRate): ItemDemand {
    if (this.dating) return this.dating.demandOf(source, rate);
    const { isUndated } = this.plant;
    const [order] = source.orders;
    if (order && !isUndated)
      throw new EpqError(`The orders in "${order.table}" have dates, so they need a start date. Give one.`);
    if (source.forecast.length > 0 && rate.quantity === 0 && !isUndated)
      throw new EpqError(`The forecast of ${source.name} has dates, so it needs a start date. Give one.`);
    // Without a start, a forecast by dates counts only by its mean, which is the rate.
    const flows = undatedFlows(
      isUndated ? source : { forecast: [], orders: [] },
      rate.quantity,
      this.clock.end,
    );
    const orders = source.orders.map(({ due, quantity, reference }) => ({
      due: Math.max(0, due),
      quantity,
      reference,
    }));
    return { demand: new DemandCurve(flows, orders), forecast: flows, dueDates: [] };
  }

  private routeOf({ line: place, figures, units = {} }: SoundRoute): Route {
    const { clock } = this;
    const line = this.plant.lines[place]!;
    const { item, limits } = figures;
    /** The working days in one of the plant's periods, for a figure that was given in this unit. */
    const daysFor = (unit?: TimeUnit): number =>
      (isByTheClock(unit) ? clock.usualHours : clock.hoursOf(line)) / clock.hoursPerDay / clock.periodsPerDay;
    const running = daysFor(units.productionRate);
    const waiting = isByTheClock(units.releaseTime) ? daysFor(units.releaseTime) : 1 / clock.periodsPerDay;
    return {
      line: this.lines.indexOf(line),
      rate: item.productionRate / running,
      defects: item.defects / running,
      setupTime: figures.setupTime * daysFor(units.setupTime),
      setupCost: figures.hasSetupCost ? item.setupCost : undefined,
      minBatch: limits.minBatch ?? 0,
      maxBatch: limits.maxBatch || Infinity,
      runningCost: figures.runningCost,
      defectCost: item.defectCost,
      releaseTime: figures.releaseTime * waiting + figures.loadTime * running,
    };
  }
}
