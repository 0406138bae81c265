/** What a role declares. Its labels, its lists of meanings and the manual's tables all come from this. */
import type { ColumnKey, NumberKey } from '../columns';
import type { HeadedColumn } from '../layout/columns';
import type { RoleColumns } from '../read/columns';
import type { Headings, Table } from '../read/table';
import type { RoleName } from '../reading';
import type { ReadingContext } from '../records/records';

/** A table as one role would read it, among the plant's others. */
export interface Look<Key extends string = string> {
  table: Table;
  headings: Headings<Key>;
  /** With those that no reader gets. */
  columns: Partial<Record<Key, HeadedColumn>>;
  /** Whether the table's name suggests the role. */
  isNamed: boolean;
  context: ReadingContext & {
    /** Whether a list of items has the name in any column, as it may a family or an allergen. */
    isLabel(name: string): boolean;
  };
}

/** A piece of evidence for or against a role. */
export interface Sign<Key extends string = string> {
  /** From 2 for a loose fit to 10 for one that nothing else has. */
  weight: number;
  /** Completes "It …". */
  why: string;
  holds(look: Look<Key>): unknown;
}

export interface Role<Key extends string = string> {
  name: RoleName;
  /** "a forecast", for a message. */
  title: string;
  /** What such a table says, for the manual. */
  about: string;
  /** Words in a table's name that suggest the role, separated by commas. */
  hints: string;
  /** Words in its name that show it to be something else with the same headings. */
  unless?: string;
  columns: RoleColumns<Key>;
  /** The columns without which it cannot be read. Of those in a list, one is enough. */
  needs: (Key | Key[])[];
  /** The item table's figures that it may have too. */
  figures?: readonly NumberKey[];
  /** The item table's columns that show it to be something else. */
  against?: readonly ColumnKey[];
  /** The weightiest that holds counts. */
  signs: Sign<Key>[];
  /** Each that holds is taken off that. */
  doubts?: Sign<Key>[];
  /** Its records mean nothing without the schedule's first date. */
  needsStart?: boolean;
  /** It finds its own rows and columns, and names those that it leaves. */
  hasOwnLayout?: boolean;
  /** For a role that no plan uses yet: what a schedule therefore does not do. Left out, it limits nothing. */
  unchecked?: string;
}

/** A doubt that no sign outweighs. */
export const RULES_OUT = 100;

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

/** The needed columns that the table does not have. */
export function lacking(role: Role, table: Table): string[] {
  const { chosen } = table.match(role.columns);
  return role.needs.flatMap((need) => {
    const keys = [need].flat();
    return chosen.some(({ key }) => keys.includes(key)) ? [] : keys.slice(0, 1);
  });
}
