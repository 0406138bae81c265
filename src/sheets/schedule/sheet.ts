import { text } from '../../formulas/terms';
import { nameKey } from '../../line/changeovers';
import { EpqError } from '../../model/errors';
import type { Model } from '../../model/inputs';
import { titleOf } from '../../planning/lines';
import type { SchedulePlan } from '../../planning/schedule';
import { spellDate } from '../../calendar/dates';
import type { ItemTable } from '../../tables/item-table';
import { absolute, address } from '../address';
import { addAssumptions } from '../assumptions';
import { Flow, formula, SheetBuilder } from '../builder';
import { clockOf } from '../clock';
import { COLOR, STYLE, widthFor } from '../look';
import type { SheetSpec } from '../spec';
import { Table } from '../table';
import { NEVER, type Context } from './context';
import { addFigures } from './figures';
import { addGantt } from './gantt';
import { ItemList } from './items';
import { RunList, SPARE_ROWS } from './run-list';
import { addStockByDay, rowsOfStock } from './stock-by-day';
import { addTimeline } from './timeline';
import { addByItem, addInOrder } from './workings';

const WIDTHS = [13, 17, 17, 13, 13, 13, 13, 17, 34];
const MOST_STOCK_CELLS = 200_000;
/** A longer table of stock is for the screen, and is not printed. */
const PRINTED_STOCK_ROWS = 220;
/** A title and a row of headings for the items, the same for the runs, and a gap. */
const HEADING_ROWS = 5;
const HOW =
  'Type over a yellow cell: later runs move, and any shortage or broken limit shows. For an extra run, fill in an empty row. Runs go in the order of Not before. No add-in is needed.';

type Planned = Context['line'];

export function checkSheetSize(items: number, days: number): void {
  if (items * days > MOST_STOCK_CELLS)
    throw new EpqError(
      `The stock of ${items} items on ${days} days is over ${MOST_STOCK_CELLS.toLocaleString('en-US')} cells, which is the limit. Schedule fewer days.`,
    );
}

/** Each line's chart, items and runs, then the stock by day, and below all that the workings. All of it is live. */
export function scheduleSheet(source: ItemTable, plan: SchedulePlan, model: Model): SheetSpec {
  const lines = plan.lines.filter((line): line is Planned => !(line.schedule instanceof EpqError));
  const names = lines.flatMap(({ members }) => members.map(({ item }) => item.name));
  checkSheetSize(names.length, plan.days);
  const sheet = new SheetBuilder('Schedule', [widthFor(names, 24, 44), ...WIDTHS]);
  const flow = new Flow(sheet, 1);
  const when = plan.calendar ? ` from ${spellDate(plan.calendar.dateOf(0))}` : '';
  sheet.banner(flow.take(), `Schedule: ${plan.days} working days${when}`, STYLE.title, 30);
  const answerRow = flow.take();
  addWarnings(flow, plan);
  flow.caption(HOW);
  const linkRow = flow.take();

  // The report refers to the workings below it, so its rows are dealt out first.
  const places = lines.map((line, index) => {
    if (index > 0) flow.newPage();
    const top = flow.take(
      chartRows(line) + line.members.length + line.schedule.runs.length + SPARE_ROWS + HEADING_ROWS,
    );
    return { line, top };
  });
  flow.newPage();
  flow.section('Basis');
  addAssumptions(flow, source, model, [...plan.remarks, ...plan.notices]);
  const reportEnd = flow.next - 1;
  const stockRows = lines.reduce((sum, { members }) => sum + rowsOfStock(members.length, plan.days), 0);
  const stock = new Flow(sheet, flow.take(stockRows));
  flow.section(
    'Workings',
    'The report above reads its figures from here. Nothing below needs editing, and it is not printed.',
  );
  const timeline = addTimeline(flow, plan);

  const isStockPrinted = stockRows <= PRINTED_STOCK_ROWS;
  const links = [
    ...places.slice(1, 6).map(({ line, top }) => [titleOf(line.name), top] as const),
    ['Stock by day', stock.next] as const,
  ];
  const parts = places.map(({ line, top }) => {
    if (isStockPrinted) stock.newPage();
    return addLine(new Flow(sheet, top), stock, {
      line,
      names: uniqueNames(line),
      plan,
      source,
      timeline,
      workings: flow,
    });
  });
  addAnswer(flow, answerRow, parts, timeline.hasDates);
  links.forEach(([label, row], index) => {
    const link = `HYPERLINK("#A"&ROW(${absolute(address(row, 1))}),${text(`${label.slice(0, 40)} ↓`)})`;
    sheet.put(linkRow, [1, 3, 4, 6, 8, 10][index] ?? 10, formula(link), { color: COLOR.blue, size: 10 });
  });
  sheet.spec.freeze = { rows: answerRow, columns: 0 };
  sheet.spec.print = {
    ...sheet.spec.print,
    area: address(1, 1, reportEnd + (isStockPrinted ? stockRows : 0), sheet.width),
    landscape: true,
  };
  return sheet.spec;
}

const chartRows = ({ members }: Planned): number => 6 + Math.ceil(1.1 * members.length);

/** A run names its item, so two of one name must be told apart. */
function uniqueNames({ members }: Planned): string[] {
  const seen = new Map<string, number>();
  return members.map(({ item }) => {
    const name = item.name.trim().replace(/ +/g, ' ');
    const count = (seen.get(nameKey(name)) ?? 0) + 1;
    seen.set(nameKey(name), count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

/** What no edit can mend. */
function addWarnings(flow: Flow, { lines }: SchedulePlan): void {
  const texts = lines.flatMap(({ name, schedule, leftOut }) => [
    ...(schedule instanceof EpqError ? [`${titleOf(name)} has no schedule. ${schedule.message}`] : []),
    ...(!(schedule instanceof EpqError) && schedule.overload
      ? [`${titleOf(name)} cannot keep up for ever. ${schedule.overload}`]
      : []),
    ...leftOut.slice(0, 10).map(({ item, note }) => `Left out, ${item.name}: ${note}`),
  ]);
  for (const words of texts) flow.paragraph(words, { ...STYLE.caption, ...STYLE.warning });
}

interface Parts {
  items: ItemList;
  runs: RunList;
}

function addLine(flow: Flow, stock: Flow, context: Context): Parts {
  const { line, source, workings } = context;
  const title = titleOf(line.name);
  workings.section(`Workings: ${title}`);
  const figures = addFigures(context);
  const chart = address(flow.take(chartRows(line)), 1, flow.next - 1, flow.sheet.width);
  flow.section(`${title}: runs`);
  const runs = new RunList(flow, context, figures, clockOf(source));
  flow.section(`${title}: stock`);
  const items = new ItemList(flow, context);
  runs.offer(items.table.cells(items.name));

  const listed = {
    ...runs.listed,
    onHands: items.table.cells(items.onHand),
    safeties: items.table.cells(items.safety),
  };
  const inOrder = addInOrder(context, listed, figures);
  const byItem = addByItem(context, listed, figures, inOrder);
  runs.fill(inOrder, byItem);
  items.fill(byItem, figures);
  addGantt(context, byItem, chart);
  addStockByDay(stock, context, figures, items, byItem);
  return { items, runs };
}

/** Leads with the earliest shortage on any line. */
function addAnswer(workings: Flow, row: number, parts: Parts[], hasDates: boolean): void {
  workings.caption('Each line’s first shortage, for the sentence at the top.');
  const table = new Table(workings, parts.length);
  const column = (heading: string, textOf: (parts: Parts) => string): string =>
    table.cells(table.column(heading, (index) => formula(textOf(parts[index]!))));
  const firstOf = (times: string, sentences: string): string =>
    `INDEX(${sentences},MATCH(MIN(${times}),${times},0))`;
  const timesOf = ({ items }: Parts): string => items.table.cells(items.shortFrom);
  const times = column('First short', (each) => `MIN(${timesOf(each)})`);
  const sentences = column('In words', (each) =>
    firstOf(timesOf(each), each.items.table.cells(each.items.sentence)),
  );
  const short = `SUM(${column('Items short', (each) => `COUNTIF(${timesOf(each)},"<"&${NEVER})`)})`;
  const broken = `SUM(${column('Runs to check', ({ runs }) => `SUM(${runs.table.cells(runs.broken)})`)})`;
  table.styleAsWorkings();

  const shortage = `IF(${short}=0,"No item runs short.",${firstOf(times, sentences)}&IF(${short}>1," In all, "&${short}&" items run short.",""))`;
  const limits = `IF(${broken}=0," Every run keeps its limits."," "&${broken}&IF(${broken}=1," run needs"," runs need")&" a look: see Check.")`;
  const dates = hasDates
    ? '&IF(DATE(2000,1,1)=36526,""," This workbook counts dates from 1904, so they show four years late: create the schedule in a new one.")'
    : '';
  const { sheet } = workings;
  sheet.banner(row, formula(`${shortage}&${limits}${dates}`), STYLE.answer, 34);
  const range = address(row, 1);
  sheet.spec.highlights.push(
    { range, when: `=${short}>0`, style: STYLE.warning },
    { range, when: `=AND(${short}=0,${broken}>0)`, style: { fill: COLOR.cautionFill } },
  );
}
