import type { RoleName } from '../reading';
import { readCounts } from './counts';
import { readDowntime } from './downtime';
import { readFirm } from './firm';
import { readForecast } from './forecast';
import { readDaysOff } from './holidays';
import { readHours } from './hours';
import { readLines } from './lines';
import { readOrders } from './orders';
import type { RecordReader } from './records';
import { readRoutes } from './routes';
import { readStock } from './stock';

/** As a method, so that each may take a reader of its own role's columns. */
type AnyReader = { read(...given: Parameters<RecordReader>): ReturnType<RecordReader> }['read'];

/** A role that has none is recognised and named, and not used yet. */
export const READERS: Partial<Record<RoleName, AnyReader>> = {
  routes: readRoutes,
  lines: readLines,
  forecast: readForecast,
  orders: readOrders,
  stock: readStock,
  // They are read last, in the item table's period.
  changeovers: ({ table }) => ({ changeovers: [table] }),
  downtime: readDowntime,
  holidays: readDaysOff,
  firm: readFirm,
  hours: readHours,
  counts: readCounts,
};
