/** Excel answers a file that breaks one of its limits by offering to repair it, so none is written. */
import { parseArea, type Area } from '../../sheets/address';
import type { SheetSpec, Validation } from '../../sheets/spec';

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const NAME = /^[\p{L}_\\][\p{L}\d_.]{0,254}$/u;
const LIKE_A_CELL = /^(?:(?:[A-Z]{1,2}|[A-W][A-Z]{2}|X[A-E][A-Z]|XF[A-D])\d+|R\d*(?:C\d*)?|C\d*)$/i;

export function checkSheet(sheet: SheetSpec): void {
  if (!/^(?!')[^[\]:*?/\\\p{Cc}]+$/u.test(sheet.name) || sheet.name.endsWith("'") || sheet.name.length > 31) {
    throw new Error(`Excel does not allow "${sheet.name}" as the name of a sheet.`);
  }
  if (sheet.cells.length > MOST_ROWS || sheet.cells.some((cells) => cells.length > MOST_COLUMNS)) {
    throw new Error('An Excel sheet holds at most 1,048,576 rows and 16,384 columns.');
  }
  checkNames(sheet.names.map(({ name }) => name));
  checkMerges(sheet.merges);
  sheet.validations.forEach(checkValidation);
}

export function checkFormula(text: string): void {
  checkLength(text, 8192, 'a formula');
  for (const literal of text.match(/"(?:[^"]|"")*"/g) ?? []) {
    checkLength(literal.slice(1, -1).replaceAll('""', '"'), 255, 'text within a formula');
  }
}

export function checkLength(text: string, most: number, place: string): void {
  if (text.length > most) {
    throw new Error(
      `Excel allows ${most} characters in ${place}, and "${text.slice(0, 30)}…" has ${text.length}.`,
    );
  }
}

function checkNames(names: string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (!NAME.test(name) || LIKE_A_CELL.test(name))
      throw new Error(`Excel does not allow "${name}" as a name.`);
    if (seen.has(name.toLowerCase())) throw new Error(`The name "${name}" is defined twice.`);
    seen.add(name.toLowerCase());
  }
}

function checkMerges(merges: string[]): void {
  const areas = merges.map((range) => ({ range, ...parseArea(range) }));
  let reaching: Area[] = [];
  for (const area of areas.sort((first, second) => first.top - second.top)) {
    reaching = reaching.filter(({ bottom }) => bottom >= area.top);
    if (reaching.some(({ left, right }) => left <= area.right && right >= area.left)) {
      throw new Error(`The merged cells ${area.range} overlap other merged cells.`);
    }
    reaching.push(area);
  }
}

function checkValidation({ title, message, rule }: Validation): void {
  checkLength(title, 32, 'the title of a validation');
  checkLength(message, 255, 'the message of a validation');
  if (!('oneOf' in rule)) return;
  checkLength(rule.oneOf.join(','), 255, 'a list of choices');
  const split = rule.oneOf.find((choice) => choice.includes(','));
  if (split) throw new Error(`The choice "${split}" has a comma, which Excel reads as the end of a choice.`);
}
