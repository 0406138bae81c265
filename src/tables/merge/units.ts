import { measureRatio, type Measure } from '../../plant/measures';
import type { MergedItem } from './plant';

/** How many of an item's own unit make one of what a table counts it in, if that can be known. */
export function ratioTo(
  from: Measure | undefined,
  own: Measure | undefined,
  { packs }: MergedItem,
): number | undefined {
  if (!from || from === 'unit' || from === own) return 1;
  const packed = packs?.find(({ name }) => name === from)?.units;
  if (packed) return packed;
  return measureRatio(from, own ?? 'unit');
}
