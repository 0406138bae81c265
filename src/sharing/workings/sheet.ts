/** The sheet on which calls that take several steps are worked out, a row for each result. */
import { address } from '../../sheets/address';
import { Flow, formula, SheetBuilder } from '../../sheets/builder';
import { STYLE, widthFor } from '../../sheets/look';
import { ROW, type Content, type SheetSpec } from '../../sheets/spec';
import { Table } from '../../sheets/table';
import type { FunctionName } from '../../signatures/signatures';
import type { Value } from '../changes';
import { NUMBER_LABEL, valueBeside } from '../log-sheet';
import { itemSteps, serviceSteps, type Steps } from './steps';

export const WORKINGS_TITLE = 'EPQ workings';
const CELLS_LABEL = 'Cells in use';
const CAPTION =
  'The exact model and a fill rate have no short formula, so each row works out one result for the cell that it names, and follows that cell’s inputs. ' +
  'Leave this sheet as it is. Restore, in the add-in’s Share tab, removes it.';

/** The columns that say in words why a row has no result. */
const WORDY = ['Does not fit', 'Cannot be planned', 'Has no optimum', 'Problem', 'Why there is no result'];
const WORDY_WIDTH = 34;

export const FIRST_ROW = 7;
export const KEY_COLUMN = 3;
export const RESULT_COLUMN = 4;
/** Safety stock has a table of its own, below the items' and after its headings. */
export const ROWS_BETWEEN = 2;

export interface WorkingsRow {
  where: string;
  name: FunctionName;
  /** Formula text, by parameter name. */
  given: Partial<Record<string, string>>;
  /** Formula text for what its cell looks it up by. */
  key?: string;
}

export function isOfService({ name }: WorkingsRow): boolean {
  return name === 'SAFETYSTOCK' || name === 'REORDERPOINT';
}

export interface Workings {
  name: string;
  rows: WorkingsRow[];
}

/** A table's column may be called "row". Excel does not mind its letter case. */
const usersFormula = (text: string): Content => formula(text.replaceAll(ROW, ROW.toUpperCase()));

/** `number` is that of the log which it belongs to. */
export function workingsSheet({ name, rows }: Workings, number: number): SheetSpec {
  const sheet = new SheetBuilder(
    name,
    [
      widthFor(
        rows.map(({ where }) => where),
        20,
        40,
      ),
      14,
      14,
      ...Array<number>(50).fill(11),
    ],
    10,
  );
  const flow = new Flow(sheet, 1);
  sheet.banner(flow.take(), WORKINGS_TITLE, STYLE.title, 30);
  flow.caption(CAPTION, 2);
  const top = flow.take(FIRST_ROW - 4);
  const [ofItems, ofService] = [rows.filter((row) => !isOfService(row)), rows.filter(isOfService)];
  if (ofItems.length > 0) addTable(flow, ofItems, itemSteps);
  if (ofService.length > 0) addTable(flow, ofService, serviceSteps);

  const count = sheet.spec.cells.flat().filter((cell) => cell !== undefined).length + 4;
  (
    [
      [NUMBER_LABEL, number],
      [CELLS_LABEL, count],
    ] as const
  ).forEach(([label, value], index) => {
    sheet.put(top + index, 1, label, STYLE.caption);
    sheet.put(top + index, 2, value, { ...STYLE.caption, ...STYLE.left });
  });
  sheet.spec.print = { area: address(1, 1, flow.next - 1, 18), landscape: true, breaksBefore: [] };
  return sheet.spec;
}

function addTable(flow: Flow, rows: WorkingsRow[], steps: Steps): void {
  const table = new Table(flow, rows.length);
  const each = (heading: string, contentOf: (row: WorkingsRow) => Content | undefined): string =>
    table.column(heading, (index) => contentOf(rows[index] as WorkingsRow));
  each('For', ({ where }) => where);
  each('Function', ({ name }) => `EPQ.${name}`);
  each('Found by', ({ key }) => key && usersFormula(key));
  const result = table.reserve('Result');
  const resultOf = steps({
    input: (heading, parameter, otherwise) =>
      each(heading, ({ given }) => (given[parameter] ? usersFormula(`1*${given[parameter]}`) : otherwise)),
    word: (heading, parameter) =>
      each(heading, ({ given }) => usersFormula(`LOWER(TRIM(${given[parameter] ?? '""'}))`)),
    define: table.define,
  });
  const shared = new Map(
    [...new Set(rows.map(({ name }) => name))].map((name) => [name, formula(resultOf(name))]),
  );
  table.fillEach(result, (index) => shared.get((rows[index] as WorkingsRow).name));

  table.styleAsWorkings();
  const { cells, columnWidths } = flow.sheet.spec;
  cells[table.headingRow - 1]?.forEach((heading, at) => {
    if (WORDY.includes(String(heading))) columnWidths[at] = WORDY_WIDTH;
  });
  flow.sheet.style(address(table.headingRow, 1, table.bottom, KEY_COLUMN), STYLE.left);
  flow.sheet.style(table.range(result), { bold: true });
  flow.take(ROWS_BETWEEN - 1);
}

/** The number of the log that it belongs to and how many cells it was given, if these are the first rows of such a sheet. */
export function workingsIn(rows: Value[][]): { number: number; cells: number } | undefined {
  const [number, cells] = [NUMBER_LABEL, CELLS_LABEL].map((label) => valueBeside(rows, label));
  return rows.some((row) => row.includes(WORKINGS_TITLE)) &&
    typeof number === 'number' &&
    typeof cells === 'number'
    ? { number, cells }
    : undefined;
}
