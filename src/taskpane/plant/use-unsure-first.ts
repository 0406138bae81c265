import { useMemo } from 'preact/hooks';

/** What was unsure when it was first seen comes first, and stays there once it is settled, until `since` changes. */
export function useUnsureFirst<Each>(
  all: Each[],
  verdictOf: (each: Each) => [name: string, isSure: boolean],
  since: unknown,
): Each[] {
  const wasSure = useMemo(() => new Map<string, boolean>(), [since]);
  const isLater = all.map(verdictOf).map(([name, isSure]) => {
    if (!wasSure.has(name)) wasSure.set(name, isSure);
    return wasSure.get(name);
  });
  return [...all.filter((_, at) => !isLater[at]), ...all.filter((_, at) => isLater[at])];
}
