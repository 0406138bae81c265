/** The vocabulary in which the API's classes are written down. Names are those of the typings. */
import { invalid, unsupported } from '../errors';
import type { Evaluate } from '../workbook/cells';
import type { Place, Sheet, Workbook } from '../workbook/state';

export type EventName = 'changed' | 'calculated';

/** What a member can reach besides its own object. */
export interface Scope {
  workbook: Workbook;
  evaluate?: Evaluate;
  /** The events that the page listens to. */
  subscriptions: Set<EventName>;
  /** Cells written by this batch. */
  written: Place[];
}

/** Returns a value that came over the wire if it is acceptable, and throws if not. */
export type Check<V> = (value: unknown, scope: Scope) => V;

/** What a change touches, which decides the protection that forbids it. */
export type Effect = 'none' | 'workbook' | 'structure' | 'sheet';

export interface Member<T> {
  /** The ExcelApi version that brought it. */
  since: string;
  /** The effect of `set` or `call`. */
  effect: Effect;
  /** Leads to another object rather than to a value. */
  navigates?: boolean;
  get?(target: T, scope: Scope, name: string): unknown;
  set?(target: T, value: unknown, scope: Scope, name: string): void;
  call?(target: T, args: unknown[], scope: Scope): unknown;
}

interface Traits<T> {
  /** Lets the client find the object again in a later batch, through its collection's `getItem`. */
  id?(target: T): string;
  /** The sheet that it is on, where that is not the sheet of the object it was reached from. */
  sheet?(target: T): Sheet;
  /** Makes it a collection. */
  items?(target: T): ApiObject[];
}

export const API_TYPES: ApiType<unknown>[] = [];

export class ApiType<T> {
  constructor(
    readonly name: string,
    readonly members: Record<string, Member<T>>,
    readonly traits: Traits<T> = {},
  ) {
    API_TYPES.push(this);
  }

  of(target: T): ApiObject {
    return new ApiObject(this, target, this.traits.sheet?.(target));
  }

  orNull(target: T | undefined): ApiObject | null {
    return target === undefined ? null : this.of(target);
  }
}

export class ApiObject {
  constructor(
    readonly type: ApiType<unknown>,
    readonly target: unknown,
    public sheet?: Sheet,
  ) {}
}

export function readable<T>(since: string, get: (target: T, scope: Scope) => unknown): Member<T> {
  return { since, effect: 'none', get };
}

export function writable<T, V>(
  since: string,
  check: Check<V>,
  access: {
    get?(target: T, scope: Scope): unknown;
    set(target: T, value: V, scope: Scope): void;
    effect?: Effect;
  },
): Member<T> {
  const { get, set, effect = 'sheet' } = access;
  return { since, effect, get, set: (target, value, scope) => set(target, check(value, scope), scope) };
}

/** A property kept under its own name, on the target or on the object that `holder` picks. */
export function stored<T>(
  since: string,
  check: Check<unknown>,
  holder = (target: T): unknown => target,
): Member<T> {
  const record = (target: T) => holder(target) as Record<string, unknown>;
  return {
    since,
    effect: 'sheet',
    get: (target, _scope, name) => record(target)[name] ?? unsupported(`default for ${name}`),
    set: (target, value, scope, name) => void (record(target)[name] = check(value, scope)),
  };
}

export function child<T>(since: string, get: (target: T, scope: Scope) => ApiObject): Member<T> {
  return { since, effect: 'none', navigates: true, get };
}

export function method<T, A extends unknown[]>(
  since: string,
  effect: Effect,
  checks: { [I in keyof A]: Check<A[I]> },
  run: (target: T, args: A, scope: Scope) => unknown,
): Member<T> {
  return {
    since,
    effect,
    call(target, args, scope) {
      if (args.slice(checks.length).some((arg) => arg !== null)) unsupported('use for the last argument');
      return run(target, checks.map((check, index) => check(args[index], scope)) as A, scope);
    },
  };
}

/** A property that can be set on some objects of its class only. */
export function onlyIf<T>(applies: (target: T) => boolean, where: string, member: Member<T>): Member<T> {
  return {
    ...member,
    set(target, value, scope, name) {
      if (!applies(target)) invalid(`${name} applies only to ${where}.`);
      member.set?.(target, value, scope, name);
    },
  };
}
