/** The earlier schedules among the tables. */
import { readScheduleTitle } from '../../excel/schedule-title';
import type { NamedGrid } from '../../tables/reading';
import { isPreviousSchedule } from '../../tables/records/previous';
import { IGNORE } from '../../tables/settings';
import type { EarlierSchedule } from './protocol';

/** The newest first: by their first dates, and then by their places, since new sheets are added at the end. */
export function schedulesIn(tables: NamedGrid[]): EarlierSchedule[] {
  return tables
    .filter(({ grid }) => isPreviousSchedule(grid))
    .map(({ name, grid }) => ({ name, title: readScheduleTitle(grid.rows[0]?.[0]) }))
    .reverse()
    .sort((one, other) => (other.title?.start ?? 0) - (one.title?.start ?? 0));
}

/** A schedule is no input, unless it is given a role. */
export function ignoring(schedules: EarlierSchedule[]): [name: string, role: string][] {
  return schedules.map(({ name }) => [name, IGNORE]);
}
