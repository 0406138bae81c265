/** A plant's tables and the user's choices, as a problem for the engine. */
import { checkDays } from '../../line/refusals';
import { safetyFor } from '../../model/buffer';
import { attempt, EpqError, quote } from '../../model/errors';
import type { Problem } from '../../schedule/problem';
import { checkItem } from '../../schedule/refusals';
import { Findings } from '../../plant/findings';
import type { Reading } from '../../tables/reading';
import { lineRemarks } from '../lines/remarks';
import type { PlantProblem, ScheduleOptions } from '../plant-problem';
import { PlantClock } from './clock';
import { firmRunsOf } from './firm-runs';
import { ItemBuilder, type BuiltItem } from './items';
import { lineOf, setUpItems } from './lines';
import { usualBatches } from './mean-demand';
import { addPreviousRuns } from './previous-runs';
import { explainItems } from './remarks';
import { nothingToPlan, sortRows } from './rows';

function checkOptions({ days, every, freeze = 0 }: ScheduleOptions): void {
  checkDays(days);
  if (!(freeze >= 0 && freeze < Infinity))
    throw new EpqError(`The frozen days are ${quote(freeze)}. Enter working days from 0, or leave it out.`);
  if (every !== undefined && !(every > 0 && every < Infinity))
    throw new EpqError(
      `An item is to run every ${quote(every)} days. Enter working days above 0, or leave it out.`,
    );
}

/** Throws what is in the way. A row that cannot be planned is left out, with its reason. */
export function problemOf(plant: Reading, options: ScheduleOptions): PlantProblem {
  const [question] = plant.questions;
  if (question) throw new EpqError(question.text);
  checkOptions(options);
  const { made, lines, leftOut, bought, unsold } = sortRows(plant, options);
  const clock = new PlantClock(plant, lines, options);
  const builder = new ItemBuilder(plant, lines, clock);
  const items = made.flatMap((item) => withUsableRoutes(builder.build(item), leftOut));
  if (items.length === 0) throw nothingToPlan(leftOut);

  const findings = new Findings();
  const setUp = setUpItems(options.setUpFor ?? [], lines, items, findings);
  const problem: Problem = {
    horizon: options.days,
    items: items.map(({ item }) => item),
    lines: lines.map((line, place) => ({ ...lineOf(line, plant, items, clock), setUpFor: setUp[place] })),
    firmRuns: [],
    calendar: clock.calendar,
    staysSetUp: options.staysSetUp,
    runsWithin: options.runsWithin,
  };
  meetFillRates(items, problem, options.every);
  const context = { plant, problem, items, lines, leftOut, clock, findings };
  problem.firmRuns = firmRunsOf(context);
  const previous = addPreviousRuns(context, options.freeze);

  explainItems(items, problem, findings);
  clock.explain(plant, options, findings);
  const routes = problem.items.flatMap((item) => item.routes);
  const hasSetupCosts = routes.some(({ setupCost }) => setupCost !== undefined);
  const texts = lineRemarks({
    bought,
    unsold,
    lines: [...new Set([...lines.map(({ name }) => name), ...leftOut.map(({ line }) => line)])].map(
      (name) => ({
        name,
        leftOut: leftOut.filter(({ line, item }) => item && line === name).map(({ item }) => item),
      }),
    ),
    members: items.map(({ item }) => ({
      name: item.name,
      isTimed: item.routes.some(({ setupTime }) => setupTime > 0),
    })),
    hasChangeovers: plant.changeovers !== undefined,
    areSetupsFree: hasSetupCosts && routes.every(({ setupCost }) => !setupCost),
  });
  for (const text of texts) findings.say(text);
  return {
    plant,
    options,
    problem,
    facts: items.map(({ facts }) => facts),
    leftOut,
    previous,
    periodsPerDay: clock.periodsPerDay,
    hoursPerDay: clock.hasHours || clock.calendar ? clock.hoursPerDay : undefined,
    hasCosts: hasSetupCosts && problem.items.some(({ holdingCost }) => holdingCost !== undefined),
    remarks: findings.remarks,
  };
}

/** The item without the lines on which no batch fits, or nothing if that is all of them. */
function withUsableRoutes(built: BuiltItem, leftOut: PlantProblem['leftOut']): BuiltItem[] {
  const { item } = built;
  const fits = item.routes.map((route, at) => {
    const refusal = attempt(() => checkItem({ ...item, routes: [route] }));
    if (!(refusal instanceof EpqError)) return true;
    leftOut.push({ line: built.routes[at]!.line.name, item: item.name, note: refusal.message });
    return false;
  });
  const usable = <Each>(routes: Each[]): Each[] => routes.filter((_, at) => fits[at]);
  return fits.includes(true)
    ? [{ ...built, routes: usable(built.routes), item: { ...item, routes: usable(item.routes) } }]
    : [];
}

/** The smaller its batches, the more safety stock an item needs for a fill rate. */
function meetFillRates(items: BuiltItem[], problem: Problem, every?: number): void {
  const needsBatch = ({ main: { inputs } }: BuiltItem): boolean =>
    inputs.buffer.fillRate > 0 && !inputs.safetyTime;
  if (!items.some(needsBatch)) return;
  const batches = usualBatches(problem, every);
  items.forEach((built, place) => {
    if (needsBatch(built)) built.item.safetyStock = safetyFor(built.main.inputs.buffer, batches[place]!);
  });
}
