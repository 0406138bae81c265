import { EpqError, quote } from '../../model/errors';
import { finish } from '../../model/work';
import { buildProblem } from '../../planning/problem/build';
import { evaluate } from '../../schedule/evaluate';
import { solve } from '../../schedule/solve';
import { checkKeys } from '../given';
import { above0 } from './checks';
import { plantFrom } from './plant';
import type { PlantParams, PlantInput, PlantSchedule } from './types';

/** Runs for every line, for a forecast, orders or steady demand. A shortage that cannot be avoided is listed, and not thrown. */
export function schedulePlant(given: PlantInput, params: PlantParams = {}): PlantSchedule {
  checkKeys(params, ['every', 'effort', 'seed'], 'parameter');
  for (const key of ['every', 'effort'] as const) if (params[key] !== undefined) above0(key, params[key]);
  if (params.seed !== undefined && !Number.isSafeInteger(params.seed))
    throw new EpqError(`seed is ${quote(params.seed)}. Give a whole number.`);
  const { plant, options } = plantFrom(given);
  const { problem } = buildProblem(plant, options);
  const { runs, shortages, lateOrders, writeOffs, brokenRules, costs } = evaluate(
    problem,
    finish(solve(problem, params)),
  );
  const nameOf = (item: number): string => problem.items[item]!.name;
  return {
    runs: runs.map(({ line, item, start, setupTime, runTime, end, batch, goodUnits, stockBefore, firm }) => ({
      line: problem.lines[line]!.name,
      item: nameOf(item),
      start,
      setupTime,
      runTime,
      end,
      batch,
      goodUnits,
      stockBefore,
      isFirm: firm !== undefined,
    })),
    shortages: shortages.map(({ item, from, until, outFrom, lowest }) => ({
      item: nameOf(item),
      from,
      until,
      outFrom,
      lowest,
    })),
    lateOrders: lateOrders.map(({ item, order, short, filledAt }) => {
      const { due, reference } = problem.items[item]!.demand.orders[order]!;
      return { item: nameOf(item), due, reference, short, filledAt };
    }),
    writeOffs: writeOffs.map(({ item, at, quantity }) => ({ item: nameOf(item), at, quantity })),
    brokenRules: brokenRules.map(({ rule, item, run }) => ({ rule, item: nameOf(item), run })),
    costs,
  };
}
