import type { Table } from '../read/table';
import type { RoleName, Verdict } from '../reading';
import type { Role } from '../roles/role';

/** A table, and what has been made of it so far. */
export interface Assigned extends Verdict {
  table: Table;
  /** What it is. */
  kind?: Role;
  /** What it is read as. That is its kind, unless it is set aside or stands in for another. */
  role?: Role;
  runnersUp: RoleName[];
  /** Its role is settled: the planner gave it, or it was set aside for a reason that is said. */
  isChosen: boolean;
  /** What the planner said of it was saved earlier, and may predate its cells. */
  isSaved?: boolean;
  /** We wrote it, or it is a template that nobody filled in. */
  isOutput: boolean;
}

/** It keeps its kind, and is not read. `reason` is a sentence. */
export function setAside(each: Assigned, reason?: string): void {
  Object.assign(each, { role: undefined, isChosen: true, why: reason ? `${each.why} ${reason}` : each.why });
}
