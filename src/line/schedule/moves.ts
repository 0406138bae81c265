/** The small changes by which a search goes from one stretch of schedule to the next. */
import type { Random } from '../../search/random';
import type { ScheduleDraft } from './draft';

export function changeSchedule(draft: ScheduleDraft, random: Random): boolean {
  const roll = random.share();
  if (roll > 0.75) return respread(draft, random);
  if (draft.length === 0) return false;
  // While something is short, the cause is near the start.
  const at = Math.floor(draft.length * random.share() ** (draft.penalty > 0 ? 2.5 : 1.2));
  if (roll < 0.25) return shiftRuns(draft, at, at + 1, random);
  if (roll < 0.33)
    return shiftRuns(draft, at, at + 1 + Math.abs(random.hop(draft.length)) + random.below(4), random);
  if (roll < 0.38) return shiftRuns(draft, at, Infinity, random);
  if (roll < 0.42) return release(draft, at, at + Math.abs(random.hop(draft.length)));
  return reorder(draft, at, random);
}

function shiftRuns(draft: ScheduleDraft, from: number, to: number, random: Random): boolean {
  const { wants, meets, items, length, stretch } = draft;
  const by = 0.4 * random.nudge() * stretch.gaps[items[from]!]!;
  // The later runs may keep their wishes, and so close up, or move as they stand.
  const keepsWishes = to - from > 1 && random.share() < 0.5;
  for (let at = from; at < Math.min(to, length); at++)
    wants[at] = (keepsWishes ? wants[at]! : meets[at]!) + by;
  if (to > length && stretch.closing.next) draft.shift += by;
  if (draft.shift < stretch.closing.leastShift) return false;
  return true;
}

/** Lets runs wait for as long as those after them allow. */
function release({ wants, length }: ScheduleDraft, from: number, to: number): boolean {
  wants.fill(Infinity, from, Math.min(to, length));
  return true;
}

/** Carries a run or a few past others, or exchanges two. */
function reorder(draft: ScheduleDraft, from: number, random: Random): boolean {
  const { items, wants, begins, length, stretch } = draft;
  const to = from + random.hop(Math.min(length, 2 * stretch.lots.length));
  if (to < 0 || to >= length || items[from] === items[to]) return false;
  if (random.share() < 0.3) {
    [items[from], items[to]] = [items[to]!, items[from]!];
    return true;
  }
  const count = stretch.shop.isOrdered && random.share() < 0.4 ? 2 + random.below(3) : 1;
  if (Math.max(from, to) + count > length) return false;
  const moved = [...items.subarray(from, from + count)];
  draft.remove(from, count);
  const [before, after] = [
    to > 0 ? begins[to - 1]! : stretch.opening.now,
    to < draft.length ? begins[to]! : Infinity,
  ];
  const want =
    random.share() < 0.6 || after === Infinity ? after : before + random.share() * (after - before);
  moved.forEach((item, each) => draft.insert(to + each, item, want, before));
  // Those that it has jumped may close up behind it.
  if (random.share() < 0.5) wants.fill(Infinity, Math.min(from, to), Math.max(from, to));
  return true;
}

/** Between two of an item's runs, spreads the others evenly, perhaps with one more or one fewer. */
function respread(draft: ScheduleDraft, random: Random): boolean {
  const { items, runTimes, meets, stretch } = draft;
  const item =
    draft.length > 0 && random.share() < 0.5
      ? items[Math.floor(draft.length * random.share() ** 2)]!
      : random.below(stretch.lots.length);
  const places: number[] = [];
  for (let at = 0; at < draft.length; at++) if (items[at] === item && runTimes[at]! > 0) places.push(at);
  const runOut = stretch.opening.runOuts[item]!;
  const first = Math.floor(places.length * random.share() ** (draft.penalty > 0 ? 2 : 1));
  const last = Math.min(places.length, first + 1 + random.below(5));
  const from = first === 0 ? runOut : meets[places[first]!]!;
  const to = last < places.length ? meets[places[last]!]! : draft.dueOf(item);
  const count = last - first + random.below(3) - 1;
  if (count < 1 || to <= from || draft.length + 1 >= draft.mostRuns) return false;

  const keepsFirst = places.length > 0 && (first > 0 || random.share() < 0.5);
  const [low, high] = [keepsFirst ? places[first]! : -1, places[last] ?? draft.length];
  for (let at = high - 1; at > low; at--) if (items[at] === item) draft.remove(at);
  // Short runs first help most where stock is low.
  const skew = draft.penalty > 0 ? 1 + 2 * random.share() : 1;
  for (let each = keepsFirst ? 1 : 0; each < count; each++) {
    const want = from + (to - from) * (each / count) ** skew;
    const place = placeFor(draft, item, want);
    draft.insert(place, item, want, Math.max(want, place > 0 ? draft.begins[place - 1]! : want));
  }
  return true;
}

/** Where a run goes that should begin then. With changeovers, a better neighbour is worth being a little off. */
export function placeFor(
  { items, begins, length, stretch }: ScheduleDraft,
  item: number,
  want: number,
): number {
  const { setupCosts, products, isOrdered } = stretch.shop;
  let nearest = 0;
  while (nearest < length && begins[nearest]! < want) nearest++;
  if (!isOrdered || nearest === 0) return nearest;
  const { carrying, demand } = products[item]!;
  const between = (from: number, to: number): number => setupCosts[from * products.length + to]!;
  let [best, least] = [nearest, Infinity];
  for (let place = Math.max(1, nearest - 8); place < Math.min(length, nearest + 8); place++) {
    const [before, after] = [items[place - 1]!, items[place]!];
    const cost =
      between(before, item) +
      between(item, after) -
      between(before, after) +
      0.5 * carrying * demand * (begins[place]! - want) ** 2;
    if (cost < least) [best, least] = [place, cost];
  }
  return best;
}
