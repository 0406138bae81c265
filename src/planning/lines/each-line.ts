import type { LineData } from '../../line/line-data';
import { EpqError } from '../../model/errors';
import { attemptWork, stage, type Work } from '../../model/work';
import type { Line } from '../lines';

/** One line's refusal spoils no other. Progress goes by the lines' items. */
export function* eachLine<Each extends Line, Result>(
  lines: Each[],
  solve: (lineData: LineData, line: Each) => Work<Result>,
): Work<(Result | EpqError)[]> {
  const sizeOf = ({ lineData }: Line): number =>
    lineData instanceof EpqError ? 0 : lineData.products.length;
  const total = lines.reduce((sum, line) => sum + sizeOf(line), 0);
  const results: (Result | EpqError)[] = [];
  let done = 0;
  for (const line of lines) {
    const { lineData } = line;
    results.push(
      lineData instanceof EpqError
        ? lineData
        : yield* stage(attemptWork(solve(lineData, line)), done / total, (done + sizeOf(line)) / total),
    );
    done += sizeOf(line);
  }
  return results;
}
