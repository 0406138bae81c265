import { textOf } from '../grid';
import { wordsOf } from '../holidays/words';
import { DATE_WORDS, LINE } from '../read/columns';
import { readingsIn } from '../read/dates';
import type { Headings } from '../read/table';
import type { ReadingContext } from '../records/records';
import { looksLikeLine } from '../routes/names';
import { SHIFT_COLUMNS } from '../routes/shifts';
import { RULES_OUT, type Role } from './role';
import { SHIFT_NAME } from './shared';

export type HoursKey = 'line' | 'date' | 'shifts' | 'shiftHours' | 'hours' | 'shift';
export const SHIFTS = 'shift, schicht, schichtplan, turno, équipe';
export const LOST_TIME =
  'downtime, down time, maintenance, outage, shutdown, holiday, overtime, stillstand, wartung, parada, mantenimiento, arrêt, manutenção, log, actual';
const DAY = 24;

export const datesAcross = ({ texts }: Headings): number[] =>
  texts.flatMap((text, index) => (/\D/.test(text) && readingsIn(text) ? index : []));
export const linesAcross = ({ texts }: Headings, context: ReadingContext): number[] =>
  texts.flatMap((text, index) =>
    !context.isItem(text) && (context.isLine(text) || looksLikeLine(text)) ? index : [],
  );

export const hours: Role<HoursKey> = {
  name: 'hours',
  title: 'hours by date',
  about: 'Dates on which a line works other hours than usual: as a list, or as lines against dates.',
  hints: `hour, ${SHIFTS}, stunden, arbeitszeit, hora, heure`,
  unless: LOST_TIME,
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
    shift: SHIFT_NAME,
  },
  needs: [],
  needsStart: true,
  against: ['item'],
  signs: [
    {
      weight: 8,
      why: 'has the hours of each line and date',
      holds: ({ columns }) =>
        columns.line && columns.date && (columns.hours ?? columns.shifts ?? columns.shiftHours),
    },
    {
      weight: 8,
      why: 'has lines against dates, with figures that could be hours',
      holds({ columns: { line, date }, headings, table, context, isNamed }) {
        const across =
          line && date ? [] : line ? datesAcross(headings) : date ? linesAcross(headings, context) : [];
        const figures = table.sample
          .flatMap((cells) => across.map((index) => Number.parseFloat(textOf(cells[index]))))
          .filter((figure) => figure >= 0);
        const most =
          isNamed || table.isNamed('calendar, kalender, calendario, calendrier, capacity') ? 7 * DAY : DAY;
        return figures.length > 0 && figures.every((figure) => figure <= most);
      },
    },
  ],
  doubts: [
    {
      weight: RULES_OUT,
      why: 'gives reasons, as a list of stops does',
      holds: ({ headings }) =>
        headings.texts.some((text) => /^(reason|cause|grund|motivo|motif)$/.test(wordsOf(text))),
    },
    {
      weight: RULES_OUT,
      why: 'has no dates',
      // "Working week" may head Mon-Fri, or a count of days.
      holds: ({ table, columns: { date } }) =>
        date && !table.profileOf(date).kinds.includes('date') && (!date.dates || !table.isNamed(hours.hints)),
    },
  ],
};
