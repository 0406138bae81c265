import { useState } from 'preact/hooks';
import type { ScheduleTitle } from '../../excel/schedule-title';
import { IGNORE } from '../../tables/settings';
import type { TableCorrection } from './corrections';
import type { OpenTables } from './use-tables';

export interface Previous {
  /** The table to plan again from, even while the user plans afresh. */
  name?: string;
  title?: ScheduleTitle;
  isAfresh: boolean;
  /** How often the user has changed any of this. */
  picks: number;
  pick(name: string): void;
  setAfresh(isAfresh: boolean): void;
}

/** The newest schedule, unless the user picks another. No pick is saved, and none outlasts the next new schedule. */
export function usePrevious(
  { schedules, tables }: OpenTables,
  saidOf: (table: string) => TableCorrection,
): Previous {
  // Runs are matched by their dates, so a schedule without any does not serve.
  const newest = schedules.find(
    ({ name, title }) => (!title || title.start !== undefined) && (saidOf(name).role ?? IGNORE) === IGNORE,
  )?.name;
  const [said, say] = useState<{ newest?: string; name?: string; isAfresh?: boolean; picks: number }>({
    picks: 0,
  });
  const { picks } = said;
  const { name: picked, isAfresh = false } = said.newest === newest ? said : {};
  const isOpen = tables.some((table) => table.name === picked);
  const name = isOpen ? picked : newest;
  return {
    name,
    title: schedules.find((schedule) => schedule.name === name)?.title,
    isAfresh,
    picks,
    pick: (name) => say({ newest, name, picks: picks + 1 }),
    setAfresh: (isAfresh) => say({ newest, name, isAfresh, picks: picks + 1 }),
  };
}
