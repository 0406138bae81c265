import { LINE, type RoleColumn } from '../read/columns';
import { LOST_TIME } from './hours';
import { lines } from './lines';
import { OF_MAKING, type Role } from './role';
import { DATE, SHIFT_NAME } from './shared';

const time = (label: string, words: string): RoleColumn => ({
  label,
  isTime: true,
  takesParts: true,
  unless: 'maintenance, break, lunch, down, downtime, stop, due',
  words,
});

export const shifts: Role<'line' | 'days' | 'date' | 'from' | 'to' | 'shift' | 'pause'> = {
  name: 'shifts',
  title: 'shifts',
  about: 'When each line works, by the clock.',
  hints:
    'shift, calendar, roster, working time, schicht, schichtplan, kalender, turno, calendario, équipe, calendrier',
  unless: LOST_TIME,
  columns: {
    line: LINE,
    days: { label: 'Days', words: 'weekdays, weekday, day of week, working days, wochentage, días, jours' },
    date: DATE,
    from: time(
      'From',
      'start, starts, start time, start hour, shift start, begin, von, beginn, desde, inicio, début',
    ),
    to: time('To', 'end, ends, end time, end hour, shift end, until, finish, bis, ende, hasta, fin, fim'),
    shift: SHIFT_NAME,
    pause: { label: 'Break', words: 'break minutes, break time, breaks, pause, descanso' },
  },
  needs: ['from', 'to'],
  against: [...OF_MAKING, 'item', 'hoursPerDay'],
  signs: [
    {
      weight: 7.5,
      why: 'has the times at which work starts and ends',
      holds: ({ columns: { from, shift, days }, table, isNamed }) =>
        isNamed || (shift ?? days) || (from && table.profileOf(from).kinds.includes('time')),
    },
  ],
  doubts: [
    {
      weight: 5,
      why: 'is named like a list of lines',
      holds: ({ table, isNamed }) => !isNamed && table.isNamed(lines.hints),
    },
  ],
  unchecked: 'The schedule does not keep to these times.',
};
