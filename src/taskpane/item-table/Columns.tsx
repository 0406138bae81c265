import type { JSX } from 'preact';
import { COLUMN_KEYS, COLUMNS, type ColumnKey } from '../../tables/columns';
import type { Grid } from '../../tables/grid';
import type { Form } from '../../tables/headings';
import { textOf, type ColumnReading, type Layout } from '../../tables/layout';
import { TIME_UNITS } from '../../tables/periods';
import { Select, type Option } from '../Controls';

const MEANINGS: Option<ColumnKey | ''>[] = [
  ['', 'Not used'],
  ...COLUMN_KEYS.map((key) => [key, COLUMNS[key].label] as const),
];

const FORMS: Record<Form, string> = {
  amount: 'as written',
  percent: 'a percentage',
  rate: 'a rate',
  points: '2 means 2%',
  share: '0.02 means 2%',
  yield: 'a yield',
};

interface Props {
  grid: Grid;
  layout: Layout;
  onChange(layout: Layout): void;
}

/** How each column was read, for the user to check and correct. */
export function Columns({ grid, layout, onChange }: Props): JSX.Element {
  const below = grid.rows.slice(layout.headingRow + 1, layout.headingRow + 50);
  return (
    <ul class="columns">
      {layout.columns.map((column) => (
        <Column
          key={column.index}
          column={column}
          sample={below.map((row) => textOf(row[column.index])).find(Boolean)}
          onChange={(change) =>
            onChange({
              ...layout,
              columns: layout.columns.map((each) => (each === column ? { ...each, ...change } : each)),
            })
          }
        />
      ))}
    </ul>
  );
}

interface ColumnProps {
  column: ColumnReading;
  sample?: string;
  onChange(change: Partial<ColumnReading>): void;
}

function Column({ column: { key, heading, unit, form }, sample, onChange }: ColumnProps): JSX.Element {
  const { time, takesPercent } = key ? COLUMNS[key] : { time: undefined, takesPercent: false };
  const forms = (Object.keys(FORMS) as Form[]).filter(
    (each) =>
      each === form ||
      ['amount', 'points', 'share'].includes(each) ||
      (each === 'yield' && key === 'defects'),
  );
  const units: Option<NonNullable<typeof unit> | ''>[] = [
    ...(unit === 'unclear' ? [['unclear', 'unknown unit'] as const] : []),
    ['', time ? 'like the others' : 'single units'],
    ...(time
      ? TIME_UNITS.map((each) => [each, time.kind === 'rate' ? `per ${each}` : `in ${each}s`] as const)
      : []),
  ];
  const hasPeriod = time && !(key === 'defects' && form !== 'amount');

  return (
    <li>
      <div>
        <b>{heading}</b>
        <div class="remark sample">{sample}</div>
      </div>
      <Select
        label={`Meaning of ${heading}`}
        value={key ?? ''}
        options={MEANINGS}
        onChange={(chosen) => onChange({ key: chosen || undefined, form: 'amount' })}
      />
      {takesPercent && (
        <Select
          label={`Numbers of ${heading}`}
          value={form}
          options={forms.map((each) => [each, FORMS[each]] as const)}
          onChange={(form) => onChange({ form })}
        />
      )}
      {(hasPeriod || (key && unit === 'unclear')) && (
        <Select
          class="unit-choice"
          label={`Period of ${heading}`}
          value={unit ?? ''}
          options={units}
          onChange={(chosen) => onChange({ unit: chosen || undefined })}
        />
      )}
    </li>
  );
}
