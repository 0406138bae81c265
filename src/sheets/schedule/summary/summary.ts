/** The manager's sheet. */
import { titleOf } from '../../../planning/lines';
import { address } from '../../address';
import { Flow, SheetBuilder } from '../../builder';
import { WIDEST, widthFor } from '../../look';
import type { SheetSpec } from '../../spec';
import { addWarnings } from '../../warnings';
import { SHEET, type Context } from '../context';
import { addHeading, LINK, linkTo, titleFor } from '../heading';
import type { Results } from '../workings/workings';
import { addAssumed, addLimits } from './basis';
import { addChanges, addLaterChanges } from './changes';
import { addKeyFigures } from './figures';
import { addItemFigures } from './items';
import { addLineLoads } from './lines';
import type { Section } from './section';
import { addShortages } from './shortages';

/** From the top down. */
const SECTIONS: Section[] = [
  addShortages,
  addChanges,
  addKeyFigures,
  addLineLoads,
  addItemFigures,
  addLaterChanges,
  addLimits,
  addAssumed,
];

export function summarySheet(context: Context, results: Results): SheetSpec {
  const sheet = new SheetBuilder(SHEET.summary, [
    widthFor([...context.names, ...context.problem.lines.map(({ name }) => titleOf(name))], 22, WIDEST.item),
    ...Array<number>(7).fill(13),
  ]);
  addHeading(sheet, titleFor('Summary', context), results.verdict);
  [SHEET.runs, SHEET.weeks, SHEET.shopFloor].forEach((name, index) =>
    sheet.put(3, sheet.width - 2 + index, linkTo(name, 'A1', `${name} →`), { ...LINK, align: 'right' }),
  );
  const flow = new Flow(sheet, 4);
  addWarnings(flow, context.plan.warnings);
  for (const add of SECTIONS) add(flow, context, results);
  sheet.spec.print.area = address(1, 1, flow.next - 1, sheet.width);
  return sheet.spec;
}
