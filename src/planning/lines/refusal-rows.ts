/** The result rows for a line or an item that cannot be planned. */
import { EpqError } from '../../model/errors';
import type { Line } from '../lines';

export function refusalRow(line: string, item: string, note: string, width: number): string[] {
  return [line, item, ...Array<string>(width - 3).fill(''), note];
}

export function refusalRows(outcomes: (readonly [Line, unknown])[], width: number): string[][] {
  return outcomes.flatMap(([{ name, leftOut }, outcome]) => [
    ...(outcome instanceof EpqError ? [refusalRow(name, '', outcome.message, width)] : []),
    ...leftOut.map(({ item, note }) => refusalRow(name, item, note, width)),
  ]);
}
