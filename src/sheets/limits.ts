/** Past one of these limits, Excel refuses a request or offers to repair a file, so both writers check first. */
import { EpqError } from '../model/errors';
import { columnsIn, parseArea, placeOf, type Area } from './address';
import { columnsOf, seriesOf, unseenColumns } from './parts';
import type { Chart, Color, SheetSpec, Style, Validation } from './spec';

export const LONGEST_SHEET_NAME = 31;
export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;
const NAME = /^[\p{L}_\\][\p{L}\d_.]{0,254}$/u;
const LIKE_A_CELL = /^(?:(?:[A-Z]{1,2}|[A-W][A-Z]{2}|X[A-E][A-Z]|XF[A-D])\d+|R\d*(?:C\d*)?|C\d*)$/i;

export function checkWorkbook(sheets: SheetSpec[]): void {
  if (!sheets[0] || sheets[0].isHidden)
    throw new EpqError('A workbook needs a first sheet that is not hidden.');
  const twice = repeated(sheets.map(({ name }) => name));
  if (twice) throw new EpqError(`Two sheets have the name "${twice}".`);
  for (const sheet of sheets) {
    checkSheet(sheet);
    const ranges = [
      ...sheet.names.map(({ range }) => range),
      ...sheet.validations.flatMap(({ rule }) => ('among' in rule ? [rule.among] : [])),
      ...sheet.charts.flatMap(seriesOf).flatMap(({ x, y }) => [x, y]),
    ];
    const stray = ranges.find(
      (range) => !sheets.some(({ name }) => name === placeOf(range, sheet.name).sheetName),
    );
    if (stray) throw new EpqError(`${stray} is not on a sheet of this workbook.`);
  }
}

function repeated(texts: string[]): string | undefined {
  const seen = new Set<string>();
  return texts.find((text) => seen.size === seen.add(text.toLowerCase()).size);
}

export function checkSheet(sheet: SheetSpec): void {
  if (
    !/^(?!')[^[\]:*?/\\\p{Cc}]+$/u.test(sheet.name) ||
    sheet.name.endsWith("'") ||
    sheet.name.length > LONGEST_SHEET_NAME
  ) {
    throw new EpqError(`Excel does not allow "${sheet.name}" as the name of a sheet.`);
  }
  if (sheet.cells.length > MOST_ROWS || sheet.cells.some((cells) => cells.length > MOST_COLUMNS)) {
    throw new EpqError('An Excel sheet holds at most 1,048,576 rows and 16,384 columns.');
  }
  checkNames(sheet.names.map(({ name }) => name));
  checkMerges(sheet.merges);
  sheet.validations.forEach(checkValidation);
  checkLayout(sheet);
  checkColumns(sheet);
  checkTable(sheet);
  for (const { style } of [...sheet.styles, ...sheet.highlights]) checkStyle(style);
  for (const { when } of sheet.highlights) checkFormula(when);
  for (const { colors } of sheet.colorScales) colors.forEach(checkColor);
  sheet.charts.forEach(checkChart);
}

/** The name wanted for a sheet, with a number after it if the workbook has it already. */
export function freeName(wanted: string, taken: string[]): string {
  return freeNames([wanted], taken)[0] ?? wanted;
}

/** The same for sheets that belong together: they all get the first number that is free for each. */
export function freeNames(wanted: string[], taken: string[]): string[] {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let names = wanted;
  for (let number = 2; names.some((name) => used.has(name.toLowerCase())); number++) {
    const suffix = ` ${number}`;
    names = wanted.map((name) => name.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix);
  }
  return names;
}

/** For each sheet that has a table, a name that no other table and no defined name has. */
export function freeTableNames(sheets: SheetSpec[], taken: string[]): (string | undefined)[] {
  const defined = sheets.flatMap(({ names }) => names.map(({ name }) => name));
  const used = new Set([...taken, ...defined].map((name) => name.toLowerCase()));
  return sheets.map(({ table }) => {
    if (!table) return undefined;
    let { name } = table;
    // Without the underscore, "Run" would become the address of a cell.
    for (let number = 2; used.has(name.toLowerCase()); number++) name = `${table.name}_${number}`;
    used.add(name.toLowerCase());
    return name;
  });
}

export function checkText(text: string): void {
  checkLength(text, 32_767, 'a cell');
}

export function checkFormula(text: string): void {
  checkLength(text, 8192, 'a formula');
  for (const literal of text.match(/"(?:[^"]|"")*"/g) ?? []) {
    checkLength(literal.slice(1, -1).replaceAll('""', '"'), 255, 'text within a formula');
  }
}

function checkLength(text: string, most: number, place: string): void {
  if (text.length > most) {
    throw new EpqError(
      `Excel allows ${most} characters in ${place}, and "${text.slice(0, 30)}…" has ${text.length}.`,
    );
  }
}

export function checkFinite(value: number, place: string): void {
  if (!Number.isFinite(value)) throw new EpqError(`${place} holds ${value}, which Excel cannot store.`);
}

function checkBetween(value: number, least: number, most: number, what: string): void {
  if (!(value >= least && value <= most))
    throw new EpqError(`Excel allows ${least} to ${most} for ${what}, and not ${value}.`);
}

function checkWhole(value: number, least: number, most: number, what: string): void {
  checkBetween(value, least, most, what);
  if (!Number.isInteger(value))
    throw new EpqError(`Excel needs a whole number for ${what}, and not ${value}.`);
}

function checkColor(color: Color | undefined): void {
  if (color !== undefined && !/^#[\dA-F]{6}$/i.test(color))
    throw new EpqError(`"${color}" is not a colour of the form #RRGGBB.`);
}

function checkLayout({ columnWidths, rowHeights, print }: SheetSpec): void {
  // Excel's limit of 255 includes the padding that the writers add.
  for (const width of columnWidths) checkBetween(width, 0, 254, 'the width of a column');
  for (const height of Object.values(rowHeights)) checkBetween(height, 0, 409, 'the height of a row');
  checkBetween(print.breaksBefore.length, 0, 1023, 'the number of page breaks');
  for (const row of print.breaksBefore) checkWhole(row, 2, MOST_ROWS, 'the row after a page break');
}

function checkColumns(sheet: SheetSpec): void {
  for (const column of unseenColumns(sheet)) checkBetween(column, 1, MOST_COLUMNS - 1, 'a hidden column');
  // Each group takes in the column after it, which has its button.
  const grouped = (sheet.groupedColumns ?? [])
    .map(columnsIn)
    .flatMap((group) => [...group, Math.max(...group) + 1]);
  if (new Set(grouped).size < grouped.length)
    throw new EpqError('Excel joins groups of columns that have no column between them.');
}

function checkTable(sheet: SheetSpec): void {
  const { table, filter, merges } = sheet;
  if (!table) return;
  checkNames([table.name]);
  const { top, left, bottom, right } = parseArea(table.range);
  const refuse = (problem: string): never => {
    throw new EpqError(`The table "${table.name}" ${problem}.`);
  };
  if (bottom <= top) refuse('needs a row below its headings');
  if (filter) refuse('has filter buttons of its own, so its sheet can have no others');
  if (
    merges
      .map(parseArea)
      .some((area) => area.top <= bottom && area.bottom >= top && area.left <= right && area.right >= left)
  )
    refuse('cannot hold merged cells');
  const headings = columnsOf(table, sheet).map(({ heading }) => heading);
  if (headings.includes('')) refuse('needs a text at the head of each column');
  for (const heading of headings) checkLength(heading, 255, 'the heading of a table');
  const twice = repeated(headings);
  if (twice) refuse(`has the heading "${twice}" twice`);
}

function checkStyle({ numberFormat = '', size = 11, indent = 0, color, fill, underline, box }: Style): void {
  checkLength(numberFormat, 255, 'a number format');
  checkBetween(size, 1, 409, 'the size of a font');
  checkWhole(indent, 0, 250, 'an indent');
  [color, fill, underline, box].forEach(checkColor);
}

function checkChart(chart: Chart): void {
  const { xAxis, yAxis } = chart;
  const series = seriesOf(chart);
  for (const { title } of [chart, xAxis, yAxis]) checkLength(title, 255, 'a title in a chart');
  for (const { numberFormat } of [xAxis, yAxis]) checkStyle({ numberFormat });
  for (const end of [yAxis.min, yAxis.max]) checkFinite(end ?? 0, 'An axis');
  if ((yAxis.min ?? -Infinity) >= (yAxis.max ?? Infinity))
    throw new EpqError('The minimum of an axis must be below its maximum.');
  checkBetween(series.length, 1, 255, 'the number of series in a chart');
  for (const { name, color } of series) {
    checkLength(name, 255, 'the name of a series');
    checkColor(color);
  }
  for (const { line, marker } of chart.kind === 'scatter' ? chart.series : []) {
    if (line) checkWhole(line.weight, 1, 1584, 'the weight of a line');
    if (marker) checkWhole(marker.size, 2, 72, 'the size of a marker');
  }
}

function checkNames(names: string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (!NAME.test(name) || LIKE_A_CELL.test(name))
      throw new EpqError(`Excel does not allow "${name}" as a name.`);
    if (seen.has(name.toLowerCase())) throw new EpqError(`The name "${name}" is defined twice.`);
    seen.add(name.toLowerCase());
  }
}

function checkMerges(merges: string[]): void {
  const areas = merges.map((range) => ({ range, ...parseArea(range) }));
  let reaching: Area[] = [];
  for (const area of areas.sort((first, second) => first.top - second.top)) {
    reaching = reaching.filter(({ bottom }) => bottom >= area.top);
    if (reaching.some(({ left, right }) => left <= area.right && right >= area.left)) {
      throw new EpqError(`The merged cells ${area.range} overlap other merged cells.`);
    }
    reaching.push(area);
  }
}

function checkValidation({ title, message, rule }: Validation): void {
  checkLength(title, 32, 'the title of a validation');
  checkLength(message, 225, 'the message of a validation');
  if ('among' in rule) return;
  if ('dateFrom' in rule) return checkWhole(rule.dateFrom, 1, 2_958_465, 'a date');
  if (!('oneOf' in rule)) return checkFinite('above' in rule ? rule.above : rule.atLeast, 'A validation');
  checkLength(rule.oneOf.join(','), 255, 'a list of choices');
  const split = rule.oneOf.find((choice) => choice.includes(','));
  if (split)
    throw new EpqError(`The choice "${split}" has a comma, which Excel reads as the end of a choice.`);
}
