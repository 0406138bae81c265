/**
 * A stand-in for Excel that the unmodified office.js talks to. `workbook/` is the document, `api/` the
 * members of the Excel JavaScript API, and `wire/` the protocol between office.js and its host.
 *
 * It follows Microsoft's documentation and refuses whatever it does not know. Where the documentation
 * names no error code, the code is a guess. It shows that the API is used properly, not what Excel draws.
 */
export { Host } from './host';
export type { HostOptions, Theme } from './host';
export type { Action, Request } from './wire/batch';
export type { Argument, FunctionResult } from './wire/functions';
export type { Evaluate, Seed } from './workbook/cells';
export type * from './workbook/state';
