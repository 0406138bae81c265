import { nameKey } from '../model/names';
import type { Setup } from './line-data';

export interface ListedSetup extends Partial<Setup> {
  isRuledOut?: boolean;
}

/** From and To name items or families. What is left out is the second item's own. */
export interface Pair extends ListedSetup {
  from: string;
  to: string;
}

export interface Named {
  name: string;
  family?: string;
}

/** A pair of items wins over an item and a family, and those over a pair of families. */
export function changeoversAmong(
  items: Named[],
  pairs: readonly Pair[],
): (from: number, to: number) => ListedSetup | undefined {
  const known = new Map(pairs.map((pair) => [`${nameKey(pair.from)}\n${nameKey(pair.to)}`, pair]));
  const keys = items.map(({ name, family }) => [name, ...(family ? [family] : [])].map(nameKey));
  return (from, to) => {
    if (known.size === 0) return undefined;
    const listed = keys[from]!.flatMap((one) =>
      keys[to]!.flatMap((other) => known.get(`${one}\n${other}`) ?? []),
    );
    return {
      time: listed.find(({ time }) => time !== undefined)?.time,
      cost: listed.find(({ cost }) => cost !== undefined)?.cost,
      isRuledOut: listed[0]?.isRuledOut,
    };
  };
}
