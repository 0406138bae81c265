/** What the user has said that holds for all of a plant's tables. */
import type { Answer } from '../../plant/findings';
import { readHeading } from '../../tables/headings/headings';
import type { DecimalMark } from '../../tables/numbers';

export type TextPair = [string, string];

/** Texts are kept as typed. */
export interface Answers {
  /** A heading and its meaning in every table that has it. Only version 1 of the stored formats gave these. */
  columns: TextPair[];
  values: TextPair[];
  decimalMark: DecimalMark | '';
  daysPerYear: string;
  hoursPerDay: string;
}

export const NO_ANSWERS: Answers = {
  columns: [],
  values: [],
  decimalMark: '',
  daysPerYear: '',
  hoursPerDay: '',
};

/** It takes the place of a value for the same thing in another unit. */
export function withValue(
  values: TextPair[],
  { heading, value = '' }: Extract<Answer, { kind: 'value' }>,
): TextPair[] {
  const { key, pack } = readHeading(heading);
  const isOther = ([given]: TextPair): boolean =>
    readHeading(given).key !== key || readHeading(given).pack !== pack;
  return [...values.filter(isOther), [heading, value]];
}
