import { firstProblem, text } from '../../formulas/terms';
import { quote } from '../../model/errors';
import { INPUT, inputsOf, isInstant, unitIn, type Input } from '../../model/inputs';
import { absolute, address } from '../address';
import { formula, type Flow, type SheetBuilder } from '../builder';
import { FORMAT, STYLE } from '../look';
import type { Content } from '../spec';
import { addList } from './list';
import { addRangeCells, END_LABELS } from './range-cells';
import type { SensitivityRequest } from './request';

const STEPS_PER_ROW = 9;

/** Instant delivery has no production rate, and its defects are a share. */
export function inputsOnSheet({ item }: SensitivityRequest): Input[] {
  const inputs = inputsOf(item.model);
  if (!isInstant(item)) return inputs;
  const share = { unit: 'share of the batch', help: 'The part of each batch that is defective: 0.02 is 2%.' };
  return inputs
    .filter(({ key }) => key !== 'productionRate')
    .map((input) => (input.key === 'defects' ? { ...input, ...share } : input));
}

/** Adds the named input cells. Returns formula text that names the first bad one, or gives "". */
export function addInputs(report: Flow, inputs: Input[], request: SensitivityRequest): string {
  const { sheet } = report;
  const cells = addList(
    report,
    isInstant(request.item) ? 'Inputs, with instant delivery' : 'Inputs',
    inputs.map((input) => ({
      ...input,
      content: contentOf(input, request),
      unit: unitIn(request.period, input.unit),
      help: helpFor(input, request),
    })),
    Object.values(END_LABELS),
  );
  addRangeCells(sheet, cells.top, inputs, request.ranges ?? {});
  sheet.style(cells.range, { ...STYLE.editable, numberFormat: FORMAT.typed });

  return firstProblem(
    inputs.map(({ label, unit, required }, index) => {
      const range = address(cells.top + index, 2);
      const cell = absolute(range);
      const message = `${label} must be a number${required ? ' above 0' : ', 0 or more'}: ${unitIn(request.period, unit)}.`;
      const isBad = required
        ? `IF(ISNUMBER(${cell}),${cell}<=0,TRUE)`
        : `IF(ISNUMBER(${cell}),${cell}<0,IFERROR(${cell}<>"",TRUE))`;
      sheet.spec.validations.push({
        range,
        title: label,
        message,
        rule: required ? { above: 0 } : { atLeast: 0 },
      });
      sheet.spec.highlights.push({ range, when: `=${isBad}`, style: STYLE.warning });
      return [isBad, text(message)];
    }),
  );
}

function contentOf(
  { key }: Input,
  { item, links, defectsAsShare, lossPeriods }: SensitivityRequest,
): Content {
  const link = links?.[key];
  if (key === 'defects' && defectsAsShare && !isInstant(item)) {
    return formula(`${link ?? percent(item.defects / item.productionRate)}*${INPUT.productionRate.name}`);
  }
  if (key === 'decayRate' && lossPeriods) {
    return formula(`-LN(1-${link ?? percent(-Math.expm1(-item.decayRate * lossPeriods))})/${lossPeriods}`);
  }
  return link ? formula(link) : item[key];
}

function percent(share: number): string {
  return `${quote(100 * share, 13)}%`;
}

function helpFor(
  { key, help }: Input,
  { item, links, defectsAsShare, lossPeriods }: SensitivityRequest,
): string {
  if (key === 'decayRate' && lossPeriods)
    return 'A loss over time, turned into a rate by the formula in the cell.';
  if (key === 'defects' && defectsAsShare && !isInstant(item))
    return 'A share of production, turned into units by the formula in the cell.';
  return links?.[key] ? `${help} Linked to a cell.` : help;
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
