/** Periods that run down a column, perhaps with their years in another. */
import { textOf, type Cell } from '../grid';
import { wordsOf } from '../holidays/words';
import type { DateForm } from '../layout/columns';
import { readPeriodLabels, unitNamed, type PeriodLabel } from '../layout/dates';
import type { Row } from '../layout/layout';
import { formOf, orderOfForm } from '../read/dates';
import { IN_A_DAY, unitOfForm } from '../read/numbered';
import { periodsOf, type Period } from '../read/periods';
import type { RowReader } from '../read/rows';
import type { Headings, Table } from '../read/table';
import { headingOf, type Axis, type ForecastKey } from './series';

export interface PeriodColumn {
  index: number;
  heading: string;
  /** What its heading or its table's name says that it counts. */
  unit?: PeriodLabel['unit'];
  /** How its cells are to be read, where that is known. */
  form?: DateForm;
  /** The planner has said that they count from the start. */
  isNumbered?: boolean;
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
  return (['week', 'month', 'quarter', 'day'] as const).find((unit) => units.includes(unit));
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
  const ofName = unitOfName(table);
  const found = texts.flatMap((text, index) => {
    const column = all.find((each) => each.index === index);
    const isDeclared = index === period?.index;
    if (column && !isDeclared && (column.readAs || [item, year, quantity, orders, onHand].includes(column)))
      return [];
    const heading = column ? headingOf(column) : text;
    const form = formOf(column);
    const numbered = unitOfForm(form);
    const inADay = numbered && IN_A_DAY[numbered];
    const own =
      numbered === 'hour' || numbered === 'minute' ? 'day' : (numbered ?? unitIn(heading) ?? unitIn(text));
    const labelOf = (cells: Cell[]): string => {
      const text = textOf(cells[index]).replace(/^(\d+)\.0$/, '$1');
      const label = inADay && /^\d{1,6}$/.test(text) ? `${Math.floor(Number(text) / inADay) + 1}` : text;
      const inYear = year && label && !/\d{4}|\d\D+\d/.test(label) ? ` ${textOf(cells[year.index])}` : '';
      const counts = own ?? (isDeclared ? (ofName ?? 'period') : undefined);
      return (counts && /^\d{1,3}$/.test(label) ? `${counts} ${label}` : label) + inYear;
    };
    const labels = [...new Set(sampled.map(labelOf))].filter((label) => label !== '');
    const unit = own === 'day' ? ofName : (own ?? ofName);
    const sample = readPeriodLabels(labels, unit).filter(
      (periodLabel): periodLabel is PeriodLabel => periodLabel !== undefined && periodLabel.unit !== 'year',
    );
    // Codes and quantities can look like Excel's numbers for dates.
    const isPlausible =
      isDeclared ||
      (own !== undefined && own !== 'day') ||
      column?.key === 'date' ||
      index === 0 ||
      !labels.every((label) => /^\d+$/.test(label));
    if (!isPlausible || 2 * sample.length <= labels.length) return [];
    const rank = column?.readAs
      ? -1
      : FINEST_FIRST.indexOf(sample[0]?.unit ?? '') +
        (sample.length > 1 ? 0 : 20) +
        (isDeclared || (own && own !== 'day') || column?.key === 'date' ? 0 : 10);
    const isNumbered = numbered !== undefined && column?.readAs !== undefined;
    return [{ index, heading, unit, form, isNumbered, labelOf, sample, rank }];
  });
  return found.sort((one, other) => one.rank - other.rank)[0];
}

/** The periods in order of time, and each row's place among them. A row with none gets a question. */
export function readPeriodColumn(
  reader: RowReader<ForecastKey>,
  { index, heading, unit, form, isNumbered, labelOf }: PeriodColumn,
): { axis: Axis; placeOf(row: Row): number | undefined } {
  reader.use(index, 'Period');
  const all = [...new Set(reader.rows.map(({ cells }) => labelOf(cells)))];
  const read = readPeriodLabels(all, unit).flatMap((periodLabel, at) =>
    periodLabel && periodLabel.unit !== 'year' ? [{ periodLabel, label: all[at] ?? '' }] : [],
  );
  const { periods, guess } = periodsOf(
    read.map(({ periodLabel }) => periodLabel),
    wordsOf(heading).replace(/^w e$/, 'we'),
    unit,
    orderOfForm(form),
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
      column: {
        heading: reader.headings.all.find((each) => each.index === index)?.heading ?? '',
        unit,
        isNumbered,
      },
    },
    placeOf: (row) =>
      places.get(labelOf(row.cells)) ??
      reader.ask(
        `The period in ${reader.layout.locate(row, index)} is "${labelOf(row.cells)}". Write it as 2027-01-04, 2027-W01 or 2027-01.`,
      ),
  };
}
