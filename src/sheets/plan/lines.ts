import { keyOf, number } from '../../formulas/terms';
import { NOISE } from '../../planning/plan';
import { formula, type Flow } from '../builder';
import { FORMAT, STYLE } from '../look';
import { Table } from '../table';

/** Each line is a sum over all items, so a table with thousands of them would be slow to calculate. */
const MOST_LINES = 200;

/** As `nameKey` does, this passes over spacing. SUMIF passes over letter case. */
const lineKey = (name: string): string => keyOf(`TRIM(SUBSTITUTE(${name},"\u00a0"," "))`);

/** Adds each line's load. Returns formula text for a sentence about the overloaded ones, or for "". */
export function addLineLoads(
  flow: Flow,
  items: Table,
  columns: { line: string; load: string },
  allNames: string[],
): string {
  const names = allNames.slice(0, MOST_LINES);
  flow.section(
    'Line load',
    'The share of each line’s time that its runs and setups take. Runs on a shared line can collide even below 100%.',
  );
  const table = new Table(flow, names.length + 1);
  const name = table.column(
    'Line',
    (index) => names[index] ?? (names.length > 0 ? 'Any other line, or none' : 'All items'),
  );
  const load = table.reserve('Load');
  const loads = items.cells(columns.load);
  const named = names.length > 0 ? table.cells(load, 0, names.length - 1) : '0';
  const keys = names.length > 0 && items.cells(items.define('Line key', lineKey(columns.line)));
  table.fillEach(load, (index) =>
    formula(
      index < names.length
        ? `SUMIF(${keys},${lineKey(name)},${loads})`
        : `ROUND(SUM(${loads})-SUM(${named}),9)`,
    ),
  );
  const full = `(1+${number(NOISE)})`;
  table.styleAsReport(1);
  // Outside the styled columns, so that it can run on across the page.
  const note = table.column('', (index) =>
    formula(
      `IF(${load}>${full},"Over 100%${index < names.length ? ': the line cannot make all of this.' : ' if these items share one line.'}","")`,
    ),
  );
  flow.sheet.style(table.range(load), { numberFormat: FORMAT.percent });
  flow.sheet.style(table.range(note), { ...STYLE.note, color: STYLE.warning.color });
  table.highlight(table.span(name, load), `${load}>${full}`, STYLE.warning);

  if (names.length === 0)
    return `IF(${table.cell(load, 0)}>${full}," If the items share one line, it is loaded over 100%.","")`;
  const busiest = `INDEX(${table.cells(name, 0, names.length - 1)},MATCH(MAX(${named}),${named},0))`;
  return `IF(MAX(${named})>${full}," Over 100%: the busiest line, "&${busiest}&", is at "&ROUND(100*MAX(${named}),1)&"%.","")`;
}
