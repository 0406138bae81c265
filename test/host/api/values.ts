import type { Value } from '../workbook/state';

const TYPES: Record<string, string> = {
  undefined: 'Empty',
  number: 'Double',
  string: 'String',
  boolean: 'Boolean',
  object: 'Error',
};

export const typeOf = (value?: Value) => TYPES[typeof value];

/** As the API gives it: an empty cell is "", and an error is its text. */
export const plain = (value: Value = '') => (typeof value === 'object' ? value.error : value);
