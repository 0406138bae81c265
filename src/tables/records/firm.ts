import type { RecordReader } from './records';

const NO_BATCH = 'Enter what the run makes, or delete the row.';

export const readFirm: RecordReader<'line' | 'item' | 'startsAt' | 'batch'> = (reader) => ({
  firm: reader.rows.flatMap((row) => {
    const [item, amount] = [reader.name(row, 'item'), reader.neededAmount(row, 'batch', NO_BATCH)];
    if (amount?.quantity === 0) reader.refuse(row, 'batch', NO_BATCH);
    const startsAt =
      reader.neededDate(row, 'startsAt') === undefined ? undefined : reader.moment(row, 'startsAt');
    if (!item || !amount || startsAt === undefined) return [];
    return [{ ...reader.originOf(row), ...amount, item, line: reader.text(row, 'line'), startsAt }];
  }),
});
