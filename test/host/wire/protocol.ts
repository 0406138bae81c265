/** The messages of office.js, as read from its debug build. The protocol is private to Microsoft. */

export const ActionType = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };
export const PathType = {
  workbook: 1,
  service: 2,
  method: 3,
  property: 4,
  indexer: 5,
  reference: 6,
  null: 7,
};

/** Statuses for a batch as a whole, which office.js turns into error codes. */
export const Status = { ok: 0, cellEditMode: 5004, requestTooLarge: 5103, responseTooLarge: 5104 };

/** Among a request's flags. office.js sets it only for a host with the DelayForCellEdit requirement set. */
export const DELAY_FOR_CELL_EDIT = 64;

export interface ArgumentInfo {
  Arguments?: unknown[];
  /** For each argument that is an API object, the id of its path. */
  ReferencedObjectPathIds?: (number | unknown[])[];
}

export interface WireAction {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[]; Expand?: string[]; Top?: number; Skip?: number };
}

export interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId?: number;
  ArgumentInfo?: ArgumentInfo;
}

export interface WireRequest {
  Actions: WireAction[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface Result {
  ActionId: number;
  Value: unknown;
}

export interface WireResponse {
  Results?: Result[];
  TraceIds?: number[];
  Error?: { Code: string; Message: string; ActionIndex: number };
  ProcessedResults?: { Results: Result[] };
}

export interface Reply {
  status: number;
  body?: string;
}

/** From the host to the page, unasked: an event or a call of a custom function. */
export type Message = [category: number, type: number, targetId: string, json: string];

/** Members travel in PascalCase, and office.js sends `showGridlines` under an older name. */
export const fromWire = (name: string) =>
  name === 'Gridlines' ? 'showGridlines' : name.charAt(0).toLowerCase() + name.slice(1);
export const toWire = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);
