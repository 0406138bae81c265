/** Cutting a drawn curve. Its times never fall, and two equal ones make a step. */
import type { Points } from '../planner/schedule-picture';

/** The part between two times, which the curve must span. */
export function within({ xs, ys }: Points, from: number, until: number): Points {
  const part: Points = { xs: [], ys: [] };
  for (let at = 1; at < xs.length; at++) {
    const [x0, x1, y0, y1] = [xs[at - 1]!, xs[at]!, ys[at - 1]!, ys[at]!];
    if (x1 <= from || x0 >= until || x0 === x1) continue;
    for (const x of [Math.max(from, x0), Math.min(until, x1)]) {
      part.xs.push(x);
      part.ys.push(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
    }
  }
  return part;
}

/** The curve where it is below 0, and 0 elsewhere. */
export function belowZero({ xs, ys }: Points): Points {
  const part: Points = { xs: [], ys: [] };
  ys.forEach((y, at) => {
    const [x, before] = [xs[at]!, ys[at - 1] ?? 0];
    if (before * y < 0) {
      part.xs.push(x - ((x - xs[at - 1]!) * y) / (y - before));
      part.ys.push(0);
    }
    part.xs.push(x);
    part.ys.push(Math.min(0, y));
  });
  return part;
}
