import { EpqError } from '../../model/errors';
import type { Model } from '../../model/inputs';
import { titleOf } from '../../planning/lines';
import { asWheelReads } from '../../planning/notices';
import type { WheelPlan } from '../../planning/wheel';
import { warningsIn } from '../../plant/findings';
import type { ItemTable } from '../../tables/item-table';
import { address } from '../address';
import { addAssumptions } from '../assumptions';
import { Flow, SheetBuilder } from '../builder';
import { STYLE, WIDEST, widthFor } from '../look';
import type { SheetSpec } from '../spec';
import { clockOf } from '../clock';
import { addWarnings } from '../warnings';
import { addLine } from './line';

const COLUMNS = 10;
/** A line with more rows would print too small, so its runs go on to a second page. */
const ROWS_ON_ONE_PAGE = 110;
const LIVE =
  'No add-in is needed. Type over a yellow cell, and the cost of this wheel follows. The order, times and batches, and the costs that it is compared with, stay as they are: for those, create a new wheel.';

/** Each line's wheel on a page of its own. The charts are fed from below the last page. */
export function wheelSheet(source: ItemTable, { lines, notices }: WheelPlan, model: Model): SheetSpec {
  const names = lines.flatMap(({ members, wheel }) =>
    wheel instanceof EpqError ? [] : members.map(({ name }) => name),
  );
  const sheet = new SheetBuilder(
    'Wheel',
    [widthFor(names, 30, WIDEST.item), ...Array<number>(COLUMNS - 1).fill(12)],
    COLUMNS,
  );
  const flow = new Flow(sheet, 1);
  const feeds: ((flow: Flow) => void)[] = [];

  // A line without a wheel needs no page, and must not be overlooked.
  const inOrder = [...lines].sort(
    (one, other) => Number(other.wheel instanceof EpqError) - Number(one.wheel instanceof EpqError),
  );
  const warnings = warningsIn([...source.remarks, ...notices]);
  for (const line of inOrder) {
    const { name, wheel, lineData, leftOut } = line;
    if (feeds.length > 0) flow.newPage();
    sheet.banner(flow.take(), name ? `Product wheel: ${name}` : 'Product wheel', STYLE.title, 30);
    if (line === inOrder[0]) addWarnings(flow, warnings);
    if (wheel instanceof EpqError || lineData instanceof EpqError)
      flow.paragraph(`${titleOf(name)} has no wheel. ${(wheel as EpqError).message}`, {
        ...STYLE.caption,
        ...STYLE.warning,
        size: 11,
      });
    else
      feeds.push(
        addLine(
          flow,
          { ...line, wheel, lineData },
          { clock: clockOf(source), period: source.period ?? 'period', caption: LIVE },
        ),
      );
    for (const { item, note } of leftOut.slice(0, 20))
      flow.paragraph(`Left out, ${item}: ${note}`, { ...STYLE.caption, ...STYLE.warning });
  }
  flow.section('Basis');
  addAssumptions(flow, asWheelReads(source), model, warnings, notices);
  sheet.spec.print.area = address(1, 1, flow.next - 1, COLUMNS);
  sheet.spec.print.isOnePage = feeds.length <= 1 && flow.next <= ROWS_ON_ONE_PAGE;

  flow.section(
    'Workings',
    'The charts read their figures from here. Nothing below needs editing, and it is not printed.',
  );
  for (const feed of feeds) feed(flow);
  return sheet.spec;
}
