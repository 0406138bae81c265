import { ITEM, LINE, QUANTITY_WORDS } from '../read/columns';
import { hasKey } from '../read/table';
import type { Role } from './role';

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
};
