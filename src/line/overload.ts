import { attempt, EpqError } from '../model/errors';
import { boundOf } from './bound';
import { checkLoad, checkRoomForWheel } from './refusals';
import type { LineData } from './line-data';

/** Why a line cannot keep up with steady demand for ever, if it cannot. */
export function overloadOf(line: LineData): EpqError | undefined {
  const refusal = attempt(() => {
    checkLoad(line.products);
    checkRoomForWheel(line, boundOf(line));
  });
  return refusal instanceof EpqError ? refusal : undefined;
}
