import { fail } from './errors';
import type { Action } from './wire/batch';

interface Fault {
  matches(action: Action): boolean;
  code: string;
}

/** Counts workbook actions, and fails those that a test has chosen. */
export class Faults {
  count = 0;
  private readonly active = new Set<Fault>();

  /** Returns a function that removes the fault. */
  add(fault: Fault): () => void {
    this.active.add(fault);
    return () => void this.active.delete(fault);
  }

  inspect(action: Action): void {
    this.count++;
    for (const { matches, code } of this.active) {
      if (matches(action)) fail(code, `${action.member} was made to fail.`);
    }
  }
}
