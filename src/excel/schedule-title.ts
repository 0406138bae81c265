/** The title in the first cell of a sheet of runs. Every release has written it, and it outlives a sheet's name. */
const TITLE = /^Schedule: (\d+) working days?(?: from \w{3} (\d\d? \w{3} \d{4}))?$/;

export interface ScheduleTitle {
  days: number;
  /** In days since 1970, if the schedule has dates. */
  start?: number;
}

export function readScheduleTitle(cell: unknown): ScheduleTitle | undefined {
  const [, days, date] = TITLE.exec(typeof cell === 'string' ? cell : '') ?? [];
  if (!days) return undefined;
  const start = Date.parse(`${date} 00:00 GMT`) / 86_400_000;
  return { days: Number(days), ...(date && Number.isFinite(start) && { start }) };
}
