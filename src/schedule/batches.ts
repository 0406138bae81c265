/** The batches that a route allows. */
import type { Item, Route } from './problem';

const SLACK = 1e-10;

export class BatchLimits {
  /** 0 where any amount will do. */
  readonly multiple: number;
  readonly least: number;
  readonly most: number;

  /** `largest` is a further cap. Where no batch fits, `least` is above `most`. */
  constructor({ batchMultiple }: Item, { minBatch, maxBatch }: Route, largest = Infinity) {
    const cap = Math.min(maxBatch, largest);
    this.multiple = batchMultiple;
    this.least = Math.max(batchMultiple, this.roundedUp(minBatch));
    this.most = this.roundedDown(cap);
  }

  get isEmpty(): boolean {
    return this.least > this.most * (1 + SLACK);
  }

  allows(batch: number): boolean {
    return batch > 0 && batch >= this.least * (1 - SLACK) && batch <= this.most * (1 + SLACK);
  }

  clamped(batch: number): number {
    return Math.max(this.least, Math.min(this.most, batch));
  }

  rounded(batch: number): number {
    return this.multiple > 0 ? this.multiple * Math.round(batch / this.multiple) : batch;
  }

  roundedUp(batch: number): number {
    return this.multiple > 0 ? this.multiple * Math.ceil(batch / this.multiple - 1e-7) : batch;
  }

  roundedDown(batch: number): number {
    return this.multiple > 0 ? this.multiple * Math.floor(batch / this.multiple + 1e-7) : batch;
  }
}
