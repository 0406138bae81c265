import { ITEM, LINE, QUANTITY_WORDS } from '../read/columns';
import { hasKey } from '../read/table';
import type { Role } from './role';

const NO_BATCH = 'Enter what the run makes, or delete the row.';

/** Line, Item, Starts at, Batch: runs that are decided. */
export const firm: Role<'line' | 'item' | 'startsAt' | 'batch'> = {
  name: 'firm',
  title: 'firm runs',
  hints: 'firm, firmed, frozen, fixed, fixiert, feste, firme, ferme',
  columns: {
    line: LINE,
    item: ITEM,
    startsAt: {
      label: 'Starts at',
      isDate: true,
      words: 'start time, start date, starts, start, beginn, startzeit, starttermin, inicio, début, início',
    },
    batch: {
      label: 'Batch',
      isFigure: true,
      words: `batch size, ${QUANTITY_WORDS}, losgröße, lot size, lote, lot`,
    },
  },
  needs: ['item', 'startsAt', 'batch'],
  needsStart: true,
  score(headings, table) {
    if (hasKey(headings, ['productionRate', 'demandRate', 'onHand'])) return 0;
    // A log of past runs, or an order's earliest start, has much the same headings.
    return /^starts at$/i.test(headings.columns.startsAt?.heading ?? '') || table.isNamed(this.hints) ? 8 : 0;
  },
  read: (reader) => ({
    firm: reader.rows.flatMap((row) => {
      const [item, amount] = [reader.name(row, 'item'), reader.neededAmount(row, 'batch', NO_BATCH)];
      if (amount?.quantity === 0) reader.refuse(row, 'batch', NO_BATCH);
      const startsAt =
        reader.neededDate(row, 'startsAt') === undefined ? undefined : reader.moment(row, 'startsAt');
      if (!item || !amount || startsAt === undefined) return [];
      return [{ ...reader.originOf(row), ...amount, item, line: reader.text(row, 'line'), startsAt }];
    }),
  }),
};
