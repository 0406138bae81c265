import { randomUUID } from 'node:crypto';
import type { Access } from '../api/access';
import { ApiObject } from '../api/define';
import { HostError, fail, unsupported } from '../errors';
import { load } from './load';
import {
  ActionType,
  type ArgumentInfo,
  PathType,
  type Result,
  type WireAction,
  type WireRequest,
  type WireResponse,
  fromWire,
} from './protocol';

/** One thing that the add-in asked for. Reading a navigation property and tracking objects do not count. */
export interface Action {
  kind: 'call' | 'set' | 'load';
  /** Such as `Range.values` or `WorksheetCollection.add`; for a load, the class alone. */
  member: string;
  /** The name of the sheet that it is on. */
  sheet?: string;
  /** The arguments, the value set or the names loaded. An API object shows as the name of its class. */
  args: unknown[];
}

export interface Request {
  requestBytes: number;
  responseBytes: number;
  /** Up to and including the one that failed. */
  actions: Action[];
  delayForCellEdit: boolean;
  error?: string;
}

export interface BatchContext {
  root: ApiObject;
  access: Access;
  /** Objects that outlive their batch, by reference id. */
  references: Map<string, ApiObject>;
  /** Called before each action, which it may fail by throwing. */
  before(action: Action): void;
}

/** Runs the actions of one `context.sync()` in order. Those before a failure stay applied. */
export class Batch {
  /** Each path is followed once, or `add` would run again for every use of its result. */
  private readonly resolved = new Map<number, ApiObject | null>();
  private readonly referenceIds = new Map<ApiObject, string>();

  constructor(
    private readonly request: WireRequest,
    private readonly context: BatchContext,
  ) {}

  run(): WireResponse {
    const Results: Result[] = [];
    const TraceIds: number[] = [];
    for (const [ActionIndex, action] of this.request.Actions.entries()) {
      try {
        if (action.ActionType === ActionType.trace) TraceIds.push(action.Id);
        const Value = this.perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        const { code, message } = error instanceof HostError ? error : bug(error);
        return {
          Error: { Code: code, Message: message, ActionIndex },
          ProcessedResults: { Results },
          TraceIds,
        };
      }
    }
    return { Results, TraceIds };
  }

  private perform(action: WireAction): unknown {
    // office.js installs an event handler only when the trace behind it is answered.
    if (action.ActionType === ActionType.trace) return null;
    const object = this.resolve(action.ObjectPathId);
    const name = fromWire(action.Name ?? '');
    switch (action.ActionType) {
      case ActionType.instantiate:
        return (
          object && {
            Id: object.type.traits.id?.(object.target),
            _ReferenceId: this.referenceIds.get(object),
          }
        );
      case ActionType.load:
        return object && this.load(object, action.QueryInfo);
      case ActionType.set:
        return this.set(present(object), name, this.args(action.ArgumentInfo)[0]);
      case ActionType.call:
        // Microsoft's samples rely on `getItemOrNullObject(name).delete()`.
        if (!object && (name === 'delete' || name === '_KeepReference')) return undefined;
        return this.call(present(object), name, this.args(action.ArgumentInfo));
      default:
        return unsupported(`action of type ${action.ActionType}`);
    }
  }

  private resolve(id: number): ApiObject | null {
    if (!this.resolved.has(id)) this.resolved.set(id, this.follow(id) as ApiObject | null);
    return this.resolved.get(id) ?? null;
  }

  private follow(id: number): unknown {
    const path = this.request.ObjectPaths[id] ?? fail('InvalidRequest', `There is no object path ${id}.`);
    const parent = path.ParentObjectPathId ? this.resolve(path.ParentObjectPathId) : null;
    switch (path.ObjectPathType) {
      case PathType.workbook:
        return this.context.root;
      case PathType.property:
        return parent && this.context.access.get(parent, fromWire(path.Name));
      case PathType.method:
        return this.call(present(parent), fromWire(path.Name), this.args(path.ArgumentInfo));
      case PathType.indexer:
        return this.call(present(parent), 'getItem', this.args(path.ArgumentInfo));
      case PathType.reference:
        return (
          this.context.references.get(path.Name) ?? fail('InvalidObjectPath', 'The object was released.')
        );
      case PathType.null:
        return null;
      default:
        return unsupported(`object path of type ${path.ObjectPathType}`);
    }
  }

  private args({ Arguments = [], ReferencedObjectPathIds = [] }: ArgumentInfo = {}): unknown[] {
    return Arguments.map((value, index) => {
      const id = ReferencedObjectPathIds[index];
      return typeof id === 'number' && id > 0 ? this.resolve(id) : value;
    });
  }

  private load(
    object: ApiObject,
    { Select = [], Expand = [], Top, Skip }: WireAction['QueryInfo'] = {},
  ): unknown {
    if (Top !== undefined || Skip !== undefined) unsupported('paging');
    const paths = [...Select.filter((path) => path !== '*'), ...Expand].map((path) =>
      path.replaceAll('.', '/'),
    );
    this.announce('load', object, undefined, paths);
    return load(this.context.access, object, paths);
  }

  private set(object: ApiObject, name: string, value: unknown): void {
    this.announce('set', object, name, [value]);
    this.context.access.set(object, name, value);
  }

  private call(object: ApiObject, name: string, args: unknown[]): unknown {
    if (name === '_KeepReference') return this.keep(object);
    if (name === '_RemoveReference') return void this.context.references.delete(String(args[0]));
    this.announce('call', object, name, args);
    return this.context.access.call(object, name, args);
  }

  private keep(object: ApiObject): void {
    const id = randomUUID();
    this.referenceIds.set(object, id);
    this.context.references.set(id, object);
  }

  private announce(
    kind: Action['kind'],
    { type, sheet }: ApiObject,
    name: string | undefined,
    args: unknown[],
  ): void {
    this.context.before({
      kind,
      member: name ? `${type.name}.${name}` : type.name,
      sheet: sheet?.name,
      args: args.map((arg) => (arg instanceof ApiObject ? arg.type.name : arg)),
    });
  }
}

function present(object: ApiObject | null): ApiObject {
  return object ?? fail('ItemNotFound', 'The object is a null object.');
}

function bug(error: unknown): HostError {
  return new HostError('StandInBug', (error as Error).stack ?? String(error));
}
