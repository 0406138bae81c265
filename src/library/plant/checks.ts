/** Checks of plain data, each of which names what it refuses. */
import { attempt, EpqError, quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { atLeast0, checkKeys, numeric } from '../given';

/** A list of objects with only these keys. Left out, it is empty. */
export function listOf<Each extends object>(
  name: string,
  list: readonly Each[] | undefined,
  keys: (keyof Each & string)[],
): readonly Each[] {
  if (list === undefined) return [];
  if (!Array.isArray(list)) throw new EpqError(`Give ${name} as an array.`);
  for (const each of list as readonly Each[]) about(name, () => checkKeys(each, keys, 'input'));
  return list as readonly Each[];
}

/** Puts the name before any refusal. */
export function about<Result>(name: string, work: () => Result): Result {
  const result = attempt(work);
  if (result instanceof EpqError) throw Object.assign(result, { message: `${name}: ${result.message}` });
  return result;
}

export function finite(name: string, value: unknown): number {
  if (!Number.isFinite(numeric(name, value)))
    throw new EpqError(`${name} is ${quote(value)}. Give a finite number.`);
  return value as number;
}

export function amount(name: string, value: unknown): number {
  return atLeast0(name, numeric(name, value))!;
}

export function above0(name: string, value: unknown): number {
  if (!(finite(name, value) > 0)) throw new EpqError(`${name} is ${quote(value)}. Give a number above 0.`);
  return value as number;
}

/** 0, `Infinity` and nothing are all no limit. */
export function limit(name: string, value: unknown): number {
  return value === Infinity ? value : atLeast0(name, value) || Infinity;
}

export function flag(name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  throw new EpqError(`${name} is ${quote(value)}. Give true or false.`);
}

export function text(name: string, value: unknown = ''): string {
  if (typeof value !== 'string') throw new EpqError(`${name} is ${quote(value)}. Give a string.`);
  return value;
}

export function span(
  name: string,
  { from, until }: { from: number; until: number },
): { from: number; until: number } {
  if (about(name, () => finite('until', until) <= finite('from', from)))
    throw new EpqError(`${name}: until is ${quote(until)}, which is not after from. Correct it.`);
  return { from, until };
}

/** The names of items or of lines. Letter case and spacing do not tell them apart. */
export class Names {
  readonly all: string[] = [];
  private readonly places = new Map<string, number>();

  constructor(private readonly kind: string) {}

  has(name: string): boolean {
    return this.places.has(nameKey(name));
  }

  /** Its place, which is a new one unless it is known. */
  add(name: string): number {
    if (!this.has(name)) this.places.set(nameKey(name), this.all.push(name) - 1);
    return this.placeOf(name);
  }

  placeOf(name: unknown): number {
    const place = this.places.get(nameKey(text(this.kind, name)));
    if (place === undefined) throw new EpqError(`There is no ${this.kind} ${quote(name ?? '')}.`);
    return place;
  }
}
