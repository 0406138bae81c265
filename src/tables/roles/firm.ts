import { ITEM, LINE, placesIn, QUANTITY_WORDS, squeeze } from '../read/columns';
import { RULES_OUT, type Role } from './role';
import { DUE_WORDS, QUANTITY } from './shared';

export const firm: Role<'line' | 'item' | 'startsAt' | 'batch' | 'made'> = {
  name: 'firm',
  title: 'firm runs',
  about: 'Runs that are decided. The rest is planned around them.',
  hints: 'firm, firmed, frozen, fixed, fixiert, feste, firme, ferme',
  columns: {
    line: LINE,
    item: ITEM,
    startsAt: {
      label: 'Starts at',
      isDate: true,
      takesParts: true,
      words: 'start time, start date, starts, start, beginn, startzeit, starttermin, inicio, début, início',
    },
    batch: {
      ...QUANTITY,
      label: 'Batch',
      words: `batch size, ${QUANTITY_WORDS}, losgröße, lot size, lote, lot`,
    },
    made: { label: 'Made', isFigure: true, isUnused: true, words: 'made so far, produced, completed' },
  },
  needs: ['item', 'startsAt', 'batch'],
  against: ['productionRate', 'demandRate', 'onHand'],
  needsStart: true,
  signs: [
    {
      weight: 8,
      why: 'has a start and a batch for each run',
      // A log of past runs, or an order's earliest start, has much the same headings.
      holds: ({ columns: { startsAt }, isNamed }) =>
        isNamed || /^starts at/i.test(startsAt?.readAs ?? startsAt?.heading ?? ''),
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'has due dates, and no starts',
      holds: ({ columns: { startsAt } }) =>
        startsAt && !startsAt.readAs && placesIn(`due date, ${DUE_WORDS}`).has(squeeze(startsAt.heading)),
    },
  ],
};
