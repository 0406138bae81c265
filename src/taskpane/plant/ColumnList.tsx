import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { meaningText, type ColumnReading, type RoleName, type TableReading } from '../../tables/reading';
import { IGNORE } from '../../tables/settings';
import { Action, Select, type Option } from '../Controls';
import { counted } from '../words';
import { meaningsFor, unitsFor } from './column-lists';
import { confirming, partsOfMeaning, toldOf, withColumn, type TableCorrection } from './corrections';
import { Reason } from './Reason';
import { useUnsureFirst } from './use-unsure-first';

/** Each has a list of up to sixty meanings, and a table may have thousands. */
const COLUMNS_AT_ONCE = 30;

/** Nobody checks a column by its fifteenth digit. */
const shortened = (example: string): string => example.replace(/^(-?\d+\.0*\d{3})\d{4,}$/, '$1…');

interface Props {
  table: TableReading;
  said: TableCorrection;
  /** The reading does not yet follow what was said last. */
  isStale: boolean;
  correct(change: (said: TableCorrection) => TableCorrection): void;
}

/** How each column of a table was read, for the user to check and correct. */
export function ColumnList({ table, ...props }: Props): JSX.Element {
  const [count, setCount] = useState(COLUMNS_AT_ONCE);
  const columns = useUnsureFirst(
    table.columns,
    ({ heading, isSure }) => [heading, isSure || !table.isSure],
    table.role,
  );
  return (
    <>
      <ul class="columns" aria-label={`Columns of ${table.name}`}>
        {columns.slice(0, count).map((column) => (
          <li key={`${table.role} ${column.heading}`}>
            <p>
              <b class="block">{column.heading}</b>{' '}
              <span class="remark">{column.examples.map(shortened).join(' · ')}</span>
            </p>
            {table.role && (
              <Meaning
                {...props}
                role={table.role}
                column={table.isSure ? column : { ...column, isSure: true }}
              />
            )}
          </li>
        ))}
      </ul>
      {columns.length > count && (
        <div class="row spread">
          <p class="remark">It has {counted(columns.length - count, 'more column')}.</p>
          <Action onClick={() => setCount(count + COLUMNS_AT_ONCE)}>Show more</Action>
        </div>
      )}
    </>
  );
}

function Meaning({
  role,
  column,
  said,
  isStale,
  correct,
}: Omit<Props, 'table'> & { role: RoleName; column: ColumnReading }): JSX.Element {
  const { heading } = column;
  const told = toldOf(said, heading);
  // The user's choice stays in view, even while the result has no use for it.
  const meant = told !== undefined && (isStale || !column.meaning) ? partsOfMeaning(told) : column;
  const { meaning, unit = '' } = meant;
  // The list keeps its order while the arrow keys go through it.
  const [first] = useState(() => meaningsFor(role, column));
  const listed = first.includes(meaning) ? '' : meaning;
  const meanings = useMemo(
    () =>
      ['', ...(listed ? [listed] : []), ...first].map((each): Option<string> => [each, each || 'Not used']),
    [listed],
  );
  const units = unitsFor(role, meant);
  const tell = (text?: string): void => correct((said) => withColumn(said, heading, text));
  return (
    <>
      <Select
        label={`Meaning of ${heading}`}
        value={meaning}
        options={meanings}
        onChange={(chosen) => tell(chosen || IGNORE)}
      />
      {units.length > 0 && (
        <Select
          label={`Unit of ${heading}`}
          value={unit}
          options={[['', 'as written'], ...units]}
          onChange={(unit) => tell(meaningText({ meaning, unit }))}
        />
      )}
      <Reason
        about={`the meaning of ${heading}`}
        verdict={column}
        isCorrected={told !== undefined}
        onConfirm={() => correct((said) => confirming(said, [column]))}
        onUndo={() => tell()}
      />
    </>
  );
}
