/** What a role declares. */
import type { ColumnKey, NumberKey } from '../columns';
import type { RoleColumns } from '../read/columns';
import type { Headings, Table } from '../read/table';
import type { RoleName } from '../reading';
import type { ReadingContext } from '../records/records';

export interface Role<Key extends string = string> {
  name: RoleName;
  /** "the orders", for a message. */
  title: string;
  /** Words in a table's name that suggest the role, separated by commas. */
  hints: string;
  /** Words in its name that show it to be something else with the same headings. */
  unless?: string;
  /** Whether its cells show it to be something else, whatever its name. The user may still give it the role. */
  isOther?(table: Table, context: ReadingContext): boolean;
  columns: RoleColumns<Key>;
  needs: Key[];
  /** Its records mean nothing without the schedule's first date. */
  needsStart?: boolean;
  /** It finds its own rows and columns, and names those that it leaves. */
  hasOwnLayout?: boolean;
  /** How well a table with the needed columns fits, from 0 for not at all to 10. A fitting name adds to it. */
  score(headings: Headings<Key>, table: Table, context: ReadingContext): number;
}

/** What may differ for an item from line to line. */
export const OF_A_LINE: readonly NumberKey[] = [
  'productionRate',
  'unitTime',
  'unitsPerCycle',
  'efficiency',
  'setupTime',
  'setupCost',
  'hourlyRate',
  'minBatch',
  'maxBatch',
  'batchMultiple',
  'runningCost',
  'defects',
];

/** These show that a table says how items are made. */
export const OF_MAKING: readonly ColumnKey[] = ['productionRate', 'unitTime', 'setupTime', 'setupCost'];
