/** A line's day as a count of shifts and their length. */
import type { Row } from '../layout/layout';
import type { RoleColumns } from '../read/columns';
import type { RowReader } from '../read/rows';

type Key = 'shifts' | 'shiftHours';

export const USUAL_SHIFT = 8;

export const SHIFT_COLUMNS: RoleColumns<Key> = {
  shifts: {
    label: 'Shifts',
    isFigure: true,
    words:
      'shifts per day, shifts/day, number of shifts, no of shifts, num shifts, shift count, schichten, schichten pro tag, anzahl schichten, turnos, turnos por día, équipes, équipes par jour, postes par jour',
  },
  shiftHours: {
    label: 'Hours per shift',
    isFigure: true,
    words:
      'hours/shift, hrs per shift, shift hours, shift length, shift duration, stunden pro schicht, stunden je schicht, schichtlänge, schichtdauer, horas por turno, heures par équipe, heures par poste',
  },
};

export function hoursOfShifts<Other extends string>(
  reader: RowReader<Key | Other>,
  row: Row,
): number | undefined {
  const [count, length] = [
    reader.amount(row, 'shifts')?.quantity,
    reader.amount(row, 'shiftHours')?.quantity,
  ];
  if (count === undefined) return length;
  if (length === undefined)
    reader.findings.say(
      `A shift in ${reader.table.title} is taken as ${USUAL_SHIFT} hours. If it is not, add a column "Hours per shift".`,
    );
  return count * (length ?? USUAL_SHIFT);
}
