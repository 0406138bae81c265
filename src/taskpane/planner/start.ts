import { fetched } from '../fetched';
import { RemotePlanner } from './remote';
import type { Planner } from './protocol';

/** A worker that has not answered by then is taken to be blocked. */
const PATIENCE_MILLISECONDS = 15_000;

function startWorker(): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(
      /* webpackChunkName: "planner-worker" */ new URL('./worker.ts', import.meta.url),
    );
    const giveUp = (): void => reject(worker.terminate());
    const timer = setTimeout(giveUp, PATIENCE_MILLISECONDS);
    worker.onerror = giveUp;
    worker.onmessage = () => {
      clearTimeout(timer);
      worker.onerror = worker.onmessage = null;
      resolve(worker);
    };
  });
}

/**
 * A planner in a worker, which leaves the pane and the cell functions free. Where a host or a content policy allows
 * no worker, the same planner works on the pane's own thread.
 */
async function startPlanner(): Promise<Planner> {
  const worker = await startWorker().catch(() => undefined);
  if (worker) return new RemotePlanner(worker);
  const { LocalPlanner } = await fetched(import(/* webpackChunkName: "planner" */ './local'));
  return new LocalPlanner();
}

/** Starts at once, and again on the next request if the connection failed. */
export function plannerOnDemand(): () => Promise<Planner> {
  let planner: Promise<Planner> | undefined;
  function get(): Promise<Planner> {
    planner ??= startPlanner();
    planner.catch(() => (planner = undefined));
    return planner;
  }
  void get();
  return get;
}
