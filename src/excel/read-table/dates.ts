import { type Monitor, read } from '../session';

/** What DATE(2000,1,1) gives in a workbook that counts its days from 1904. */
const YEAR_2000_FROM_1904 = 35_064;

/** No released API gives the date system, but Excel's own DATE follows it. `undefined` if Excel does not answer. */
export function countsFrom1904(monitor: Monitor): Promise<boolean | undefined> {
  return read(async (context) => {
    const date = context.workbook.functions.date(2000, 1, 1).load('value');
    await context.sync();
    return typeof date.value === 'number' ? date.value === YEAR_2000_FROM_1904 : undefined;
  }, monitor).catch(() => undefined);
}
