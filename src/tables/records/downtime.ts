import { CELL, wordsOf } from '../holidays/words';
import type { RecordReader } from './records';

export const readDowntime: RecordReader<'line' | 'from' | 'to' | 'reason'> = (reader) => ({
  downtime: reader.rows.flatMap((row) => {
    const from = reader.neededDate(row, 'from');
    const to = reader.date(row, 'to') ?? from;
    if (from === undefined || to === undefined) return [];
    if (to < from) return reader.refuse(row, 'to', 'That is before the downtime starts. Correct it.') ?? [];
    if (/\d:\d\d/.test(reader.text(row, 'from') + reader.text(row, 'to')))
      reader.findings.say(`A part of a day in ${reader.table.title} is a whole day of downtime.`);
    const line = reader.text(row, 'line');
    return [{ ...reader.originOf(row), line: CELL.everyLine.test(wordsOf(line)) ? '' : line, from, to }];
  }),
});
