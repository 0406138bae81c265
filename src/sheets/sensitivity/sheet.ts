import { firstProblem, text, type Check } from '../../formulas/terms';
import { bestPlan, figureOf, givenInputs, UNIT_COST, type GivenInput } from '../../model/given';
import { INPUT, PAPER_INPUTS } from '../../model/inputs';
import { checkRanges } from '../../model/ranges';
import { address } from '../address';
import { Flow, SheetBuilder } from '../builder';
import { STYLE } from '../look';
import type { SheetSpec } from '../spec';
import { addAnswer } from './answer';
import type { Context } from './context';
import { addCostChart } from './cost-chart';
import { addCostTable } from './cost-table';
import { addInputs, addSteps } from './inputs';
import { addLimitCells, addLimitTerms } from './limit-cells';
import { putWorking } from './list';
import { addDefectNote, addModelNote } from './model-note';
import { addOneWayTable } from './one-way';
import { addBounds } from './range-cells';
import type { SensitivityRequest } from './request';
import { addResults } from './results';
import { addOneAtATime, addSafeBatch } from './safe-batch';
import { addScenarios, scenarioAt } from './scenarios';
import type { Basis } from './solved';
import { addSpider } from './spider';
import { addStockCurve } from './stock';
import { addSymbols } from './symbols';
import { addToday } from './today';
import { addTornado } from './tornado';
import { addTwoWayTable } from './two-way';
import { addWorkingTime } from './working-time';

const REPORT_WIDTHS = [24, ...Array<number>(9).fill(11), 34];
/** Any column of the workings may hold "Line should never stop". */
const WORKINGS_WIDTH = 19;

const CHART_ROWS = 17;
/** In points. A page of Letter, the shorter paper, holds this much once the report is fitted to its width. */
const PAGE_HEIGHT = 1130;
const USUAL_ROW_HEIGHT = 15;
/** The report refers to the workings below it, so their place is fixed first, with room to spare. */
const REPORT_ROWS_BESIDE_STEPS = 140;
/** A line of the title holds about this many characters. */
const TITLE_LENGTH = 80;

/** A report on one item, in native formulas only, so that it stays live without the add-in. */
export function sensitivitySheet(request: SensitivityRequest): SheetSpec {
  const { given, changes, period } = request;
  // Refuses an item that has no plan.
  bestPlan(given);
  checkRanges(given, request.ranges ?? {});

  const inputs = givenInputs(given);
  const varied = inputs.filter((input) => isVaried(input, request));
  const sheet = new SheetBuilder('Sensitivity', [...REPORT_WIDTHS]);
  const report = new Flow(sheet, 1);
  const workings = new Flow(sheet, REPORT_ROWS_BESIDE_STEPS + varied.length * changes.length);

  addTitle(report, request.name);
  const answerRow = report.take(request.currentBatch ? 2 : 1);
  report.caption('Type over any yellow cell, and every table and chart follows. No add-in is needed.');
  const checks = addInputs(report, inputs, request);
  const steps = addSteps(report, changes);
  checks.push(...addLimitCells(report, request));

  workings.section(
    'Workings',
    'The report above reads its figures from here. Nothing below needs editing, and it is not printed.',
  );
  const inputProblem = putWorking(workings, 'Problem with the inputs', firstProblem(checks));
  const inputCheck: Check = [`${inputProblem}<>""`, text('Check the inputs')];
  const basis = addBasis(workings, inputs, request);
  workings.caption('The best plan for each case. The first row takes the inputs as they stand.');
  const cases = varied.flatMap(({ label }) => steps.map((step) => [{ input: label, step }]));
  const scenarios = addScenarios(basis, [inputCheck], [[], ...cases]);
  const context: Context = {
    ...basis,
    report,
    period,
    inputCheck,
    scenarios,
    base: scenarioAt(scenarios, 0),
    blocks: varied.map((input, index) => ({
      input,
      first: 1 + index * steps.length,
      last: (index + 1) * steps.length,
    })),
    bounds: addBounds(workings, inputs),
  };

  const today = request.currentBatch ? addToday(context) : undefined;
  addAnswer(context, answerRow, inputProblem, today);
  addResults(context, today);
  addDefectNote(context);
  addModelNote(context);
  const alone = addOneAtATime(context);
  addSafeBatch(context, alone);

  const [topLeft, topRight] = chartPair(report);
  const [bottomLeft, bottomRight] = chartPair(report);
  if (sheet.spec.print.breaksBefore.length === 0) report.newPage();
  addOneWayTable(context);
  scenarios.table.styleAsWorkings();

  report.newPage();
  addCostTable(context);
  sheet.spec.charts.push(
    addCostChart(context, today, topLeft),
    addTornado(context, alone, topRight),
    addSpider(context, bottomLeft),
    addStockCurve(context, bottomRight),
  );
  addTwoWayTable(context);
  addSymbols(context);

  const { cells, columnWidths, print } = sheet.spec;
  const columns = Math.max(...cells.map(({ length }) => length));
  for (let column = 0; column < columns; column++) columnWidths[column] ??= WORKINGS_WIDTH;
  print.area = address(1, 1, report.next - 1, sheet.width);
  return sheet.spec;
}

/** The paper's seven always have rows, and any other input where it has an effect or follows a cell. */
function isVaried({ key }: GivenInput, { given, links }: SensitivityRequest): boolean {
  if (key === 'unitCost') return given.percentages.includes('holdingCost') || Boolean(given.decayCostFollows);
  return PAPER_INPUTS.includes(INPUT[key]) || figureOf(given, key) !== 0 || Boolean(links?.[key]);
}

function addTitle(report: Flow, name = ''): void {
  const item = name.replace(/\s+/g, ' ').trim();
  const title = item ? `${item}: lot size and sensitivity` : 'Lot size and sensitivity';
  const height = Math.min(409, 6 + 24 * Math.ceil(title.length / TITLE_LENGTH));
  report.sheet.banner(report.take(), title, { ...STYLE.title, wrap: true }, height);
}

function addBasis(workings: Flow, inputs: GivenInput[], request: SensitivityRequest): Basis {
  const { given } = request;
  const time = addWorkingTime(workings, request);
  // Typing over the cell ends it, even if the figure that is typed is the unit cost.
  const { name } = INPUT.decayCost;
  const follows = `IFERROR(AND(ISFORMULA(${name}),${name}=${UNIT_COST.name}),FALSE)`;
  return {
    workings,
    given,
    inputs,
    time,
    limits: addLimitTerms(workings, request, time),
    decayCostFollows: given.decayCostFollows
      ? putWorking(workings, 'Decay cost is unit cost', follows)
      : undefined,
  };
}

/** Room for two charts side by side. The first pair that does not fit on the first page starts the second. */
function chartPair(report: Flow): [left: string, right: string] {
  const { rowHeights, print } = report.sheet.spec;
  let height = 0;
  for (let row = 1; row < report.next + CHART_ROWS; row++) height += rowHeights[row] ?? USUAL_ROW_HEIGHT;
  if (height > PAGE_HEIGHT && print.breaksBefore.length === 0) report.newPage();
  const top = report.take(CHART_ROWS);
  const bottom = report.next - 1;
  return [address(top, 1, bottom, 6), address(top, 7, bottom, report.sheet.width)];
}
