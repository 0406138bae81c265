import { gapAfter, holdingFor } from '../line/product';
import { ownSetup } from '../line/line-data';
import { wheelOf, type Wheel } from '../wheel/wheel';
import { EpqError, quote } from '../model/errors';
import type { Model } from '../model/inputs';
import { stage, type Work } from '../model/work';
import { plain, type Notice } from '../plant/findings';
import type { Plant } from '../plant/plant';
import { unevenAmong } from './figure-remarks';
import { titleOf, type Line } from './lines';
import { eachLine } from './lines/each-line';
import { linesOf, routesOf } from './lines/group';
import { refusalRows } from './lines/refusal-rows';
import { periodsIn } from './working-days';

/** Workbooks and programs rely on these columns: add at the end, but never rename or reorder. */
export const WHEEL_HEADINGS = [
  'Line',
  'Item',
  'Start',
  'Setup time',
  'Run time',
  'Batch',
  'Turn',
  'Total cost',
  'Lower bound',
  'Note',
];

const NO_MULTIPLES = 'A wheel’s batches are not rounded to the Batch multiple. A schedule’s are.';

export interface WheelOptions {
  model: Model;
  /** In working days. */
  maxDays?: number;
  /** Each item runs once, twice or four times. */
  isSimple?: boolean;
  /** What was taken for granted about changeovers that were read by themselves. */
  changeoverRemarks?: Notice[];
}

export interface LineWheel extends Line {
  wheel: Wheel | EpqError;
  /** What the current batches would cost if they never collided, where every item has one. */
  currentCost?: number;
}

export interface WheelPlan {
  lines: LineWheel[];
  notices: Notice[];
}

/** A wheel for each line of the plant, or why it has none. */
export function* planWheels(plant: Plant, options: WheelOptions): Work<WheelPlan> {
  const { model, maxDays, isSimple, changeoverRemarks = [] } = options;
  if (maxDays !== undefined && !(maxDays > 0))
    throw new EpqError(`The longest turn is ${quote(maxDays)}. Enter working days above 0, or leave it out.`);
  const maxTurn = maxDays && periodsIn(maxDays, plant, 'The longest turn');
  const { lines, notices } = yield* stage(linesOf(plant, model, maxTurn), 0, 0.01);
  const wheels = yield* eachLine(lines, (lineData) => wheelOf(lineData, isSimple));
  const planned = lines.map((line, index): LineWheel => ({
    ...line,
    wheel: wheels[index]!,
    currentCost: currentCostOf(line),
  }));
  const warnings = planned.flatMap(({ name, wheel }) => {
    if (wheel instanceof EpqError) return `${titleOf(name)} has no wheel. ${wheel.message}`;
    return wheel.costOfBest ? `${titleOf(name)}: ${costOfSimplicity(wheel.totalCost, wheel.costOfBest)}` : [];
  });
  const hasMultiples = lines.some(({ members }) => members.some(({ inputs }) => inputs.limits.batchMultiple));
  return {
    lines: planned,
    notices: [
      ...warnings.map(plain),
      ...notices,
      ...changeoverRemarks,
      ...unevenAmong(routesOf(plant)),
      ...(hasMultiples ? [plain(NO_MULTIPLES)] : []),
    ],
  };
}

export function costOfSimplicity(simple: number, best: number): string {
  const more = simple / best - 1;
  return `The simple wheel costs ${more < 0.0005 ? 'no more than' : `${(100 * more).toFixed(1)}% more than`} the best one found.`;
}

function currentCostOf({ members, lineData }: Line): number | undefined {
  if (lineData instanceof EpqError || !members.every(({ inputs }) => inputs.currentBatch > 0))
    return undefined;
  return lineData.products.reduce((sum, product, index) => {
    const runTime = members[index]!.inputs.currentBatch / product.source.item.productionRate;
    const gap = gapAfter(product, runTime);
    return sum + (ownSetup(product).cost + holdingFor(product, gap, runTime)) / gap + product.fixedCost;
  }, 0);
}

/** A row for each run, and after them one for each item or line that has none. */
export function wheelTable({ lines }: WheelPlan): (string | number)[][] {
  const runs = lines.flatMap(({ name, members, wheel }) =>
    wheel instanceof EpqError
      ? []
      : wheel.runs.map(({ item, start, setupTime, runTime, batch }) => {
          const { name: itemName, note } = members[item]!;
          return [
            name,
            itemName,
            start,
            setupTime,
            runTime,
            batch,
            wheel.turn,
            wheel.totalCost,
            wheel.lowerBound,
            note,
          ];
        }),
  );
  const failures = lines.map((line) => [line, line.wheel] as const);
  return [[...WHEEL_HEADINGS], ...runs, ...refusalRows(failures, WHEEL_HEADINGS.length)];
}
