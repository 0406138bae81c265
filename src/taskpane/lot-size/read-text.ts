import { quote } from '../../model/errors';
import { INPUTS, type Input } from '../../model/inputs';
import { fromPercent, parseNumber, type DecimalMark } from '../../tables/numbers';
import type { Entries } from '../saved';

/** What one field comes to. */
export interface Reading {
  /** In the field's own terms. A percentage is a share. */
  value?: number;
  problem?: string;
  /** How the text was understood, where that is not obvious. */
  remark?: string;
  /** Plain spellings of each way to read an ambiguous text. */
  choices?: string[];
}

export function localDecimalMark(): DecimalMark {
  return (1.5).toLocaleString().includes(',') ? ',' : '.';
}

export function mayUseComma({ fields }: Entries, localMark = localDecimalMark()): boolean {
  return (
    localMark === ',' ||
    INPUTS.some(({ key }) => {
      const parsed = parseNumber(fields[key].text);
      return parsed.kind === 'number' && parsed.mark === ',';
    })
  );
}

/** Where a point is the decimal mark, "1,200" is twelve hundred. Where a comma may be, the user is asked. */
export function readText(
  { label, unit, takesPercent }: Pick<Input, 'label' | 'unit' | 'takesPercent'>,
  text: string,
  asPercent: boolean,
  usesComma: boolean,
): Reading {
  if (text.trim() === '') return { value: 0 };
  const parsed = parseNumber(text);
  if (parsed.kind === 'invalid')
    return { problem: `${label} is ${quote(text)}. Enter a number, such as 12.5.` };
  if (parsed.percent && !takesPercent)
    return { problem: `${label} is ${quote(text)}. Enter ${unit}, not a percentage.` };

  let value: number;
  let remark: string | undefined;
  if (parsed.kind === 'number') value = parsed.value;
  else if (usesComma) {
    const choices = [String(parsed.grouped), plainDecimal(parsed.decimal)].map(
      (choice) => choice + (parsed.percent ? '%' : ''),
    );
    return { problem: `${quote(text)} can be read in two ways. Which do you mean?`, choices };
  } else if (parsed.separator === ',') {
    value = parsed.grouped;
    remark = `Read as ${value}.`;
  } else value = parsed.decimal;

  return { value: parsed.percent || asPercent ? fromPercent(value) : value, remark };
}

/** `readText` for a field that has no buttons to settle an ambiguous number. */
export function readPlainly(...[input, ...rest]: Parameters<typeof readText>): Reading {
  const reading = readText(input, ...rest);
  return reading.choices
    ? { problem: `${input.label} can be read in two ways. Write ${reading.choices.join(' or ')}.` }
    : reading;
}

/** Three decimals are what makes a number ambiguous, so such a one gets a fourth. */
export function plainDecimal(value: number): string {
  return /\.\d{3}$/.test(String(value)) ? `${value}0` : String(value);
}
