/** The pane's end of a planner in a worker. */
import { proxy, wrap, type Endpoint, type Remote } from 'comlink';
import { cancelled, EpqError } from '../../model/errors';
import { parcelsOf } from './parcels';
import {
  gridsOf,
  type Arrival,
  type Created,
  type TableInput,
  type Job,
  type Opened,
  type Planner,
  type Request,
  type SearchResult,
  type Review,
} from './protocol';
import type { PlannerService } from './service';

const STOPPED =
  'The work on the table stopped, perhaps for lack of memory. Reopen the pane, and plan the table in parts.';

function withoutRows(input: TableInput): TableInput {
  if (!('tables' in input)) return input;
  return { ...input, tables: input.tables.map((table) => ({ ...table, grid: { ...table.grid, rows: [] } })) };
}

export class RemotePlanner implements Planner {
  private readonly service: Remote<PlannerService>;
  private readonly waiting = new Set<(error: EpqError) => void>();
  private deliveries = 0;

  constructor(worker: Endpoint) {
    this.service = wrap<PlannerService>(worker);
    worker.addEventListener('error', () => this.waiting.forEach((reject) => reject(new EpqError(STOPPED))));
  }

  async open(inputs: TableInput[], how: Arrival): Promise<Opened> {
    const delivery = ++this.deliveries;
    for (const parcel of parcelsOf(gridsOf(inputs).map(({ rows }) => rows)))
      await this.answer(this.service.addRows(delivery, parcel));
    return this.answer(this.service.open(inputs.map(withoutRows), how, delivery));
  }

  review(request: Request, sought: string): Promise<Review> {
    return this.answer(this.service.review(request, sought));
  }

  schedule(request: Request, job: Job): Promise<SearchResult> {
    return this.follow(job, (report) => this.service.schedule(request, report));
  }

  create(request: Request, as: 'sheets' | 'file', job: Job): Promise<Created> {
    return this.follow(job, async (report) => {
      const created = await this.service.create(request, as, report);
      const { output } = created;
      if ('sheets' in output)
        for (let parcel; !job.signal?.aborted && (parcel = await this.service.nextRows());)
          output.sheets[parcel.place]?.cells.push(...parcel.rows);
      return created;
    });
  }

  /** The worker may be deep in a step, so a user who cancels is answered without waiting for it. */
  private async follow<Value>(
    { onProgress, signal }: Job,
    start: (report: (done: number) => void) => Promise<Value>,
  ): Promise<Value> {
    if (signal?.aborted) throw cancelled();
    const cancel = (): void => void this.service.cancel();
    signal?.addEventListener('abort', cancel);
    let isOver = false;
    try {
      // Progress has a channel of its own, and may arrive after the answer.
      const report = proxy((done: number) => void (isOver || onProgress?.(done)));
      return await this.answer(start(report), signal);
    } finally {
      isOver = true;
      signal?.removeEventListener('abort', cancel);
    }
  }

  private answer<Value>(asked: Promise<Value>, signal?: AbortSignal): Promise<Value> {
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(cancelled());
      signal?.addEventListener('abort', cancel);
      this.waiting.add(reject);
      asked
        // An error crosses with its name, but not its class.
        .then(resolve, (error: Error) =>
          reject(error.name === 'EpqError' ? new EpqError(error.message) : error),
        )
        .finally(() => {
          signal?.removeEventListener('abort', cancel);
          this.waiting.delete(reject);
        });
    });
  }
}
