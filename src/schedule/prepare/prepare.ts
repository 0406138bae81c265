/** A group of lines as the search takes it: a plan that has its firm runs, and no lots yet. */
import { EpqError } from '../../model/errors';
import { minuteOf } from '../dating';
import { Lot } from '../lots/lot';
import { LotPlan } from '../lots/plan';
import type { Problem, SolveParams } from '../problem';
import { checkRunCount } from '../refusals';
import { setCosts, setShortageWeights } from './costs';
import { chooseHomes, setCycles, setMeanDemand } from './cycles';
import type { Group } from './groups';
import { endOfLookAhead, setClosingStocks } from './look-ahead';
import { estimateNeed } from './losses';
import { networkOf, type Network } from './setups';

export interface Prepared {
  plan: LotPlan;
  firmLots: Lot[];
}

/** Throws where an item has no batch that fits, or there would be too many runs. */
export function prepare(problem: Problem, group: Group, { every }: SolveParams): Prepared {
  const { horizon, runsWithin } = problem;
  const network = networkOf(problem, group);
  const { products, sequences } = network;
  for (const product of products) {
    if (product.routes.length === 0)
      throw new EpqError(
        `${product.item.name}: its setup and its least batch take longer than a ${runsWithin}, and runs must end within one. Lower its Min batch or Batch multiple, or let runs go on.`,
      );
    setMeanDemand(product, horizon);
  }
  chooseHomes(products, horizon);
  setCosts(network, every);
  const lines = sequences.map((sequence) =>
    setCycles(
      sequence,
      products.filter(({ home }) => home.sequence === sequence),
      horizon,
    ),
  );
  setShortageWeights(products);
  const until = endOfLookAhead(lines, horizon);
  for (const line of lines) {
    const { sequence, load } = line;
    const runsPerDay = line.products.reduce((sum, { cycle }) => sum + 1 / cycle, 0) / Math.max(1, load);
    checkRunCount(runsPerDay * horizon);
    sequence.landmarksPerDay = Math.max(runsPerDay / 2, 8 / until);
    sequence.landmarks = Array<undefined>(Math.min(1e5, Math.ceil(until * sequence.landmarksPerDay))).fill(
      undefined,
    );
    setClosingStocks(line, horizon, until);
  }

  const plan = new LotPlan(products, sequences, { horizon, until, firmLeeway: 0.95 * minuteOf(problem) });
  const firmLots = placeFirmRuns(problem, plan, network);
  for (const product of products) estimateNeed(problem, plan, product, firmLots, 'exact');
  return { plan, firmLots };
}

function placeFirmRuns({ firmRuns }: Problem, plan: LotPlan, { routesOn }: Network): Lot[] {
  const routes = routesOn.flat();
  const lots = firmRuns.flatMap(({ line, item, start, batch, isUnderWay = false }, firm) => {
    const route = routes.find(({ product, sequence }) => product.index === item && sequence.line === line);
    if (!route) return [];
    const latest = route.sequence.calendar.lineTimeOf(Math.max(0, start));
    return Object.assign(new Lot(), {
      route,
      slot: route.slot,
      firm,
      isUnderWay,
      onTime: Infinity,
      batch,
      runTime: batch / route.rate,
      latest,
    });
  });
  lots.sort((one, other) => one.latest - other.latest || Number(other.isUnderWay) - Number(one.isUnderWay));
  for (const lot of lots) plan.placeBefore(lot, lot.route.sequence.tail);
  plan.timing.retime();
  plan.commit();
  return lots;
}
