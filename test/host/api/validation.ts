import { invalid } from '../errors';
import { formatArea } from '../workbook/area';
import type { Place, Validation } from '../workbook/state';
import { flag, formula, number, oneOf, optional, shape, text } from './checks';
import { ApiType, type Check, stored } from './define';

const operand: Check<string | number> = (value, scope) => {
  if (typeof value !== 'string') return number(-Infinity)(value, scope);
  return value.trim() && Number.isFinite(Number(value)) ? value : formula(value, scope);
};

/** A date is written as in ISO 8601, or is a formula. */
const day: Check<string> = (value, scope) => {
  const written = text()(value, scope);
  return /^\d{4}-\d\d-\d\d(T|$)/.test(written) && Date.parse(written) ? written : formula(value, scope);
};

const operator = oneOf(
  'Between',
  'NotBetween',
  'EqualTo',
  'NotEqualTo',
  'GreaterThan',
  'LessThan',
  'GreaterThanOrEqualTo',
  'LessThanOrEqualTo',
);

const rules = shape({
  decimal: optional(shape({ operator, formula1: operand, formula2: optional(operand) })),
  date: optional(shape({ operator, formula1: day, formula2: optional(day) })),
  list: optional(shape({ source: text(255, 1), inCellDropDown: flag })),
});

const rule: Check<Validation['rule']> = (value, scope) => {
  const checked = rules(value, scope);
  const { decimal, date, list } = checked;
  const bounds = decimal ?? date;
  if ([decimal, date, list].filter(Boolean).length !== 1) invalid('A rule has exactly one kind.');
  if (bounds?.operator.endsWith('Between') && bounds.formula2 === undefined)
    invalid('The upper bound is missing.');
  if (list?.source.startsWith('=')) formula(list.source, scope);
  return checked;
};

const errorAlert = shape({
  title: text(32),
  message: text(225),
  style: oneOf('Stop', 'Warning', 'Information'),
  showAlert: flag,
});

function validationOf({ sheet, area }: Place): Validation {
  const range = formatArea(area);
  const existing = sheet.validations.find((validation) => validation.range === range);
  if (existing) return existing;
  const validation = { range, ignoreBlanks: true };
  sheet.validations.push(validation);
  return validation;
}

/** Not loadable, since asking for a validation is what creates it here. */
const setting = (check: Check<unknown>) => ({ ...stored('1.8', check, validationOf), get: undefined });

export const DataValidation = new ApiType<Place>('DataValidation', {
  rule: setting(rule),
  errorAlert: setting(errorAlert),
  ignoreBlanks: setting(flag),
});
