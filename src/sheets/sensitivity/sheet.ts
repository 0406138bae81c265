import { text, type Check } from '../../formulas/terms';
import { bestCycle } from '../../model/cycle';
import { asGiven } from '../../model/given';
import { INPUTS, inputsOf } from '../../model/inputs';
import { checkRanges } from '../../model/ranges';
import { inputsInUse } from '../../model/sensitivity';
import { address } from '../address';
import { Flow, SheetBuilder } from '../builder';
import { STYLE } from '../look';
import type { SheetSpec } from '../spec';
import type { Context } from './context';
import { addCostCurve } from './cost-curve';
import { addInputs, addSteps, inputsOnSheet } from './inputs';
import { addDefectNote, addModelNote } from './model-note';
import { addOneWayTable } from './one-way';
import { addBounds, putWorking } from './range-cells';
import type { SensitivityRequest } from './request';
import { addAnswer, addResults } from './results';
import { addOneAtATime, addSafeBatch } from './safe-batch';
import { addScenarios, scenarioAt } from './scenarios';
import { addSpider } from './spider';
import { addStockCurve } from './stock';
import { addTornado } from './tornado';
import { addTwoWayTable } from './two-way';

const REPORT_WIDTHS = [24, ...Array<number>(9).fill(11), 34];
/** The workings are wider than the report. */
const WORKINGS_WIDTHS = Array<number>(36).fill(12);

const CHART_ROWS = 18;
/** The report refers to the workings below it, so their place is fixed first, with room to spare. */
const REPORT_ROWS_BESIDE_STEPS = 130;

/** A report on one item, in native formulas only, so that it stays live without the add-in. */
export function sensitivitySheet(request: SensitivityRequest): SheetSpec {
  const { item, changes, period } = request;
  // Refuses an item that has no plan.
  bestCycle(item);
  checkRanges(asGiven(item), request.ranges ?? {});

  const { model } = item;
  const varied = INPUTS.filter(
    (input) =>
      inputsInUse(item).includes(input) || (inputsOf(model).includes(input) && request.links?.[input.key]),
  );

  const sheet = new SheetBuilder('Sensitivity', [...REPORT_WIDTHS, ...WORKINGS_WIDTHS], REPORT_WIDTHS.length);
  const report = new Flow(sheet, 1);
  const workings = new Flow(sheet, REPORT_ROWS_BESIDE_STEPS + varied.length * changes.length);

  sheet.banner(report.take(), 'Lot size and sensitivity', STYLE.title, 30);
  const answerRow = report.take();
  report.caption('Type over any yellow cell, and every table and chart follows. No add-in is needed.');
  const inputs = inputsOnSheet(request);
  const firstBadInput = addInputs(report, inputs, request);
  const steps = addSteps(report, changes);

  workings.section(
    'Workings',
    'The report above reads its figures from here. Nothing below needs editing, and it is not printed.',
  );
  const inputProblem = putWorking(workings, 'Problem with the inputs', firstBadInput);
  const inputCheck: Check = [`${inputProblem}<>""`, text('Check the inputs')];
  workings.caption('The best plan for each case. The first row takes the inputs as they stand.');
  const cases = varied.flatMap(({ label }) => steps.map((step) => [{ input: label, step }]));
  const scenarios = addScenarios({ workings, model, inputs }, [inputCheck], [[], ...cases]);
  const blocks = varied.map((input, index) => ({
    input,
    first: 1 + index * steps.length,
    last: (index + 1) * steps.length,
  }));
  const context: Context = {
    report,
    workings,
    period,
    model,
    inputs,
    inputCheck,
    scenarios,
    base: scenarioAt(scenarios, 0),
    blocks,
    bounds: addBounds(workings, inputs),
  };

  addAnswer(context, answerRow, inputProblem);
  addResults(context);
  addDefectNote(context);
  addModelNote(context);
  const alone = addOneAtATime(context);
  addSafeBatch(context, alone);

  const [topLeft, topRight] = chartPair(report);
  const [bottomLeft, bottomRight] = chartPair(report);

  report.newPage();
  report.section(
    'What if one input changes?',
    `Each row changes one input and plans afresh. Times are in ${period}s and costs per ${period}. The last figure is what ` +
      'you would pay, on top of that row’s total cost, for keeping the batch of the best plan above instead of re-planning.',
    2,
  );
  addOneWayTable(context);
  scenarios.table.styleAsWorkings();

  report.newPage();
  sheet.spec.charts.push(
    addTornado(context, alone, topLeft),
    addSpider(context, topRight),
    addCostCurve(context, bottomLeft),
    addStockCurve(context, bottomRight),
  );
  addTwoWayTable(context);
  sheet.spec.print.area = address(1, 1, report.next - 1, sheet.width);
  return sheet.spec;
}

/** Room for two charts side by side. */
function chartPair(report: Flow): [left: string, right: string] {
  const top = report.take(CHART_ROWS);
  const bottom = report.next - 1;
  return [address(top, 1, bottom, 6), address(top, 7, bottom, report.sheet.width)];
}
