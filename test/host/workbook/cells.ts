import { invalid } from '../errors';
import { areaAt, mapArea } from './area';
import { numberFormats, setNumberFormats } from './formats';
import { checkFormula } from './formulas';
import { spilledAt, spillsOn } from './spills';
import type { Cell, Place, Scalar, Sheet, Value, Workbook } from './state';

const MAX_TEXT = 32_767;
const NUMBER = /^\s*([+-]?(?:\d{1,3}(?:,\d{3})+\.?\d*|\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i;
const ERROR = /^#(N\/A|NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!)$/i;

/** Asked each time a formula's value is read. `undefined` keeps the cached value. */
export type Evaluate = (cell: {
  formula: string;
  workbook: Workbook;
  sheet: Sheet;
  row: number;
  column: number;
}) => Value | undefined;

/** A string is always text, and `null` is an empty cell. */
export type Seed = Value | null | { value?: Value; formula?: string; numberFormat?: string };

export function cellAt(sheet: Sheet, row: number, column: number): Cell | undefined {
  return sheet.cells[row - 1]?.[column - 1];
}

export function putCell(sheet: Sheet, row: number, column: number, cell: Cell | undefined): void {
  if (cell || cellAt(sheet, row, column)) (sheet.cells[row - 1] ??= [])[column - 1] = cell;
}

export function forEachCell(sheet: Sheet, visit: (cell: Cell, row: number, column: number) => void): void {
  sheet.cells.forEach((cells, row) =>
    cells?.forEach((cell, column) => cell && visit(cell, row + 1, column + 1)),
  );
}

export function readValues(workbook: Workbook, { sheet, area }: Place, evaluate?: Evaluate) {
  const spills = spillsOn(workbook, sheet);
  return mapArea(area, (row, column) => {
    const { formula, value } = cellAt(sheet, row, column) ?? {};
    return (
      spilledAt(spills, row, column) ??
      (formula ? evaluate?.({ formula, workbook, sheet, row, column }) : undefined) ??
      value
    );
  });
}

/** What a cell holds once the input is entered into it, as if typed. */
function interpret(workbook: Workbook, input: Scalar, numberFormat?: string): Cell | undefined {
  if (typeof input !== 'string') return { value: input };
  if (input === '') return undefined;
  if (input.length > MAX_TEXT) invalid(`A cell cannot hold ${input.length} characters.`);
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (numberFormat === '@') return { value: input };

  const [, digits, percent] = NUMBER.exec(input) ?? [];
  const number = Number(digits?.replaceAll(',', ''));
  if (Number.isFinite(number)) return { value: percent ? number / 100 : number };
  if (/^[=+-]./s.test(input)) return { value: 0, formula: checkFormula(workbook, input.replace(/^=?/, '=')) };
  if (/^(TRUE|FALSE)$/i.test(input)) return { value: input.toUpperCase() === 'TRUE' };
  return { value: ERROR.test(input) ? { error: input.toUpperCase() } : input };
}

/** `null` leaves a cell as it is. */
export function enter(workbook: Workbook, place: Place, inputs: (Scalar | null)[][]): void {
  const { sheet, area } = place;
  const formats = numberFormats(place);
  inputs.forEach((row, down) =>
    row.forEach((input, across) => {
      if (input === null) return;
      putCell(
        sheet,
        area.top + down,
        area.left + across,
        interpret(workbook, input, formats[down]?.[across]),
      );
    }),
  );
}

/** Fills cells from the top left corner of `start`, and returns the block. */
export function seed(start: Place, seeds: Seed[][]): Place {
  const { sheet, area } = start;
  const columns = seeds.reduce((most, row) => Math.max(most, row.length), 1);
  const block = { sheet, area: areaAt(area.top, area.left, seeds.length, columns) };
  const formats = seeds.map((row, down) =>
    row.map((content, across) => {
      const { value, formula, numberFormat } = spellOut(content);
      const cell = formula ? { value: value ?? 0, formula } : value === undefined ? undefined : { value };
      putCell(sheet, area.top + down, area.left + across, cell);
      return numberFormat ?? null;
    }),
  );
  setNumberFormats(block, formats);
  return block;
}

function spellOut(content: Seed): Exclude<Seed, Value | null> {
  if (content === null) return {};
  return typeof content === 'object' && !('error' in content) ? content : { value: content };
}
