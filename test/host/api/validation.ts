import { invalid, unsupported } from '../errors';
import { cellCount, formatArea, intersection, parseArea } from '../workbook/area';
import type { Place, Validation } from '../workbook/state';
import { flag, formula, number, oneOf, optional, shape, text } from './checks';
import { ApiType, type Check, readable, stored } from './define';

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

/** The rules that reach into a range, each with the part that it covers. */
export function validationsIn({ sheet, area }: Place) {
  return sheet.validations.flatMap(({ range, rule }) => {
    const part = rule && intersection(parseArea(range), area);
    return part ? [{ rule, part }] : [];
  });
}

function typeIn(place: Place): string {
  const found = validationsIn(place);
  const [kind] = Object.entries(found[0]?.rule ?? {}).find(([, criteria]) => criteria) ?? [];
  if (!kind) return 'None';
  if (new Set(found.map(({ rule }) => JSON.stringify(rule))).size > 1) return 'Inconsistent';
  const covered = found.reduce((sum, { part }) => sum + cellCount(part), 0);
  return covered < cellCount(place.area) ? 'MixedCriteria' : kind.charAt(0).toUpperCase() + kind.slice(1);
}

/** The documentation does not say what any other range gives. */
function ruleIn(place: Place): Validation['rule'] {
  if (['None', 'Inconsistent', 'MixedCriteria'].includes(typeIn(place)))
    unsupported('rule of a range that has not one throughout');
  return validationsIn(place)[0]?.rule;
}

/** Not loadable, since asking for a validation is what creates it here. */
const setting = (check: Check<unknown>) => ({ ...stored('1.8', check, validationOf), get: undefined });

export const DataValidation = new ApiType<Place>('DataValidation', {
  type: readable('1.8', typeIn),
  rule: { ...setting(rule), get: ruleIn },
  errorAlert: setting(errorAlert),
  ignoreBlanks: setting(flag),
});
