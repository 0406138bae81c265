/** What a role declares, and the records that the roles give. Names are as the tables spell them. */
import type { ColumnKey, NumberKey } from '../columns';
import type { Measure } from '../measures';
import type { TimeUnit } from '../periods';
import type {
  ForecastPeriod,
  OpenOrder,
  Origin,
  PlantLine,
  PlantSettings,
  RoleName,
  StockRecord,
} from '../plant';
import type { RoleColumns } from '../read/columns';
import type { Amount, RowReader } from '../read/rows';
import type { Headings, Table } from '../read/table';
import type { Source } from '../values/source';

export interface OfItem extends Origin {
  item: string;
  measure?: Measure;
}

/** A row's figures, which are the values at one place in its table's columns. */
export interface Figures {
  sources: Source[];
  at: number;
}

export interface Records {
  forecasts: (OfItem & { periods: ForecastPeriod[] })[];
  /** `figures` are evenly spaced, and `perUnit` of them make one `unit`. */
  histories: (OfItem & { figures: number[]; unit?: TimeUnit; perUnit: number; heading: string })[];
  orders: (OfItem & OpenOrder)[];
  /** What stands beside a forecast counts only for an item whose stock no other table gives. */
  stock: (OfItem & StockRecord & { isBesideDemand?: boolean })[];
  /** Those of one item with different steps follow each other, and are no alternatives. */
  routes: (OfItem & { line: string; step?: string; figures?: Figures })[];
  lines: (Origin & Pick<PlantLine, 'hoursPerDay' | 'week'> & { line: string; figures?: Figures })[];
  /** With no line, it holds for every line. */
  downtime: (Origin & { line: string; from: number; to: number })[];
  /** With no line, they hold for every line. Those of different shifts add up. */
  hours: (Origin & {
    line: string;
    date: number;
    hours: number;
    shift: string;
    span?: 'day' | 'week' | 'each day of a week';
  })[];
  holidays: number[];
  firm: (OfItem & Amount & { line: string; startsAt: number })[];
  /** They are read last, in the item table's period. */
  changeovers: Table[];
}

export interface Context {
  settings: PlantSettings;
  /** Whether the item table has an item or a family of that name. */
  isItem(name: string): boolean;
  /** Whether a table that was read before has such a line. */
  isLine(name: string): boolean;
}

export interface Role<Key extends string = string> {
  name: RoleName;
  /** "the orders", for a message. */
  title: string;
  /** Words in a table's name that suggest the role, separated by commas. */
  hints: string;
  /** Words in its name that show it to be something else with the same headings. */
  unless?: string;
  /** Whether its cells show it to be something else, whatever its name. The user may still give it the role. */
  isOther?(table: Table, context: Context): boolean;
  columns: RoleColumns<Key>;
  needs: Key[];
  /** Its records mean nothing without the schedule's first date. */
  needsStart?: boolean;
  /** It finds its own rows and columns, and names those that it leaves. */
  hasOwnLayout?: boolean;
  /** How well a table with the needed columns fits, from 0 for not at all to 10. A fitting name adds to it. */
  score(headings: Headings<Key>, table: Table, context: Context): number;
  read(reader: RowReader<Key>, context: Context): Partial<Records>;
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
