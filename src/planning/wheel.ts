import { gapAfter, holdingFor } from '../line/product';
import { ownSetup } from '../line/line-data';
import { wheelOf, type Wheel } from '../wheel/wheel';
import { EpqError, quote } from '../model/errors';
import { stage, type Work } from '../model/work';
import type { Notice } from '../plant/findings';
import type { ItemTable } from '../tables/item-table';
import { titleOf, type Line, type LineOptions } from './lines';
import { eachLine } from './lines/each-line';
import { linesOf } from './lines/group';
import { refusalRows } from './lines/refusal-rows';
import { periodsIn } from './working-days';
import { plain, unevenDemand } from './notices';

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

export interface WheelOptions extends Omit<LineOptions, 'maxTurn'> {
  /** In working days. */
  maxDays?: number;
  /** Each item runs once, twice or four times. */
  isSimple?: boolean;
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

/** A wheel for each line of the table, or why it has none. */
export function* planWheels(table: ItemTable, options: WheelOptions): Work<WheelPlan> {
  const { maxDays, isSimple } = options;
  if (maxDays !== undefined && !(maxDays > 0))
    throw new EpqError(`The longest turn is ${quote(maxDays)}. Enter working days above 0, or leave it out.`);
  const maxTurn = maxDays && periodsIn(maxDays, table, 'The longest turn');
  const { lines, notices } = yield* stage(linesOf(table, { ...options, maxTurn }), 0, 0.01);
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
      ...unevenDemand(table),
      ...(hasMultiples ? [plain(NO_MULTIPLES)] : []),
    ],
  };
}

/** The table with the columns that a wheel ignores marked as not used. */
export function asWheelReads(table: ItemTable): ItemTable {
  const columns = table.columns.map((column) =>
    column.key === 'batchMultiple' || column.key === 'onHand' ? { ...column, key: undefined } : column,
  );
  return { ...table, columns };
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
          const { item: source, note } = members[item]!;
          return [
            name,
            source.name,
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
