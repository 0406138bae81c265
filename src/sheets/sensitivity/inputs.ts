import type { Check } from '../../formulas/terms';
import { quote } from '../../model/errors';
import { figureOf, UNIT_COST, type GivenInput } from '../../model/given';
import { isInstant, unitIn } from '../../model/inputs';
import { address } from '../address';
import { formula, type Flow, type SheetBuilder } from '../builder';
import { FORMAT, STYLE } from '../look';
import { addRangeCells, END_LABELS } from './range-cells';
import type { SensitivityRequest } from './request';
import { calendarCells, shelfUnit } from './working-time';
import { addYellowCells, type YellowCell } from './yellow-cells';

const STEPS_PER_ROW = 9;

/** The name of the time in which `share_lost` is lost. */
export const LOSS_TIME = 'loss_time';

/** Adds the named input cells, with the working time that they rest on. Returns a check for each. */
export function addInputs(report: Flow, inputs: GivenInput[], request: SensitivityRequest): Check[] {
  const cells: (YellowCell & { input?: GivenInput })[] = [
    ...inputs.flatMap((input) => [
      { ...cellOf(input, request), input },
      ...(input.key === 'decayRate' ? lossTimeCell(request) : []),
    ]),
    ...calendarCells(request),
  ];
  const title = isInstant(request.given.figures) ? 'Inputs, with instant delivery' : 'Inputs';
  const { top, checks } = addYellowCells(report, title, cells, Object.values(END_LABELS));
  cells.forEach(({ input }, index) => {
    if (input) addRangeCells(report.sheet, top + index, input, request.ranges ?? {});
  });
  return checks;
}

function cellOf(input: GivenInput, { given, period, links, remarks }: SensitivityRequest): YellowCell {
  const { key } = input;
  const link = key === 'unitCost' ? undefined : links?.[key];
  const follows = key === 'decayCost' && given.decayCostFollows;
  const source = follows ? UNIT_COST.name : link;
  const help = follows ? 'The unit cost, until you type over it.' : link ? 'Linked to a cell.' : input.help;
  return {
    ...input,
    content: source ? formula(source) : figureOf(given, key),
    unit: unitIn(period, input.unit),
    help: remarks?.[key] ?? help,
  };
}

function lossTimeCell({ given: { lossPeriods }, period }: SensitivityRequest): YellowCell[] {
  if (lossPeriods === undefined) return [];
  return [
    {
      label: 'Time of that loss',
      name: LOSS_TIME,
      content: lossPeriods,
      unit: shelfUnit(period),
      help: 'How long it takes to lose that much.',
      required: true,
    },
  ];
}

/** Adds the editable steps, and returns their absolute addresses. */
export function addSteps(report: Flow, changes: readonly number[]): string[] {
  report.sheet.spec.rowHeights[report.take()] = 8;
  const top = report.take(Math.ceil(changes.length / STEPS_PER_ROW));
  report.sheet.put(top, 1, 'Steps to try on each input');
  return changes.map((change, index) =>
    putStep(report.sheet, top + Math.floor(index / STEPS_PER_ROW), 2 + (index % STEPS_PER_ROW), change),
  );
}

export function putStep(sheet: SheetBuilder, row: number, column: number, change: number): string {
  sheet.spec.validations.push({
    range: address(row, column),
    title: 'Step',
    message: `A step must be a percentage above -100%, such as ${quote(change * 100)}%.`,
    rule: { above: -1 },
  });
  return sheet.put(row, column, change, { ...STYLE.editable, numberFormat: FORMAT.change, align: 'right' });
}
