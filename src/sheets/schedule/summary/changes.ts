/** How the schedule differs from the previous one, as it was planned. */
import type { RunChange } from '../../../planning/schedule-plan';
import { address } from '../../address';
import type { Flow } from '../../builder';
import { STYLE } from '../../look';
import { Table } from '../../table';
import type { Section } from './section';

/** Any more come further down, so that they do not push the key figures out of sight. */
const FIRST_CHANGES = 10;
/** A column is measured in digits, which are wider than most letters. */
const LETTERS_PER_WIDTH = 1.1;

export const addChanges: Section = (flow, { plan: { changes } }) => {
  if (!changes) return;
  const more = changes.runs.length - FIRST_CHANGES;
  flow.section('What changed');
  flow.paragraph(changes.headline, { ...STYLE.left, wrap: true, verticalAlign: 'top' });
  addTable(flow, changes.runs.slice(0, FIRST_CHANGES));
  const rest = more > 0 ? ` ${more} more ${more === 1 ? 'is' : 'are'} under "Later changes", below.` : '';
  flow.paragraph(`Against the previous schedule, before any edit to this one.${rest}`);
};

export const addLaterChanges: Section = (flow, { plan: { changes } }) => {
  const later = changes?.runs.slice(FIRST_CHANGES) ?? [];
  if (later.length === 0) return;
  flow.section('Later changes');
  addTable(flow, later);
};

function addTable(flow: Flow, runs: RunChange[]): void {
  if (runs.length === 0) return;
  const { sheet } = flow;
  const table = new Table(flow, runs.length);
  const hasLines = runs.some(({ line }) => line);
  const columns: [heading: string, key: 'item' | 'line' | 'what' | 'why', spans: number][] = [
    ['Item', 'item', 1],
    ['Line', 'line', hasLines ? 1 : 0],
    ['Change', 'what', hasLines ? 3 : 4],
    ['Why', 'why', 3],
  ];
  const heights = runs.map(() => 1);
  for (const [heading, key, spans] of columns.filter(([, , each]) => each > 0)) {
    const first = table.width + 1;
    table.column(heading, (index) => runs[index]![key] || undefined);
    for (let more = 1; more < spans; more++) table.reserve('');
    for (let row = table.headingRow; spans > 1 && row <= table.bottom; row++)
      sheet.spec.merges.push(address(row, first, row, table.width));
    const width = sheet.spec.columnWidths.slice(first - 1, table.width).reduce((sum, each) => sum + each);
    runs.forEach(
      (run, index) =>
        (heights[index] = Math.max(heights[index]!, linesOf(run[key], LETTERS_PER_WIDTH * width))),
    );
  }
  table.styleAsReport(1);
  sheet.style(address(table.headingRow, 1, table.bottom, table.width), STYLE.left);
  sheet.style(table.body, { wrap: true, verticalAlign: 'top' });
  // Excel does not fit a row to merged cells.
  heights.forEach(
    (lines, index) => (sheet.spec.rowHeights[table.top + index] = Math.min(409, 3 + 15 * lines)),
  );
}

/** The lines that a text takes when it wraps between words. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [1, -1];
  for (const { length } of text.split(' ')) {
    if (used >= 0 && used + 1 + length > width) [lines, used] = [lines + 1, -1];
    for (used += 1 + length; used > width; used -= width) lines++;
  }
  return lines;
}
