export function groupBy<Each>(all: Each[], keyOf: (each: Each, at: number) => string): Map<string, Each[]> {
  const groups = new Map<string, Each[]>();
  all.forEach((each, at) => {
    const key = keyOf(each, at);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  });
  return groups;
}
