import type { Lot } from '../lots/lot';
import { batchFor, betweenOrders, isAllowed, type Operator } from './cuts';
import { replace } from './places';

/** Cuts the units of a few lots of an item into equal lots: one more, one fewer, or as many. */
export const respace: Operator = (plan, first, random) => {
  const { product } = first.route;
  const lots: Lot[] = [first];
  for (let lot = first.later; lot && (lots.length < 2 || random.share() < 0.5); lot = lot.later)
    lots.push(lot);
  const last = lots[lots.length - 1]!;
  const { from, earlier } = first;
  const { to } = last;
  const count = lots.length + random.below(3) - 1;
  if (count === 0) return false;
  if (count > lots.length) lots.push(plan.addAfter(last, last.route, 0));
  else if (count < lots.length) plan.remove(lots.pop()!);

  let cut = from;
  for (let index = 0; index < count; index++) {
    const lot = lots[index]!;
    const end = index === count - 1 ? to : betweenOrders(product, cut + (to - cut) / (count - index));
    const batch = batchFor(lot.route, end - cut);
    if (!isAllowed(lot.route, batch)) return false;
    plan.resize(lot, batch);
    cut += batch * lot.route.goodShare;
  }
  plan.recut(product, earlier);
  for (let index = 1; index < count; index++) replace(plan, lots[index]!, random);
  return true;
};
