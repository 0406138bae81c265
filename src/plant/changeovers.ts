import { nameKey } from '../model/names';

/** From and To name items or families. What is left out is the second item's own. */
export interface PlantChangeover {
  from: string;
  to: string;
  /** Left out, it holds on every line. */
  line?: string;
  time?: number;
  cost?: number;
  /** The second may never follow the first. */
  isRuledOut?: boolean;
}

export type ListedSetup = Pick<PlantChangeover, 'time' | 'cost' | 'isRuledOut'>;

/** An item as changeovers know it. Its `setupRate` prices one that has only a time. */
export interface ChangedItem {
  name: string;
  family?: string;
  setupRate?: number;
}

const keysOf = ({ name, family }: ChangedItem): string[] => [name, ...(family ? [family] : [])].map(nameKey);

/** Those that hold on a line. Its own come last, and so win. */
export function pairsOn(name: string, pairs: readonly PlantChangeover[] = []): PlantChangeover[] {
  return [
    ...pairs.filter(({ line }) => line === undefined),
    ...pairs.filter(({ line }) => line !== undefined && nameKey(line) === nameKey(name)),
  ];
}

/** Whether any of the pairs is between two of these items. */
export function applyAmong(items: ChangedItem[], pairs: readonly PlantChangeover[]): boolean {
  const keys = new Set(items.flatMap(keysOf));
  return pairs.some(({ from, to }) => keys.has(nameKey(from)) && keys.has(nameKey(to)));
}

/** A pair of items wins over an item and a family, and those over a pair of families. */
export function changeoversAmong(
  items: ChangedItem[],
  pairs: readonly PlantChangeover[],
): (from: number, to: number) => ListedSetup | undefined {
  const known = new Map(pairs.map((pair) => [`${nameKey(pair.from)}\n${nameKey(pair.to)}`, pair]));
  const keys = items.map(keysOf);
  return (from, to) => {
    if (known.size === 0) return undefined;
    const listed = keys[from]!.flatMap((one) =>
      keys[to]!.flatMap((other) => known.get(`${one}\n${other}`) ?? []),
    );
    const time = listed.find((pair) => pair.time !== undefined)?.time;
    const cost = listed.find((pair) => pair.cost !== undefined)?.cost;
    const { setupRate } = items[to]!;
    return {
      time,
      cost: cost ?? (setupRate && time !== undefined ? setupRate * time : undefined),
      isRuledOut: listed[0]?.isRuledOut,
    };
  };
}
