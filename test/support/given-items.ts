/** Items as planners give them: in percentages, with a calendar and with limits. */
import { asGiven } from '../../src/model/given';
import { mapInputs } from '../../src/model/inputs';
import { DEFAULT_CHANGES } from '../../src/model/sensitivity';
import { timeScaleOf } from '../../src/plant/periods';

const NOTHING = asGiven({ ...mapInputs(() => 0), model: 'paper' });

/** A request for a sheet. `given.figures` adds to those that are 0. */
export function requestFor(given, rest = {}) {
  const { period = 'day', calendar = { daysPerYear: 365 } } = rest;
  return {
    changes: DEFAULT_CHANGES,
    period,
    calendar,
    ...rest,
    given: {
      ...NOTHING,
      ...timeScaleOf(period, calendar),
      ...given,
      figures: { ...NOTHING.figures, ...given.figures },
    },
  };
}

/** 2% defects, holding at 22% of 6.50 a year, and 3% lost in 10 days. Its best batch is 1,746. */
export const yoghurt = ({ figures = {}, ...given } = {}, rest = {}) =>
  requestFor(
    {
      figures: {
        ...{ setupCost: 250, productionRate: 900, demandRate: 120 },
        ...{ defects: 0.02, holdingCost: 0.22, unitCost: 6.5, decayRate: 0.03 },
        ...figures,
      },
      percentages: ['defects', 'holdingCost', 'decayRate'],
      lossPeriods: 10,
      decayCostFollows: true,
      ...given,
    },
    rest,
  );

/** Each input in any of its units, and now and then a limit. Figures have three digits, as typed ones do. */
export function randomRequest({ uniform, between }) {
  const maybe = (chance = 0.5) => uniform() < chance;
  const figure = (low, high) => Number(between(low, high).toPrecision(3));
  const period = maybe() ? 'day' : 'week';
  const calendar = period === 'day' ? { daysPerYear: maybe() ? 365 : 250 } : {};
  const [isInstant, demandRate, unitCost] = [maybe(0.15), figure(20, 2000), figure(1, 40)];
  const productionRate = isInstant ? Infinity : figure(1.5 * demandRate, 12 * demandRate);
  const [defectsInPercent, holdingInPercent, isLoss] = [isInstant || maybe(0.7), maybe(0.7), maybe()];
  const decayCostFollows = holdingInPercent && maybe(0.7);
  const limit = (low, high) => (maybe(0.3) ? Math.ceil(figure(low * demandRate, high * demandRate)) : 0);
  return requestFor(
    {
      model: maybe() ? 'paper' : 'exact',
      figures: {
        setupCost: figure(30, 600),
        productionRate,
        demandRate,
        defects: defectsInPercent
          ? figure(0.005, 0.15)
          : figure(0.005 * productionRate, 0.15 * productionRate),
        holdingCost: holdingInPercent ? figure(0.1, 0.4) : figure(0.002, 0.05),
        unitCost: holdingInPercent ? unitCost : 0,
        decayCost: decayCostFollows ? 0 : figure(0.5, 20),
        decayRate: isLoss ? figure(0.01, 0.1) : figure(0.0005, 0.01),
        defectCost: maybe() ? figure(0.5, 10) : 0,
      },
      percentages: [
        ...(defectsInPercent ? ['defects'] : []),
        ...(holdingInPercent ? ['holdingCost'] : []),
        ...(isLoss || maybe() ? ['decayRate'] : []),
      ],
      lossPeriods: isLoss ? Math.round(between(5, 30)) : undefined,
      decayCostFollows,
      limits: {
        minBatch: limit(0.5, 3),
        maxBatch: limit(6, 20),
        batchMultiple: limit(0.1, 1.5),
        maxStock: limit(5, 15),
        shelfLife: maybe(0.3) ? Math.round(between(8, 20)) : 0,
      },
    },
    { period, calendar },
  );
}
