import { attempt, EpqError } from '../../model/errors';
import type { Row } from '../layout/layout';
import { LINE } from '../read/columns';
import type { RowReader } from '../read/rows';
import { hasKey } from '../read/table';
import { readWeek } from '../working-week';
import { OF_A_LINE, type Records, type Role } from './role';

type Key = 'line' | 'hours' | 'days' | 'shutFrom' | 'shutTo';

/** Line, and what holds for every item on it: rate, hours, days, shutdown. */
export const lines: Role<Key> = {
  name: 'lines',
  title: 'lines',
  hints:
    'line, machine, resource, work centre, work center, linie, maschine, anlage, línea, máquina, ligne, linha',
  columns: {
    line: LINE,
    hours: {
      label: 'Hours per day',
      key: 'hoursPerDay',
      isFigure: true,
      words: 'hours, working hours, stunden, horas, heures',
    },
    days: {
      label: 'Working week',
      words:
        'days, working days, work days, days per week, working days per week, weekdays, arbeitstage, tage pro woche, días, días por semana, jours, jours par semaine, dias por semana',
    },
    shutFrom: {
      label: 'Shutdown from',
      isDate: true,
      words:
        'shutdown start, shutdown start date, down from, stillstand von, parada desde, arrêt du, parada de',
    },
    shutTo: {
      label: 'Shutdown to',
      isDate: true,
      words:
        'shutdown end, shutdown end date, shutdown until, down to, down until, stillstand bis, parada hasta, arrêt au, parada até',
    },
  },
  needs: ['line'],
  score(headings) {
    const namesItems = headings.all.some(
      ({ key, heading }) => key === 'item' && !/^(name|desc|code|id|n[or])/i.test(heading),
    );
    if (namesItems || hasKey(headings, ['date'])) return 0;
    return Object.keys(headings.columns).length > 1 || hasKey(headings, OF_A_LINE) ? 3 : 0;
  },
  read(reader) {
    const sources = reader.figures(OF_A_LINE);
    const records: Pick<Records, 'lines' | 'downtime'> = { lines: [], downtime: [] };
    reader.rows.forEach((row, at) => {
      const line = reader.name(row, 'line');
      if (!line) return;
      const origin = { ...reader.originOf(row), line };
      const hoursPerDay = hoursIn(reader, row);
      records.lines.push({ ...origin, hoursPerDay, week: weekIn(reader, row), figures: { sources, at } });
      const from = reader.date(row, 'shutFrom');
      const to = reader.date(row, 'shutTo') ?? from;
      if (to === undefined) return;
      if (from === undefined) reader.neededDate(row, 'shutFrom');
      else if (to < from) reader.refuse(row, 'shutTo', 'That is before the shutdown starts. Correct it.');
      else records.downtime.push({ ...origin, from, to });
    });
    return records;
  },
};

function hoursIn(reader: RowReader<Key>, row: Row): number | undefined {
  const hours = reader.amount(row, 'hours')?.quantity;
  return hours === 0 || (hours ?? 0) > 24
    ? reader.refuse(row, 'hours', 'Enter a number above 0 and at most 24.')
    : hours;
}

/** A count of days starts on Monday. */
function weekIn(reader: RowReader<Key>, row: Row): number[] | undefined {
  const text = reader.text(row, 'days');
  if (!text) return undefined;
  if (/^[1-7]$/.test(text)) return Array.from({ length: Number(text) }, (_, day) => (day + 1) % 7);
  const week = attempt(() => readWeek(text));
  return week instanceof EpqError ? reader.refuse(row, 'days', 'Write it as Mon-Fri, or as 5.') : week;
}
