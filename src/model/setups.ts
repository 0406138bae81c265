export interface SetupFigures {
  time: number;
  cost: number;
}

/**
 * The setup of an item that follows itself. A table's diagonal is often 0, which would make it free to chop a run into
 * pieces. So the item pays at least its own setup, or if it has none, that of its worst way in.
 */
export function setupAfterItself(
  own: SetupFigures,
  diagonal: SetupFigures,
  waysIn: () => SetupFigures[],
): SetupFigures {
  const ways = own.time > 0 || own.cost > 0 ? [own, diagonal] : waysIn();
  return { time: Math.max(...ways.map(({ time }) => time)), cost: Math.max(...ways.map(({ cost }) => cost)) };
}
