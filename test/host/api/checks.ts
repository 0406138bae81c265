import { invalid, unsupported } from '../errors';
import { parseAddress } from '../workbook/area';
import { checkFormula } from '../workbook/formulas';
import { getSheet } from '../workbook/sheets';
import type { Place, Scalar, Sheet } from '../workbook/state';
import { ApiObject, type Check, type Scope } from './define';

function refuse(value: unknown, expected: string): never {
  const got =
    value instanceof ApiObject ? `a ${value.type.name}` : JSON.stringify(value ?? null).slice(0, 80);
  invalid(`Expected ${expected}, not ${got}.`);
}

function satisfying<V>(expected: string, accepts: (value: unknown) => boolean): Check<V> {
  return (value) => (accepts(value) ? (value as V) : refuse(value, expected));
}

export const flag = satisfying<boolean>('true or false', (value) => typeof value === 'boolean');

export const scalar = satisfying<Scalar>('a number, text, true or false', (value) =>
  ['number', 'string', 'boolean'].includes(typeof value),
);

/** Excel also takes the names of HTML colours; the stand-in does not. */
export const color = satisfying<string>(
  '#RRGGBB',
  (value) => typeof value === 'string' && /^#?[\dA-F]{6}$/i.test(value),
);

export function text(longest = Infinity, shortest = 0): Check<string> {
  return satisfying(
    longest === Infinity ? 'text' : `text of ${shortest} to ${longest} characters`,
    (value) => typeof value === 'string' && value.length >= shortest && value.length <= longest,
  );
}

export function number(lowest: number, highest = Infinity): Check<number> {
  return satisfying(
    `a number from ${lowest} to ${highest}`,
    (value) => typeof value === 'number' && value >= lowest && value <= highest,
  );
}

export function integer(lowest: number, highest = Infinity): Check<number> {
  const inRange = number(lowest, highest);
  return (value, scope) =>
    Number.isInteger(value) ? inRange(value, scope) : refuse(value, 'a whole number');
}

export function oneOf<const V extends string>(...choices: V[]): Check<V> {
  return satisfying(`one of ${choices.join(', ')}`, (value) => choices.includes(value as V));
}

/** An argument that is left out travels as `null`. */
export function optional<V>(check: Check<V>): Check<V | undefined> {
  return (value, scope) => (value === null || value === undefined ? undefined : check(value, scope));
}

export function shape<V extends object>(checks: { [K in keyof V]: Check<V[K]> }): Check<V> {
  return (value, scope) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(value, 'an object');
    const unknown = Object.keys(value).find((key) => !Object.hasOwn(checks, key));
    if (unknown) unsupported(`option "${unknown}"`);
    const entries = Object.entries<Check<unknown>>(checks)
      .map(([key, check]) => [key, check((value as Record<string, unknown>)[key], scope)])
      .filter(([, checked]) => checked !== undefined);
    return Object.fromEntries(entries);
  };
}

/** Rows of cells, in which `null` stands for a cell to leave alone. */
export function grid<V>(check: Check<V>): Check<(V | null)[][]> {
  return (value, scope) => {
    if (!Array.isArray(value) || !value.every(Array.isArray)) refuse(value, 'an array of rows');
    return value.map((row) => row.map((cell) => (cell === null ? null : check(cell, scope))));
  };
}

export const formula: Check<string> = (value, scope) =>
  typeof value === 'string' && value.startsWith('=')
    ? checkFormula(scope.workbook, value)
    : refuse(value, 'a formula');

export const numberFormat: Check<string> = (value, scope) => {
  const format = text(255, 1)(value, scope);
  const bare = format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
  return /["[\]]/.test(bare) || bare.split(';').length > 4 ? refuse(value, 'a number format') : format;
};

export const fontName = text(31, 1);
export const fontSize = number(1, 409);

export const range: Check<Place> = (value) =>
  value instanceof ApiObject && value.type.name === 'Range'
    ? (value.target as Place)
    : refuse(value, 'a Range');

export const rangeOrText: Check<Place | string> = (value, scope) =>
  typeof value === 'string' ? value : range(value, scope);

/** The area of a range or address that has to be on the given sheet. */
export function areaOn(sheet: Sheet, where: Place | string, { workbook }: Scope) {
  const { sheetName, area } =
    typeof where === 'string' ? parseAddress(where) : { sheetName: where.sheet.name, area: where.area };
  if (sheetName && getSheet(workbook, sheetName) !== sheet) invalid('The range is on another sheet.');
  return area;
}
