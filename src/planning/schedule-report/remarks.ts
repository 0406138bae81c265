/** What is to be said of a schedule that was found, short of an alarm. */
import { USUAL_EVERY, type Item } from '../../schedule/problem';
import { someOf } from '../../plant/findings';
import { titleOf } from '../lines';
import { daysOfStock } from './periods';
import type { EvaluatedPlan } from './shortages';
import { figureOf, lineTimeOf } from './words';

export function resultRemarks(plan: EvaluatedPlan): string[] {
  const { problem, evaluation } = plan;
  const idle = problem.lines.filter((_, line) => !evaluation.runs.some((run) => run.line === line));
  return [...idle.map(({ name }) => `${titleOf(name)} needs no run in these days.`), ...costRemarks(plan)];
}

function lacksCost({ holdingCost, routes }: Item): boolean {
  return holdingCost === undefined || routes.some(({ setupCost }) => setupCost === undefined);
}

/** Without costs, a schedule is judged by its changeovers and its stock. */
function costRemarks(plan: EvaluatedPlan): string[] {
  const { problem, evaluation, options, hasCosts } = plan;
  const unpriced = problem.items.filter(lacksCost).map(({ name }) => name);
  if (unpriced.length === 0)
    return options.every
      ? [
          'Every item has its costs, and those say how often it runs, so “Run an item every” (--every) is not used.',
        ]
      : [];
  const rhythm = `about every ${options.every ?? USUAL_EVERY} working days where the line has room. To change that, set “Run an item every”, or --every.`;
  if (hasCosts) return [`For want of a setup cost or a holding cost, ${someOf(unpriced)} will run ${rhythm}`];

  const lacking = problem.items.some(({ holdingCost }) => holdingCost !== undefined)
    ? 'setup costs'
    : problem.items.some(({ routes }) => routes.some(({ setupCost }) => setupCost !== undefined))
      ? 'holding costs'
      : 'costs';
  const setups = evaluation.runs.reduce((sum, { setupTime }) => sum + setupTime, 0);
  const covers = problem.items.flatMap((_, item) => daysOfStock(plan, item) ?? []);
  const cover = covers.reduce((sum, days) => sum + days, 0) / covers.length;
  return [
    `There are no ${lacking}, so each item runs ${rhythm}`,
    `Changeovers take ${lineTimeOf(setups, plan)} in all${covers.length > 0 ? `, and the average item holds ${figureOf(cover)} days of stock` : ''}.`,
  ];
}
