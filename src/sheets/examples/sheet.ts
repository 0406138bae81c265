import { text } from '../../formulas/terms';
import { absolute, address } from '../address';
import { Flow, formula, SheetBuilder } from '../builder';
import { COLOR, FORMAT, STYLE } from '../look';
import type { Content, SheetSpec } from '../spec';
import { addChecks, AGREES, VERDICT_COLUMN } from './checks';
import { BEST_PEAK, ITEM, ITEM_IN_WORDS, LESSONS } from './lessons';

const VALUE_ERROR = { error: '#VALUE!' } as const;
const REST_OF_ITEM = ITEM.slice(ITEM.indexOf(',') + 1);

/** Teaches each function, and lets any user check the add-in in their own Excel. `setup` describes that Excel. */
export function examplesSheet(setup: string): SheetSpec {
  const sheet = new SheetBuilder('EPQ examples', [16, 11, 11, 11, 11, 11, 11, 11, 11, 14, 14, 11, 11]);
  const flow = new Flow(sheet, 1);
  sheet.banner(flow.take(), 'EPQ examples', STYLE.title, 30);
  const [summaryRow, reportRow] = [flow.take(), flow.take()];
  flow.caption(
    'If any disagree, paste the line above into a bug report, with the red rows. This sheet needs the add-in: #NAME? means that its functions have not loaded.',
  );

  const count = [addFunctions, addOddInputs, addRanges, addSensitivity, addPlan].reduce(
    (sum, add) => sum + add(flow),
    0,
  );

  const verdicts = absolute(address(reportRow + 1, VERDICT_COLUMN, flow.next - 1, VERDICT_COLUMN));
  const summary = sheet.banner(
    summaryRow,
    formula(`COUNTIF(${verdicts},"${AGREES}")&" of ${count} agree"`),
    STYLE.answer,
    28,
  );
  sheet.banner(
    reportRow,
    formula(`${text(`${setup}; `)}&${summary}`),
    { ...STYLE.note, verticalAlign: 'center' },
    22,
  );
  sheet.spec.highlights.push({
    range: address(summaryRow, 1),
    when: `=COUNTIF(${verdicts},"${AGREES}")<${count}`,
    style: STYLE.warning,
  });
  sheet.spec.print.area = address(1, 1, flow.next - 1, sheet.width);
  return sheet.spec;
}

function addFunctions(flow: Flow): number {
  flow.section('The functions', `${ITEM_IN_WORDS} Defects are units, not a percentage.`);
  return addChecks(flow, Object.values(LESSONS).flat());
}

/** Cells for the examples to refer to, under their headings. Returns the first row of them. */
function addCells(flow: Flow, headings: string[], rows: (Content | undefined)[][]): number {
  const { sheet } = flow;
  const top = flow.take(rows.length + 2);
  [headings, ...rows].forEach((cells, down) =>
    cells.forEach((content, across) => sheet.set(top + down, across + 1, content)),
  );
  sheet.style(address(top, 1, top, headings.length), { ...STYLE.workingsHeading, verticalAlign: 'bottom' });
  sheet.style(address(top + 1, 1, top + rows.length, headings.length), { box: COLOR.rule, align: 'right' });
  sheet.spec.rowHeights[top] = headings.some((heading) => heading.length > 14) ? 27 : 15;
  return top + 1;
}

function addOddInputs(flow: Flow): number {
  flow.section(
    'Empty cells, text and refusals',
    'Select a cell with an error and point at its warning sign to read what is wrong.',
  );
  const row = addCells(flow, ['Empty', 'Text', 'Text', 'Logical'], [[undefined, '100', 'many', true]]);
  return addChecks(flow, [
    {
      teaches: 'An empty cell for defects means none',
      formula: `=EPQ.QSTAR(100,15,A${row},2,2,0.01,0.02)`,
      answer: 13.164953540866,
    },
    {
      teaches: 'An empty setup cost is refused',
      formula: `=EPQ.QSTAR(A${row},${REST_OF_ITEM})`,
      answer: VALUE_ERROR,
    },
    { teaches: 'So is an empty cell for q', formula: `=EPQ.TC(${ITEM},A${row})`, answer: VALUE_ERROR },
    {
      teaches: 'A number stored as text counts',
      formula: `=EPQ.QSTAR(B${row},${REST_OF_ITEM})`,
      answer: BEST_PEAK,
    },
    { teaches: 'Other text is refused', formula: `=EPQ.QSTAR(C${row},${REST_OF_ITEM})`, answer: VALUE_ERROR },
    { teaches: 'So is TRUE', formula: `=EPQ.QSTAR(D${row},${REST_OF_ITEM})`, answer: VALUE_ERROR },
    {
      teaches: 'The line should never stop: no best batch',
      formula: `=EPQ.BATCH(${ITEM},,"exact",0.1,25)`,
      answer: { error: '#N/A' },
    },
  ]);
}

function addRanges(flow: Flow): number {
  const top = flow.next + 3;
  const spilling = `=EPQ.QSTAR(A${top}:A${top + 2},${REST_OF_ITEM})`;
  flow.section(
    'Ranges',
    `A range in place of a number gives a result for each cell. B${top} holds ${spilling}`,
  );
  addCells(flow, ['Setup cost', 'Peak stock'], [[100, { formula: spilling }], [-1], [400]]);
  flow.sheet.style(address(top, 2, top + 2, 2), { numberFormat: FORMAT.figure });
  return addChecks(flow, [
    { teaches: 'The first result', formula: `=B${top}`, answer: BEST_PEAK },
    { teaches: 'A bad input spoils only its own cell', formula: `=B${top + 1}`, answer: VALUE_ERROR },
    { teaches: 'Four times the setup cost doubles the peak', formula: `=B${top + 2}`, answer: 2 * BEST_PEAK },
  ]);
}

/** Leaves room for a table that spills from column A, with its headings. Returns their row. */
function addSpill(flow: Flow, call: string, rows: number, columns: number): number {
  const { sheet } = flow;
  const top = flow.take(rows + 2);
  sheet.set(top, 1, { formula: call });
  sheet.style(address(top, 1, top, columns), STYLE.workingsHeading);
  sheet.style(address(top + 1, 1, top + rows, columns), {
    underline: COLOR.rule,
    align: 'right',
    numberFormat: '#,##0.00',
  });
  sheet.style(address(top, 1, top + rows, 1), STYLE.left);
  return top;
}

function addSensitivity(flow: Flow): number {
  const call = `=EPQ.SENSITIVITY(${ITEM},50%)`;
  flow.section(
    'A sensitivity table',
    `A${flow.next + 2} holds ${call}. Without the last argument it tries six steps.`,
  );
  const top = addSpill(flow, call, 7, 9);
  flow.sheet.style(address(top + 1, 2, top + 7, 2), { numberFormat: FORMAT.change });
  return addChecks(flow, [
    { teaches: 'Peak stock with setup cost up by half', formula: `=F${top + 1}`, answer: 16.034872791148 },
    { teaches: 'The table spills down to its last input', formula: `=A${top + 7}`, answer: 'Decay rate' },
  ]);
}

function addPlan(flow: Flow): number {
  const first = flow.next + 3;
  const call = `=EPQ.PLAN(A${first - 1}:F${first + 1},"paper",240)`;
  flow.section(
    'A table of items',
    `Two made-up items, with 240 working days a year. A${first + 3} holds ${call}`,
  );
  addCells(
    flow,
    [
      'Item',
      'Setup cost',
      'Production per day',
      'Demand per year',
      'Holding cost per year',
      'Batch multiple',
    ],
    [
      ['Hinge', 45, 800, 48_000, 1],
      ['Boxed hinge', 45, 800, 48_000, 1, 500],
    ],
  );
  const top = addSpill(flow, call, 2, 13);
  const planned = addChecks(flow, [
    { teaches: 'The best batch', formula: `=B${top + 1}`, answer: 2400 },
    { teaches: 'The best multiple of 500', formula: `=B${top + 2}`, answer: 2500 },
    { teaches: 'The limit that binds', formula: `=J${top + 2}`, answer: 'Batch multiple' },
  ]);
  return planned + addWheel(flow, `A${first - 1}:E${first + 1}`);
}

function addWheel(flow: Flow, items: string): number {
  const call = `=EPQ.WHEEL(${items},"paper",240)`;
  flow.section(
    'A wheel',
    `The same items take turns on one line. Times are in years. A${flow.next + 2} holds ${call}`,
  );
  const top = addSpill(flow, call, 2, 10);
  flow.sheet.style(address(top + 1, 3, top + 2, 5), { numberFormat: '0.0000' });
  // The note is far too long for its column, and cells in a spill cannot be merged.
  const note = address(top + 1, 10);
  flow.sheet.style(note, { numberFormat: ';;;"see below"' });
  flow.caption(formula(`"The note in ${note}: "&${absolute(note)}`), 3);
  return addChecks(flow, [
    { teaches: 'Working days in a turn', formula: `=ROUND(240*G${top + 1},3)`, answer: 12 },
    { teaches: 'The cost of both items', formula: `=H${top + 1}`, answer: 3600 },
  ]);
}
