/** One line's page of the wheel sheet. */
import { inWords, number } from '../../formulas/terms';
import { holdingFor } from '../../line/product';
import { fixedCostOf, type LineData } from '../../line/line-data';
import type { Wheel, WheelRun } from '../../wheel/wheel';
import type { LineWheel } from '../../planning/wheel';
import { someOf } from '../../plant/findings';
import { address } from '../address';
import { Flow, formula } from '../builder';
import { COLOR, FORMAT, STYLE } from '../look';
import { Table } from '../table';
import type { Clock } from '../clock';
import { addGantt, barsOf } from './gantt';

type Line = Omit<LineWheel, 'wheel' | 'lineData'> & { wheel: Wheel; lineData: LineData };

interface Setting {
  clock: Clock;
  period: string;
  caption: string;
}

const ONE_DECIMAL = '#,##0.0';
/** For a chart's title and scale. */
const CHART_MARGIN = 7;
const SUMMARY_ROWS = 6;

/** Returns what adds the chart and its feed, once there is a place for that. */
export function addLine(flow: Flow, line: Line, setting: Setting): (workings: Flow) => void {
  const { sheet } = flow;
  const { wheel, members } = line;
  const { clock, period } = setting;
  const answerRow = flow.take();
  flow.caption(setting.caption, 2);
  const bars = barsOf(
    members.map(({ name }) => name),
    wheel,
  );
  const chartTop = flow.take(CHART_MARGIN + Math.ceil(1.15 * bars.length));
  const chartRange = address(chartTop, 1, flow.next - 1, sheet.width);
  sheet.spec.rowHeights[flow.take()] = 8;
  const summary = flow.take(SUMMARY_ROWS);

  const items = addItems(flow, line, setting);
  const runs = addRuns(flow, line, clock);
  const turn = number(wheel.turn);
  const cost = `SUM(${runs.setupCosts})/${turn}+SUMPRODUCT(${items.meanStocks},${items.carrying})${fixedCostOf(line.lineData) ? `+${number(fixedCostOf(line.lineData))}` : ''}`;
  const total = addCosts(new Flow(sheet, summary), line, cost, period);
  addTimes(new Flow(sheet, summary), runs, wheel.turn * clock.short.scale, clock.short.name);

  const above = `FIXED(MAX(0,100*(${total}/${number(wheel.lowerBound)}-1)),1)`;
  const sentence =
    `"Repeat ${wheel.runs.length === 1 ? 'this run' : `these ${wheel.runs.length} runs`} every "&${inWords(number(wheel.turn * clock.long.scale))}&" ${clock.long.name}. ` +
    `That costs "&${inWords(total)}&" per ${period}, which is within "&${above}&"% of the lowest possible cost."`;
  sheet.banner(answerRow, formula(`IFERROR(${sentence},"Check the yellow cells.")`), STYLE.answer, 38);
  return (workings) => addGantt(workings, bars, wheel.turn, clock.long, chartRange);
}

function editable(table: Table, column: string): void {
  const range = table.range(column);
  table.sheet.style(range, STYLE.editable);
  table.sheet.spec.validations.push({
    range,
    title: 'Cost',
    message: 'Enter a number, 0 or more.',
    rule: { atLeast: 0 },
  });
}

function addItems(
  flow: Flow,
  { members, lineData, wheel }: Line,
  { clock, period }: Setting,
): { meanStocks: string; carrying: string } {
  flow.section('Items');
  const table = new Table(flow, members.length);
  const own = members.map((_, item) => wheel.runs.filter((run) => run.item === item));
  const column = (heading: string, figure: (runs: WheelRun[], item: number) => number): string =>
    table.column(heading, (item) => figure(own[item]!, item));
  const sum = (runs: WheelRun[], of: (run: WheelRun) => number): number =>
    runs.reduce((total, run) => total + of(run), 0);
  const safety = (item: number): number => lineData.products[item]!.source.safetyStock;

  table.column('Item', (item) => members[item]?.name);
  column('Runs in a turn', (runs) => runs.length);
  const every = column(`Every (${clock.long.name})`, (runs) => (wheel.turn * clock.long.scale) / runs.length);
  column('Mean batch', (runs) => sum(runs, ({ batch }) => batch) / runs.length);
  column('Safety stock', (_, item) => safety(item));
  const mean = column('Mean stock above it', (runs, item) => {
    const product = lineData.products[item]!;
    return sum(runs, ({ gap }) => holdingFor(product, gap)) / product.carrying / wheel.turn;
  });
  const highest = column(
    'Highest stock',
    (runs, item) => safety(item) + Math.max(...runs.map(({ peak }) => peak)),
  );
  const share = column(
    'Share of the line',
    (runs) => sum(runs, ({ setupTime, runTime }) => setupTime + runTime) / wheel.turn,
  );
  const carrying = column(
    `Cost of a unit in stock, per ${period}`,
    (_, item) => lineData.products[item]!.carrying,
  );
  const cost = table.define(`Cost of its stock, per ${period}`, `${mean}*${carrying}`);

  table.styleAsReport(3);
  table.sheet.figures(table.span(every, highest));
  table.sheet.figures(table.span(carrying, cost));
  table.sheet.style(table.range(every), { numberFormat: ONE_DECIMAL });
  table.sheet.style(table.range(share), { numberFormat: FORMAT.percent });
  editable(table, carrying);
  for (const note of new Set(members.map((member) => member.note).filter(Boolean)))
    flow.paragraph(
      `${someOf(
        members.filter((member) => member.note === note).map(({ name }) => name),
        5,
      )}: ${note}`,
    );
  return { meanStocks: table.cells(mean), carrying: table.cells(carrying) };
}

interface RunColumns {
  setupTimes: string;
  runTimes: string;
  setupCosts: string;
}

function addRuns(
  flow: Flow,
  { members, wheel: { runs, turn } }: Line,
  { long, short, hoursPerDay }: Clock,
): RunColumns {
  flow.section('Runs');
  const table = new Table(flow, runs.length);
  const column = (heading: string, figure: (run: WheelRun, index: number) => number): string =>
    table.column(heading, (index) => figure(runs[index]!, index));

  table.column('Item', (index) => members[runs[index]!.item]?.name);
  const batch = column('Batch', (run) => run.batch);
  const start = column(`Starts after (${long.name})`, (run) => run.start * long.scale);
  const day = hoursPerDay && table.define('On day', `INT(${start}+${number(0.05 / hoursPerDay)})+1`);
  if (hoursPerDay) table.define('Hours into that day', `MAX(0,${start}+1-${day})*${number(hoursPerDay)}`);
  const setup = column(`Setup (${short.name})`, (run) => run.setupTime * short.scale);
  const running = column(`Run (${short.name})`, (run) => run.runTime * short.scale);
  column(
    `Then idle (${short.name})`,
    (run, index) =>
      Math.max(0, (runs[index + 1]?.start ?? turn) - run.start - run.setupTime - run.runTime) * short.scale,
  );
  const lasts = column(`Batch lasts (${long.name})`, (run) => run.gap * long.scale);
  const cost = column('Setup cost', (run) => run.setupCost);

  const { sheet } = table;
  table.styleAsReport(3);
  sheet.style(table.span(start, lasts), { numberFormat: hoursPerDay ? ONE_DECIMAL : '#,##0.00' });
  if (day) sheet.style(table.range(day), { numberFormat: '0' });
  sheet.figures(table.range(batch));
  sheet.style(table.range(batch), { bold: true });
  sheet.style(table.range(cost), { numberFormat: '#,##0.00' });
  editable(table, cost);
  return { setupTimes: table.cells(setup), runTimes: table.cells(running), setupCosts: table.cells(cost) };
}

/** Returns the cell of the wheel's own cost. */
function addCosts(flow: Flow, { wheel, currentCost }: Line, ownCost: string, period: string): string {
  const others: [string, number | string | undefined][] = [
    ['Lower bound: no wheel costs less', wheel.lowerBound],
    ['Best wheel found, not simple', wheel.costOfBest],
    ['Each item once a turn', wheel.costOfOnce ?? 'breaks limits'],
    ['Today’s batches, if none collided', currentCost ?? 'not given'],
  ];
  const rows = [
    ['This wheel', formula(ownCost)] as const,
    ...others.filter(([, cost]) => cost !== undefined),
  ];
  const table = new Table(flow, rows.length);
  table.column('Cost', (index) => rows[index]?.[0]);
  const cost = table.column(`per ${period}`, (index) => rows[index]?.[1]);
  const total = table.cell(cost, 0);
  const change = table.column('vs this', (index) =>
    index > 0 ? formula(`IFERROR(${cost}/${total}-1,"")`) : undefined,
  );
  table.styleAsReport(1);
  flow.sheet.figures(table.range(cost));
  flow.sheet.style(table.range(cost), { align: 'right' });
  flow.sheet.style(table.range(change), { numberFormat: FORMAT.change });
  flow.sheet.style(address(table.top, 1, table.top, table.width), { bold: true });
  return total;
}

/** Stands to the right of the costs. */
function addTimes(
  { sheet, next: top }: Flow,
  { setupTimes, runTimes }: RunColumns,
  turn: number,
  unit: string,
): void {
  const [label, time, share] = [5, 8, 9];
  const rows = [
    ['Running', `SUM(${runTimes})`],
    ['Changing over', `SUM(${setupTimes})`],
    ['Idle', `MAX(0,ROUND(${number(turn)}-SUM(${runTimes})-SUM(${setupTimes}),5))`],
  ] as const;
  sheet.put(top, label, `Time in a turn, in ${unit}`);
  sheet.style(address(top, label, top, share), { ...STYLE.heading, ...STYLE.left, wrap: false });
  rows.forEach(([name, sum], index) => {
    const row = top + 1 + index;
    sheet.put(row, label, name);
    const cell = sheet.put(row, time, formula(sum), { numberFormat: ONE_DECIMAL });
    sheet.put(row, share, formula(`${cell}/${number(turn)}`), { numberFormat: FORMAT.percent });
  });
  sheet.style(address(top + 1, label, top + rows.length, share), { underline: COLOR.rule });
}
