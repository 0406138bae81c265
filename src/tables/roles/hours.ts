import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import { DATE_WORDS, LINE } from '../read/columns';
import { readingsIn } from '../read/dates';
import { hasKey, type Headings } from '../read/table';
import type { ReadingContext } from '../records/records';
import { looksLikeLine } from '../routes/names';
import { SHIFT_COLUMNS } from '../routes/shifts';
import type { Role } from './role';

export type HoursKey = 'line' | 'date' | 'shifts' | 'shiftHours' | 'hours' | 'shift';
export const SHIFTS = 'shift, schicht, schichtplan, turno, équipe';
const LOST =
  'downtime, down time, maintenance, outage, shutdown, holiday, overtime, stillstand, wartung, parada, mantenimiento, arrêt, manutenção, log, actual';
const DAY = 24;

export const datesAcross = ({ texts }: Headings): number[] =>
  texts.flatMap((text, index) => (/\D/.test(text) && readingsIn(text) ? index : []));
export const linesAcross = ({ texts }: Headings, context: ReadingContext): number[] =>
  texts.flatMap((text, index) =>
    !context.isItem(text) && (context.isLine(text) || looksLikeLine(text)) ? index : [],
  );

/** Line, Date, Hours or Shifts; or lines against dates, either way round. */
export const hours: Role<HoursKey> = {
  name: 'hours',
  title: 'hours by date',
  hints: `hour, ${SHIFTS}, stunden, arbeitszeit, hora, heure`,
  unless: LOST,
  columns: {
    line: LINE,
    date: {
      label: 'Date',
      key: 'date',
      isDate: true,
      words: `${DATE_WORDS}, work date, shift date, production date, planning date, day, tag, día, jour, week, woche, semana, semaine`,
    },
    ...SHIFT_COLUMNS,
    hours: {
      label: 'Hours',
      key: 'hoursPerDay',
      isFigure: true,
      words:
        'working hours, working hour, work hours, available hours, hours available, avail hours, capacity hours, planned hours, scheduled hours, operating hours, open hours, production hours, hours per week, hrs, stunden, arbeitsstunden, arbeitszeit, verfügbare stunden, horas, horas disponibles, horas de trabajo, heures, heures disponibles, heures travaillées, heures de travail, horas disponíveis, horas de trabalho',
    },
    shift: { label: 'Shift', words: 'shift name, schicht, turno, équipe, poste' },
  },
  needs: [],
  needsStart: true,
  score(headings, table, context) {
    const { line, date, hours: given, shifts, shiftHours } = headings.columns;
    const isOfStops = headings.texts.some((text) =>
      /^(reason|cause|grund|motivo|motif)$/.test(wordsOf(text)),
    );
    if (hasKey(headings, ['item']) || isOfStops) return 0;
    const rows = table.grid.rows.slice(headings.at + 1, headings.at + 30);
    // "Working week" may head Mon-Fri, or a count of days.
    if (date && !rows.some((cells) => readingsIn(textOf(cells[date.index])))) return 0;
    if (line && date) return (given ?? shifts ?? shiftHours) ? 8 : 0;
    const isNamed = table.isNamed(`${this.hints}, calendar, kalender, calendario, calendrier, capacity`);
    const across = line ? datesAcross(headings) : date ? linesAcross(headings, context) : [];
    const figures = rows
      .flatMap((cells) => across.map((index) => Number.parseFloat(textOf(cells[index]))))
      .filter((figure) => figure >= 0);
    return figures.length > 0 && Math.max(...figures) <= (isNamed ? 7 * DAY : DAY) ? 8 : 0;
  },
};
