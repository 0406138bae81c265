/** Periods that run down a column, perhaps with their years in another. */
import { textOf, type Cell } from '../grid';
import { wordsOf } from '../holidays/words';
import { readPeriodLabels, unitNamed, type PeriodLabel } from '../layout/dates';
import type { Row } from '../layout/layout';
import { periodsOf, type Period } from '../read/periods';
import type { RowReader } from '../read/rows';
import type { Headings, Table } from '../read/table';
import { headingOf, type Axis, type ForecastKey } from './series';

export interface PeriodColumn {
  index: number;
  heading: string;
  /** What its heading or its table's name says that it counts. */
  unit?: PeriodLabel['unit'];
  labelOf(cells: Cell[]): string;
  /** From its first rows. */
  sample: PeriodLabel[];
}

const ROWS_SAMPLED = 300;
const FINEST_FIRST = ['date', 'week', 'month', 'quarter', 'day', 'period'];

export function unitOfName(table: Table): PeriodLabel['unit'] | undefined {
  if (table.isNamed('week, weekly, woche, kw, semana, semanal, semaine, hebdo')) return 'week';
  return table.isNamed('month, monthly, monat, mes, mensual, mensal, mois, mensuel') ? 'month' : undefined;
}

function unitIn(heading: string): PeriodLabel['unit'] | undefined {
  const units = wordsOf(heading)
    .replace(/^(?:year|cal|kalender|jahr)(?=\w)/, '')
    .split(' ')
    .map((word) => (word.length > 1 ? unitNamed(word) : undefined));
  return (['week', 'month', 'quarter'] as const).find((unit) => units.includes(unit));
}

/** The column whose cells tell the time most finely, among those that differ from row to row. */
export function findPeriodColumn(
  { at, texts, all, columns }: Headings<ForecastKey>,
  table: Table,
): PeriodColumn | undefined {
  const { rows } = table.grid;
  const step = Math.ceil(rows.length / ROWS_SAMPLED);
  const sampled = rows.filter((_, row) => row > at && (row < at + 20 || row % step === 0));
  const { item, year, quantity, orders, onHand, period } = columns;
  const found = texts.flatMap((text, index) => {
    const column = all.find((each) => each.index === index);
    const isDeclared = column !== undefined && column === period;
    if (column && !isDeclared && (column.readAs || [item, year, quantity, orders, onHand].includes(column)))
      return [];
    const heading = column ? headingOf(column) : text;
    const own = unitIn(heading);
    const labelOf = (cells: Cell[]): string => {
      const label = textOf(cells[index]);
      const inYear = year && label && !/\d{4}|\d\D+\d/.test(label) ? ` ${textOf(cells[year.index])}` : '';
      const counts = own ?? (isDeclared ? 'period' : undefined);
      return (counts && /^\d{1,3}$/.test(label) ? `${counts} ${label}` : label) + inYear;
    };
    const labels = [...new Set(sampled.map(labelOf))].filter((label) => label !== '');
    const unit = own ?? unitOfName(table);
    const sample = readPeriodLabels(labels, unit).filter(
      (periodLabel): periodLabel is PeriodLabel => periodLabel !== undefined && periodLabel.unit !== 'year',
    );
    // Codes and quantities can look like Excel's numbers for dates.
    const isPlausible =
      isDeclared ||
      own !== undefined ||
      column?.key === 'date' ||
      index === 0 ||
      !labels.every((label) => /^\d+$/.test(label));
    if (!isPlausible || 2 * sample.length <= labels.length) return [];
    const rank = column?.readAs
      ? -1
      : FINEST_FIRST.indexOf(sample[0]?.unit ?? '') +
        (sample.length > 1 ? 0 : 20) +
        (isDeclared || own || column?.key === 'date' ? 0 : 10);
    return [{ index, heading, unit, labelOf, sample, rank }];
  });
  return found.sort((one, other) => one.rank - other.rank)[0];
}

/** The periods in order of time, and each row's place among them. A row with none gets a question. */
export function readPeriodColumn(
  reader: RowReader<ForecastKey>,
  { index, heading, unit, labelOf }: PeriodColumn,
): { axis: Axis; placeOf(row: Row): number | undefined } {
  reader.use(index);
  const all = [...new Set(reader.rows.map(({ cells }) => labelOf(cells)))];
  const read = readPeriodLabels(all, unit).flatMap((periodLabel, at) =>
    periodLabel && periodLabel.unit !== 'year' ? [{ periodLabel, label: all[at] ?? '' }] : [],
  );
  const { periods, guess } = periodsOf(
    read.map(({ periodLabel }) => periodLabel),
    wordsOf(heading).replace(/^w e$/, 'we'),
    unit,
  );
  const isDated = periods.some(Boolean);
  const sorted = read
    .map((each, at) => ({ ...each, period: periods[at] }))
    .filter(({ period }) => period || !isDated)
    .sort((one, other) => (one.period?.from ?? 0) - (other.period?.from ?? 0));
  const places = new Map(sorted.map(({ label }, at) => [label, at]));
  return {
    axis: {
      labels: sorted.map(({ label }) => label),
      periodLabels: sorted.map(({ periodLabel }) => periodLabel),
      periods: isDated ? sorted.flatMap(({ period }): Period[] => (period ? [period] : [])) : undefined,
      guess,
      column: { unit },
    },
    placeOf: (row) =>
      places.get(labelOf(row.cells)) ??
      reader.ask(
        `The period in ${reader.layout.locate(row, index)} is "${labelOf(row.cells)}". Write it as 2027-01-04, 2027-W01 or 2027-01.`,
      ),
  };
}
