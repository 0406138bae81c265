import { DATE_WORDS, LINE } from '../read/columns';
import { hasKey } from '../read/table';
import type { Look, Role } from './role';

export type DowntimeKey = 'line' | 'from' | 'to' | 'reason';

const isPlain = ({ headings, columns }: Look<DowntimeKey>): boolean =>
  headings.all.length === Object.keys(columns).length;

export const downtime: Role<DowntimeKey> = {
  name: 'downtime',
  title: 'downtime',
  about: 'Days on which a line stands, with both ends included.',
  hints:
    'downtime, down time, maintenance, outage, stillstand, stillstände, wartung, parada, mantenimiento, arrêt, manutenção',
  columns: {
    line: LINE,
    from: {
      label: 'From',
      isDate: true,
      takesParts: true,
      words:
        'from date, date from, start, start date, start time, starts, first day, von, beginn, desde, inicio, du, début',
      lastWords: `de, ${DATE_WORDS}, day, week`,
    },
    to: {
      label: 'To',
      isDate: true,
      takesParts: true,
      words:
        'to date, date to, until, end, end date, end time, ends, last day, bis, ende, hasta, fin, au, até, fim',
    },
    reason: { label: 'Reason', words: 'note, notes, description, comment, grund, motivo, motif' },
  },
  needs: ['line', 'from'],
  needsStart: true,
  signs: [
    { weight: 5, why: 'has nothing but lines and their dates', holds: isPlain },
    {
      weight: 5,
      why: 'has a line and its dates on each row',
      // With only one date, another column may say how long it lasts, which the holidays can read.
      holds: ({ isNamed, columns, headings }) =>
        isNamed && (columns.to ?? columns.from?.dates) && !hasKey(headings, ['item']),
    },
    {
      weight: 4,
      why: 'has a line, its dates and a reason on each row',
      holds: ({ columns, headings }) =>
        columns.to && columns.reason && !hasKey(headings, ['item']) && headings.all.length < 7,
    },
  ],
};
