/** An item's rows as the engine takes them, with every rate and time in the plant's working days. */
import { safetyFor } from '../../model/buffer';
import { curveOf } from '../../model/curve';
import { EpqError } from '../../model/errors';
import { DemandCurve, MOST_LOOK_AHEAD } from '../../schedule/demand';
import type { Item, Route } from '../../schedule/problem';
import type { NumberKey } from '../../tables/columns';
import { isBulk } from '../../plant/measures';
import type { PlantLine } from '../../plant/plant';
import type { Reading } from '../../tables/reading';
import { noteFor } from '../lines/remarks';
import type { ItemFacts } from '../plant-problem';
import type { PlantClock } from './clock';
import { DemandDating, type ItemDemand, type SteadyRate } from './demand';
import { givenAs, inCalendarDays, isByTheClock, remainingLifeOf } from './figures';
import type { MadeItem, RouteRow } from './rows';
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
  return [...new Set(routes.flatMap(({ inputs }) => inputs.limits.batchMultiple || []))];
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

export class ItemBuilder {
  private readonly dating?: DemandDating;
  /** Where changeovers have the costs, a setup that none of them prices is free. */
  private readonly pricesChangeovers: boolean;

  constructor(
    private readonly plant: Reading,
    private readonly lines: PlantLine[],
    private readonly clock: PlantClock,
  ) {
    this.dating = clock.calendar && new DemandDating(clock.calendar, clock.end);
    this.pricesChangeovers = plant.changeovers?.pairs.some(({ cost }) => cost !== undefined) ?? false;
  }

  build(made: MadeItem): BuiltItem {
    const { table } = this.plant;
    const { calendar, periodsPerDay, end } = this.clock;
    const { source, main } = made;
    const { inputs } = main;
    const { item, limits } = inputs;
    const row = table.items[main.row]!;
    const rate = this.rateOf(made);
    const { demand, forecast, dueDates } = this.demandOf(made, rate);
    const records = source.stock.length > 0 ? source.stock : [{ quantity: inputs.onHand ?? 0 }];
    const { lots, expired } = lotsOf(records, remainingLifeOf(table, main.row), calendar, end);
    const life = limits.shelfLife || Infinity;
    return {
      ...made,
      expired,
      hasOwnRate: rate.quantity > 0,
      item: {
        name: source.name,
        demand,
        stock: lots,
        routes: made.routes.map((route) => this.routeOf(route)),
        // A fill rate needs a batch, and counts for nothing until there is one.
        safetyStock: inputs.safetyTime ? 0 : safetyFor(inputs.buffer, Infinity),
        safetyDays: inputs.safetyTime / periodsPerDay,
        holdingCost: inputs.hasHoldingCost ? item.holdingCost * periodsPerDay : undefined,
        decayCost: (item.decayCost * item.decayRate - item.margin * item.stockEffect) * periodsPerDay,
        drain: curveOf(item).drain * periodsPerDay,
        shortageCost: inputs.shortageCost && inputs.shortageCost * periodsPerDay,
        unitCost: inputs.unitCost || undefined,
        batchMultiple: commonMultiple(multiplesOf(made)) || (isBulk(row.measure) ? 0 : 1),
        maxStock: limits.maxStock || Infinity,
        shelfLife: (calendar && inCalendarDays(life, table)) ?? life / periodsPerDay,
      },
      facts: {
        description: source.description,
        packs: source.packs,
        measure: row.measure,
        note: noteFor(row, inputs),
        forecast,
        dueDates,
      },
    };
  }

  private rateOf({ source, main: { row, inputs } }: MadeItem): SteadyRate {
    const { table, tables } = this.plant;
    // The mean of a forecast that stands in the item table is no Demand rate of its own.
    const isMean = table.items[row]!.history && !tables.some(({ role }) => role === 'forecast');
    if (source.forecast.length > 0 && isMean && this.dating) return { quantity: 0 };
    const given = this.dating && givenAs(table, row, 'demandRate');
    return given?.unit === 'week' || given?.unit === 'month' || given?.unit === 'quarter'
      ? { quantity: given.figure, per: given.unit }
      : { quantity: inputs.item.demandRate * this.clock.periodsPerDay };
  }

  private demandOf({ source }: MadeItem, rate: SteadyRate): ItemDemand {
    if (this.dating) return this.dating.demandOf(source, rate);
    const [order] = source.orders;
    if (order)
      throw new EpqError(`The orders in "${order.table}" have dates, so they need a start date. Give one.`);
    if (source.forecast.length > 0 && rate.quantity === 0)
      throw new EpqError(`The forecast of ${source.name} has dates, so it needs a start date. Give one.`);
    const demand = DemandCurve.steady(rate.quantity, this.clock.end - MOST_LOOK_AHEAD);
    return { demand, forecast: [...demand.flows], dueDates: [] };
  }

  private routeOf({ row, line, inputs }: RouteRow): Route {
    const { clock } = this;
    const { item, limits } = inputs;
    /** The plant's working days in one of the table's periods, for a figure that is given under one of these. */
    const daysFor = (...keys: NumberKey[]): number => {
      const unit = keys.map((key) => givenAs(this.plant.table, row, key)).find(Boolean)?.unit;
      const hours = isByTheClock(unit) ? clock.usualHours : clock.hoursOf(line);
      return hours / clock.hoursPerDay / clock.periodsPerDay;
    };
    const running = daysFor('productionRate', 'unitTime');
    const waiting = isByTheClock(givenAs(this.plant.table, row, 'releaseTime')?.unit)
      ? daysFor('releaseTime')
      : 1 / clock.periodsPerDay;
    return {
      line: this.lines.indexOf(line),
      rate: item.productionRate / running,
      defects: item.defects / running,
      setupTime: inputs.setupTime * daysFor('setupTime'),
      setupCost: inputs.hasSetupCost || this.pricesChangeovers ? item.setupCost : undefined,
      minBatch: limits.minBatch ?? 0,
      maxBatch: limits.maxBatch || Infinity,
      runningCost: inputs.runningCost,
      defectCost: item.defectCost,
      releaseTime: inputs.releaseTime * waiting + inputs.loadTime * running,
    };
  }
}
