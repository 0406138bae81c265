/** The planner as a worker offers it: rows come and go in parcels, and a job is cancelled by a message. */
import type { Content } from '../../sheets/spec';
import type { Cell } from '../../tables/grid';
import { LocalPlanner } from './local';
import { parcelsOf, type Parcel } from './parcels';
import {
  gridsOf,
  type Arrival,
  type Created,
  type TableInput,
  type Opened,
  type Request,
  type SearchResult,
  type Review,
} from './protocol';

type Report = (done: number) => void;

export class PlannerService {
  private readonly planner = new LocalPlanner();
  private readonly arriving = new Map<number, Parcel<Cell>[]>();
  private leaving: Parcel<Content | undefined>[] = [];
  private job = new AbortController();

  addRows(delivery: number, parcel: Parcel<Cell>): void {
    this.arriving.set(delivery, [...(this.arriving.get(delivery) ?? []), parcel]);
  }

  /** The grids come without their rows, which were sent ahead. */
  open(inputs: TableInput[], how: Arrival, delivery: number): Promise<Opened> {
    const grids = gridsOf(inputs);
    for (const { place, rows } of this.arriving.get(delivery) ?? []) grids[place]?.rows.push(...rows);
    this.arriving.delete(delivery);
    return this.planner.open(inputs, how);
  }

  review(request: Request, sought: string): Promise<Review> {
    return this.planner.review(request, sought);
  }

  schedule(request: Request, onProgress: Report): Promise<SearchResult> {
    return this.planner.schedule(request, { onProgress, signal: this.startJob() });
  }

  /** Sheets come without their cells, which `nextRows` then gives. */
  async create(request: Request, as: 'sheets' | 'file', onProgress: Report): Promise<Created> {
    const signal = this.startJob();
    const { output, result } = await this.planner.create(request, as, { onProgress, signal });
    if ('file' in output) return { output, result };
    if (!signal.aborted) this.leaving = parcelsOf(output.sheets.map(({ cells }) => cells));
    return { output: { ...output, sheets: output.sheets.map((sheet) => ({ ...sheet, cells: [] })) }, result };
  }

  nextRows(): Parcel<Content | undefined> | undefined {
    return this.leaving.shift();
  }

  cancel(): void {
    this.job.abort();
    this.leaving = [];
  }

  private startJob(): AbortSignal {
    this.job = new AbortController();
    return this.job.signal;
  }
}
