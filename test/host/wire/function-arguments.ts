/** What Excel does to a custom function's arguments before the add-in sees them. */
import type { Value } from '../workbook/state';

/** `undefined` is an argument left out, `null` an empty cell, and an array of rows a range. */
export type Argument = Value | null | undefined | (Value | null)[][];

interface Parameter {
  name: string;
  type?: string;
  dimensionality?: string;
  optional?: boolean;
  repeating?: boolean;
}

export interface FunctionInfo {
  id: string;
  parameters: Parameter[];
  result?: { dimensionality?: string };
}

/** The content of functions.json. */
export interface Metadata {
  functions: FunctionInfo[];
  allowErrorForDataTypeAny?: boolean;
}

/** An argument that gives the cell an error without the function being called. */
export class Rejected extends Error {}

function convert(value: Value | null, { type = 'any' }: Parameter, allowErrors: boolean): unknown {
  if (typeof value === 'object' && value) {
    if (type === 'any' && allowErrors) return { type: 'CustomFunctionError', code: value.error };
    throw new Rejected(value.error);
  }
  if (type === 'any') return value;
  if (type === 'string')
    return typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');
  if (type === 'boolean' && typeof value !== 'string') return Boolean(value);
  if (type === 'boolean' && /^(TRUE|FALSE)$/i.test(String(value))) return /TRUE/i.test(String(value));
  if (type === 'number' && String(value).trim() && Number.isFinite(Number(value))) return Number(value);
  throw new Rejected('#VALUE!');
}

function shape(argument: Argument, parameter: Parameter, allowErrors: boolean): unknown {
  if (argument === undefined) {
    if (parameter.optional || parameter.repeating) return null;
    throw new Error(`The argument "${parameter.name}" is required.`);
  }
  const rows = Array.isArray(argument) ? argument : [[argument]];
  if (!isRectangle(rows)) throw new Error(`The argument "${parameter.name}" is not a rectangle.`);
  const converted = rows.map((row) => row.map((value) => convert(value, parameter, allowErrors)));
  if (parameter.dimensionality === 'matrix') return converted;
  const [only, ...others] = converted.flat();
  if (others.length)
    throw new Error(`"${parameter.name}" takes one value, and what Excel does with more is undocumented.`);
  return only;
}

export function isRectangle(rows: unknown[]): boolean {
  const [first] = rows;
  return (
    Array.isArray(first) &&
    first.length > 0 &&
    rows.every((row) => Array.isArray(row) && row.length === first.length)
  );
}

export function shapeArguments(
  { id, parameters }: FunctionInfo,
  args: Argument[],
  allowErrors: boolean,
): unknown[] {
  if (args.length > parameters.length && !parameters.at(-1)?.repeating) {
    throw new Error(`${id} takes at most ${parameters.length} arguments.`);
  }
  return parameters.map((parameter, index) =>
    parameter.repeating
      ? args.slice(index).map((argument) => shape(argument, parameter, allowErrors))
      : shape(args[index], parameter, allowErrors),
  );
}
