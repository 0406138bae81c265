/** A line and its items, as a wheel takes them from a table. */
import type { LineData } from '../line/line-data';
import type { EpqError } from '../model/errors';
import type { Model } from '../model/inputs';
import type { ChangeoverTable } from '../tables/changeovers/changeovers';
import type { TableItem } from '../tables/item-table';
import type { RowInputs } from './inputs';

export interface Member {
  item: TableItem;
  inputs: RowInputs;
  note: string;
}

export interface Line {
  /** "" where the table does not say. */
  name: string;
  members: Member[];
  /** Rows that cannot be planned, each with the reason. */
  leftOut: { item: TableItem; note: string }[];
  /** Its products are in the members' order. */
  lineData: LineData | EpqError;
}

export interface LineOptions {
  model: Model;
  changeovers?: ChangeoverTable;
  /** In periods. */
  maxTurn?: number;
}

export function titleOf(lineName: string): string {
  return lineName || 'The line';
}
