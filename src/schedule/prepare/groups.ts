import type { Problem } from '../problem';

/** Lines that share no item with any other lines, and the items that they make. Each group is searched by itself. */
export interface Group {
  lines: number[];
  items: number[];
}

export function groupsOf({ items, lines }: Problem): Group[] {
  const leaders = lines.map((_, line) => line);
  const leaderOf = (line: number): number => (leaders[line] === line ? line : leaderOf(leaders[line]!));
  for (const { routes } of items)
    for (const { line } of routes) leaders[leaderOf(line)] = leaderOf(routes[0]!.line);
  const groups = lines.map((): Group => ({ lines: [], items: [] }));
  lines.forEach((_, line) => groups[leaderOf(line)]!.lines.push(line));
  items.forEach(({ routes }, item) => groups[leaderOf(routes[0]!.line)]!.items.push(item));
  return groups.filter((group) => group.items.length > 0);
}
