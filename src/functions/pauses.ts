/** Office restarts an add-in that does not answer for five seconds, and Excel sends many calls at once. */
const MOST_MILLISECONDS = 500;

/** When the page last had a turn, while work is going on. */
let busySince: number | undefined;

/** Does the work at once, unless the calls just before it have kept the page busy for long. */
export async function afterPause<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  while (busySince !== undefined && Date.now() - busySince > MOST_MILLISECONDS)
    await new Promise((resolve) => setTimeout(resolve));
  if (busySince === undefined) {
    busySince = Date.now();
    setTimeout(() => (busySince = undefined));
  }
  return work();
}
