import type { JSX } from 'preact';
import { someOf } from '../../plant/findings';
import { meaningText, type ColumnReading, type TableReading } from '../../tables/reading';
import { Action } from '../Controls';
import { counted } from '../words';
import { goTo } from './go-to';
import { unsureColumns } from './unsure';

/** With more, the table has to be opened: nobody should confirm what is not in view. */
const MOST_SHOWN = { guessed: 4, unused: 12 };
const HEADINGS_SHOWN = 5;

const headingsOf = (columns: ColumnReading[], most: number): string =>
  someOf(
    columns.map(({ heading }) => heading),
    most,
  );

interface Props {
  table: TableReading;
  /** A question says what each choice would mean, which Confirm does not: that two order books both count. */
  isAskedAbout: boolean;
  onConfirm(): void;
  onOpen(): void;
}

/** What is unsure about a table that is closed: its role, or once that is settled, its columns. */
export function Doubts({ table, isAskedAbout, onConfirm, onOpen }: Props): JSX.Element {
  const columns = unsureColumns(table);
  const [guessed, unused] = [
    columns.filter(({ meaning }) => meaning),
    columns.filter(({ meaning }) => !meaning),
  ];
  const more = guessed.length - MOST_SHOWN.guessed;
  return (
    <div class="notice caution doubts">
      {!table.isSure && (
        <p>
          {table.why} {table.columns.length > 0 && `It has ${headingsOf(table.columns, HEADINGS_SHOWN)}.`}
        </p>
      )}
      {guessed.slice(0, MOST_SHOWN.guessed).map((column) => (
        <p key={column.heading}>
          <b>{column.heading}</b> is read as {meaningText(column)}. {column.why}
        </p>
      ))}
      {more > 0 && <p>And {counted(more, 'more column')}.</p>}
      {unused.length > 0 && (
        <p>
          <b>{headingsOf(unused, MOST_SHOWN.unused)}</b>{' '}
          {unused.length > 1 ? 'are not used, and may matter.' : `is not used. ${unused[0]?.why}`}
        </p>
      )}
      <div class="answers">
        {isAskedAbout && <Action onClick={() => goTo('plan-outcome')}>See the question</Action>}
        {!isAskedAbout && more <= 0 && unused.length <= MOST_SHOWN.unused && (
          <button
            type="button"
            aria-label={`Confirm ${table.name}`}
            onClick={({ detail }) => detail > 1 || onConfirm()}
          >
            Confirm
          </button>
        )}
        <button type="button" aria-label={`Change ${table.name}`} onClick={onOpen}>
          Change
        </button>
      </div>
    </div>
  );
}
