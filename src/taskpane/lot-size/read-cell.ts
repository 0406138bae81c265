import type { LinkedCell } from '../../excel/links';
import { quote } from '../../model/errors';
import type { Input } from '../../model/inputs';
import { numberReader } from '../../tables/cell-format';
import { fromPercent } from '../../tables/numbers';
import type { Reading } from './read-text';

export interface CellReading extends Reading {
  /** What the field shows. */
  shown?: string;
  /** Formula text that gives `value`. */
  formula?: string;
  /** The other way to read a plain figure in a field that is in percent, as a button says it. */
  otherScale?: string;
}

/** Whether the cell shows a percentage, and then whether it holds 0.22 or, with a sign that is only a label, 22. */
export function percentageIn(cell?: LinkedCell | 'deleted'): 'share' | 'points' | undefined {
  if (typeof cell !== 'object') return undefined;
  const shown = numberReader(cell.numberFormat)(1);
  if (typeof shown !== 'object' || !shown || !('share' in shown)) return undefined;
  return shown.share === 1 ? 'share' : 'points';
}

/** A cell is on the scale of a typed figure: in a field that is in percent, 22% and a plain 22 are both 22%. */
export function readCell(
  { label, unit }: Pick<Input, 'label' | 'unit'>,
  cell: LinkedCell | 'deleted' | undefined,
  isInPercent: boolean,
  holdsShare: boolean,
): CellReading {
  if (cell === undefined) return {};
  if (cell === 'deleted')
    return {
      problem: `The cell linked to ${label.toLowerCase()} is gone. Unlink it, then type a number or link another cell.`,
    };
  const { address, reference } = cell;
  const held = cell.value === '' ? 0 : cell.value;
  if (typeof held !== 'number')
    return {
      shown: String(held),
      problem: `${label} is linked to ${address}, which holds ${quote(held)}. Put a number there.`,
    };

  const format = percentageIn(cell);
  if (!isInPercent && !format) return { value: held, shown: quote(held), formula: reference };
  const isShare = format ? format === 'share' : holdsShare;
  const value = isShare ? held : fromPercent(held);
  const shown = `${quote(100 * value)}%`;
  if (!isInPercent)
    return {
      shown,
      problem: `${label} is linked to ${address}, which shows ${shown}. Enter ${unit}, not a percentage.`,
    };

  const reading = { value, shown, formula: isShare ? reference : `${reference}/100` };
  if (format || !(isShare || (held > 0 && held < 1))) return reading;
  return {
    ...reading,
    otherScale: isShare ? `Read it as ${quote(held)}%` : `The cell holds a share: ${quote(100 * held)}%`,
  };
}
