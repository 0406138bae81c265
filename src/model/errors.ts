import type { InputKey } from './inputs';

/** A refusal that is meant for the user: its message names the cause and the remedy. */
export class EpqError extends Error {
  override name = 'EpqError';

  constructor(
    message: string,
    /** The input to change, when one stands out. */
    readonly input?: InputKey,
  ) {
    super(message);
  }
}

/** The inputs make sense, but what was asked for does not exist. */
export class NoAnswerError extends EpqError {}

export const cancelled = (): EpqError => new EpqError('Cancelled.');

export function beyondDoubles(): EpqError {
  return new EpqError(
    'The inputs are too large or too small to compute with. Check them, or use other units.',
  );
}

/** The result of `work`, or its refusal. Any other failure is a fault and is thrown on. */
export function attempt<T>(work: () => T): T | EpqError {
  try {
    return work();
  } catch (error) {
    if (error instanceof EpqError) return error;
    throw error;
  }
}

/** A value as a message quotes it: numbers without rounding noise, text in quotes and kept short. */
export function quote(value: unknown, digits = 10): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(digits)));
  if (typeof value === 'boolean') return String(value).toUpperCase();
  if (typeof value !== 'string') return 'not a number';
  const line = value.replace(/\s+/g, ' ');
  return `"${line.length > 40 ? `${line.slice(0, 40)}…` : line}"`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
