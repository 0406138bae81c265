import { readScheduleTitle } from './schedule-title';

/** The names of the visible sheets that list the runs of a schedule with dates. It loads one cell of each sheet. */
export async function findSchedules(context: Excel.RequestContext): Promise<string[]> {
  const sheets = context.workbook.worksheets.load('items/name,items/visibility');
  await context.sync();
  const visible = sheets.items.filter(({ visibility }) => visibility === 'Visible');
  const titles = visible.map((sheet) => sheet.getRange('A1').load('values'));
  await context.sync();
  return visible
    .filter((_, at) => readScheduleTitle(titles[at]?.values[0]?.[0])?.start)
    .map(({ name }) => name);
}
