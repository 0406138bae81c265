import { attempt, EpqError } from '../model/errors';
import { boundOf } from './bound';
import { checkLoad, checkRoomForWheel } from './refusals';
import type { Shop } from './shop';

/** Why a line cannot keep up with steady demand for ever, if it cannot. */
export function overloadOf(shop: Shop): EpqError | undefined {
  const refusal = attempt(() => {
    checkLoad(shop.products);
    checkRoomForWheel(shop, boundOf(shop));
  });
  return refusal instanceof EpqError ? refusal : undefined;
}
