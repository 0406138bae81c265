/** A line and its items, as a wheel takes them from a plant. */
import type { LineData } from '../line/line-data';
import type { EpqError } from '../model/errors';
import type { SteadyInputs } from '../plant/figures';

export interface Member {
  name: string;
  family?: string;
  inputs: SteadyInputs;
  note: string;
}

export interface Line {
  /** "" where the table does not say. */
  name: string;
  members: Member[];
  /** Items that cannot be planned, each with the reason. */
  leftOut: { item: string; note: string }[];
  /** Its products are in the members' order. */
  lineData: LineData | EpqError;
}

export function titleOf(lineName: string): string {
  return lineName || 'The line';
}
