import { finish, type Work } from '../model/work';

const BAR_WIDTH = 24;
/** Work that is over sooner shows no bar. */
const FIRST_MILLISECONDS = 300;
const CLEAR_LINE = '\r\x1b[K';

/** Does all of the work at once. On a terminal it shows how far it has come, and wipes that away at the end. */
export function withProgress<Result>(
  label: string,
  work: Work<Result>,
  screen: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
): Result {
  if (!screen.isTTY) return finish(work);
  const from = Date.now() + FIRST_MILLISECONDS;
  let shown = -1;
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      const percent = Math.min(100, Math.floor(100 * step.value));
      if (percent <= shown || Date.now() < from) continue;
      shown = percent;
      const bar = '█'.repeat(Math.round((BAR_WIDTH * percent) / 100)).padEnd(BAR_WIDTH, '░');
      screen.write(`${CLEAR_LINE}${label} ${bar} ${percent}%`);
    }
  } finally {
    if (shown >= 0) screen.write(CLEAR_LINE);
  }
}
