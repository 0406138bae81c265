import { textOf } from '../grid';
import { DATE_WORDS, LINE } from '../read/columns';
import { readingsIn } from '../read/dates';
import { hasKey } from '../read/table';
import type { Role } from './role';

/** Line, From, To: whole days, both included. */
export const downtime: Role<'line' | 'from' | 'to' | 'reason'> = {
  name: 'downtime',
  title: 'downtime',
  hints:
    'downtime, down time, maintenance, outage, stillstand, stillstände, wartung, parada, mantenimiento, arrêt, manutenção',
  columns: {
    line: LINE,
    from: {
      label: 'From',
      isDate: true,
      words: `from date, date from, start, start date, starts, first day, von, beginn, desde, inicio, du, début, de, ${DATE_WORDS}`,
    },
    to: {
      label: 'To',
      isDate: true,
      words: 'to date, date to, until, end, end date, ends, last day, bis, ende, hasta, fin, au, até, fim',
    },
    reason: { label: 'Reason', words: 'note, notes, description, comment, grund, motivo, motif' },
  },
  needs: ['line', 'from'],
  needsStart: true,
  score(headings, table) {
    const { from, to } = headings.columns;
    const hasDates = table.grid.rows
      .slice(headings.at + 1, headings.at + 20)
      .some((cells) => readingsIn(textOf(cells[from?.index ?? 0])));
    const isPlain = headings.all.length === Object.keys(headings.columns).length;
    // With only one date, another column may say how long it lasts, which the holidays can read.
    if (!hasDates || (hasKey(headings, ['item']) && !isPlain) || !(to ?? isPlain)) return 0;
    return isPlain || table.isNamed(this.hints) ? 5 : 0;
  },
};
