import { CELL, wordsOf } from '../holidays/words';
import type { RecordReader } from './records';

export const readDowntime: RecordReader<'line' | 'from' | 'to' | 'reason'> = (reader) => ({
  downtime: reader.rows.flatMap((row) => {
    const from = reader.neededDate(row, 'from');
    const end = reader.text(row, 'to') ? 'to' : 'from';
    const [until, last] = [reader.date(row, end), reader.lastDate(row, end)];
    if (from === undefined) return [];
    const to = Math.max(from, last ?? from);
    if ((until ?? from) < from)
      return reader.refuse(row, 'to', 'That is before the downtime starts. Correct it.') ?? [];
    const isPart = [reader.moment(row, 'from'), reader.moment(row, end)].some(
      (moment = 0) => moment % 1 !== 0,
    );
    if (isPart || /\d:\d\d/.test(reader.text(row, 'from') + reader.text(row, 'to')))
      reader.findings.say(`A part of a day in ${reader.table.title} is a whole day of downtime.`);
    const line = reader.text(row, 'line');
    return [{ ...reader.originOf(row), line: CELL.everyLine.test(wordsOf(line)) ? '' : line, from, to }];
  }),
});
