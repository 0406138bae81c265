/** The planner's sheet: one table, in which Line, Item, Batch, Not before and Firm are typed and all else follows. */
import { number } from '../../formulas/terms';
import type { EvaluatedRun } from '../../schedule/solution';
import { absolute, address, onSheet } from '../address';
import { Flow, SheetBuilder } from '../builder';
import { COLOR, STYLE, WIDEST, widthFor } from '../look';
import type { Content, SheetSpec, Validation } from '../spec';
import { numberOf, Table } from '../table';
import { isHeld, SHEET, trimmed, type Context } from './context';
import { addGantt } from './gantt';
import { addHeading, CAUTION, LINK, linkTo, titleFor } from './heading';
import type { TypedRuns } from './workings/listed';
import { onHandOf } from './workings/marks';
import type { Results } from './workings/workings';

const HEADING_ROW = 5;
const SPARE_ROWS = 5;
const HOW =
  'Type in the yellow cells: later runs move, and any shortage or broken rule shows. On each line, runs go in the order of Not before, so you may sort, filter, insert and delete rows. Firm = Yes keeps a run when you plan again.';

/** A later schedule reads Line, Item, Batch, Not before, Firm, Starts at and Ends at back by these headings. */
const COLUMNS = {
  line: 'Line',
  item: 'Item',
  batch: 'Batch',
  notBefore: 'Not before',
  firm: 'Firm',
  startsAt: 'Starts at',
  endsAt: 'Ends at',
  setup: 'Setup',
  run: 'Run',
  before: 'Stock before',
  after: 'Stock after',
  check: 'Check',
  why: 'Why',
} as const;
type Column = keyof typeof COLUMNS;

export class RunsSheet {
  readonly typed: TypedRuns;
  private readonly table: Table;
  private readonly columns: Record<Column, string>;

  constructor(private readonly context: Context) {
    const { plan, problem, names, timeline, duration } = context;
    const { runs } = plan.evaluation;
    const lineNames = problem.lines.map(({ name }) => trimmed(name));
    const moment = timeline.hasDates ? 17 : 12;
    const largest = [...runs.map(({ batch }) => batch), ...problem.items.map(onHandOf)].reduce(
      (most, each) => Math.max(most, each),
      0,
    );
    const decimals = context.amountFormat.split('.')[1]?.length ?? 0;
    const amount = widthFor(
      [Math.round(largest).toLocaleString('en-US', { minimumFractionDigits: decimals })],
      9,
      20,
    );
    const widths = [
      widthFor(lineNames, 8, WIDEST.line),
      widthFor(names, 14, WIDEST.item),
      Math.max(10, amount),
      moment,
      8,
      moment,
      moment,
      9,
      9,
      amount,
      amount,
    ];
    const sheet = new SheetBuilder(SHEET.runs, [...widths, 28, widthFor(plan.reasons, 24, 48)]);
    const table = (this.table = new Table(new Flow(sheet, HEADING_ROW), runs.length + SPARE_ROWS));
    const headings = { ...COLUMNS, setup: `Setup (${duration.name})`, run: `Run (${duration.name})` };
    const columns = (this.columns = Object.fromEntries(
      Object.entries(headings).map(([key, heading]) => [key, table.reserve(heading)]),
    ) as Record<Column, string>);

    const fill = (
      key: Column,
      contentOf: (run: EvaluatedRun, index: number) => Content | undefined,
    ): string => table.fillEach(columns[key], (index) => runs[index] && contentOf(runs[index], index));
    fill('line', ({ line }) => lineNames[line] || undefined);
    fill('item', ({ item }) => names[item]);
    fill('batch', ({ batch }) => batch);
    fill('notBefore', ({ start }) => timeline.valueOf(start));
    fill('firm', (run) => (run.firm === undefined || isHeld(problem, run) ? undefined : 'Yes'));
    fill('why', (_, index) => plan.reasons[index] || undefined);

    const capacity = table.rows + Math.max(30, Math.ceil(runs.length / 10));
    // Deleting rows shortens these ranges, so they reach far beyond what is read.
    const far = HEADING_ROW + 3 * capacity + 1000;
    const whole = (key: Column): [Column, string] => {
      const column = numberOf(columns[key]);
      return [key, onSheet(SHEET.runs, absolute(address(HEADING_ROW, column, far, column)))];
    };
    const read = ['line', 'item', 'batch', 'notBefore', 'firm', 'startsAt', 'endsAt'] as const;
    this.typed = { capacity, columns: Object.fromEntries(read.map(whole)) as TypedRuns['columns'] };
  }

  finish(results: Results): SheetSpec {
    const { table, columns, context, typed } = this;
    const { sheet } = table;
    const { rows, sequence, runs } = results;
    const place = `ROW()-ROW(${absolute(address(HEADING_ROW, 1))})`;
    const ifRead = (text: string, otherwise: string): string =>
      `IF(${place}>${typed.capacity},${otherwise},${text})`;
    const run = rows.at('run', place);
    const show = (key: Column, text: string): string =>
      table.fill(columns[key], ifRead(`IF(${run}>0,${text},"")`, '""'));
    const perDay = number(context.duration.perDay);
    show('startsAt', sequence.at('startsAt', run));
    show('endsAt', sequence.at('endsAt', run));
    show('setup', `${sequence.at('setup', run)}*${perDay}`);
    show('run', `${sequence.at('runTime', run)}*${perDay}`);
    show('before', runs.at('before', run));
    show('after', runs.at('after', run));
    table.fill(columns.check, ifRead(rows.at('check', place), '"Not counted: the list is full."'));

    addHeading(sheet, titleFor('Schedule', context), results.verdict);
    sheet.banner(3, HOW, STYLE.caption, 17);
    const bottom = HEADING_ROW + typed.capacity;
    this.style(bottom);
    sheet.spec.validations.push(...this.validations(results));
    const gantt = addGantt(context, table, columns, bottom);
    sheet.put(4, 1, linkTo(SHEET.runs, gantt, 'Gantt chart →'), LINK);
    sheet.spec.table = { name: 'Runs', range: address(HEADING_ROW, 1, table.bottom, table.width) };
    sheet.spec.freeze = { rows: HEADING_ROW, columns: 2 };
    sheet.spec.print = {
      area: address(1, 1, table.bottom, table.width),
      landscape: true,
      headingRow: HEADING_ROW,
      breaksBefore: [],
    };
    return sheet.spec;
  }

  private style(bottom: number): void {
    const { table, context } = this;
    const { sheet } = table;
    const { line, item, batch, notBefore, firm, startsAt, endsAt, setup, run, before, after, check, why } =
      this.columns;
    table.styleAsReport(2);
    // A filter's button covers the bottom right of its heading.
    sheet.style(address(HEADING_ROW, 1, HEADING_ROW, table.width), { verticalAlign: 'top' });
    sheet.spec.rowHeights[HEADING_ROW] = 46;
    sheet.style(table.span(line, firm), STYLE.editable);
    sheet.style(table.span(line, item), { numberFormat: '@' });
    table.styleColumn(item, STYLE.left);
    table.styleColumn(firm, { align: 'center' });
    for (const range of [table.range(notBefore), table.span(startsAt, endsAt)])
      sheet.style(range, { numberFormat: context.timeline.momentFormat });
    sheet.style(table.span(setup, run), { numberFormat: context.duration.format });
    for (const range of [table.range(batch), table.span(before, after)])
      sheet.style(range, { numberFormat: context.amountFormat });
    sheet.style(table.range(batch), { bold: true });
    for (const column of [check, why]) table.styleColumn(column, STYLE.note);
    sheet.style(table.range(why), { color: COLOR.muted, size: 10 });

    const range = address(table.top, numberOf(startsAt), bottom, numberOf(check));
    const isGrave = `OR(LEFT(${check},15)="Too late: short",LEFT(${check},11)="Not counted")`;
    table.highlight(range, isGrave, STYLE.warning);
    table.highlight(range, `AND(${check}<>"",NOT(${isGrave}))`, CAUTION);
  }

  private validations({ items, lines }: Results): Validation[] {
    const { table, columns, context } = this;
    const when = context.timeline.hasDates ? 'a date, or a date and a time' : 'a working day, from 1';
    const rules: [Column, string, Validation['rule']][] = [
      ['line', 'Pick one of the lines.', { among: lines.cells('name') }],
      ['item', 'Pick one of the items.', { among: items.cells('name') }],
      ['batch', 'Enter a number above 0, or delete the row to drop the run.', { above: 0 }],
      ['notBefore', `Enter ${when}.`, { above: 0 }],
      ['firm', 'Enter Yes, or leave it empty.', { oneOf: ['Yes'] }],
    ];
    return rules.map(([key, message, rule]) => ({
      range: table.range(columns[key]),
      title: COLUMNS[key],
      message,
      rule,
    }));
  }
}
