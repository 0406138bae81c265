import type { JSX } from 'preact';
import { COLUMN_KEYS, COLUMNS, type ColumnKey } from '../../tables/columns';
import { headingFor, type Form, type Meaning } from '../../tables/headings/headings';
import type { ItemTable } from '../../tables/item-table';
import type { DecimalMark } from '../../tables/numbers';
import { TIME_UNITS, type TimeUnit } from '../../plant/periods';
import { IGNORE, isIgnore } from '../../tables/settings';
import { Action, Choice, Select, type Option } from '../Controls';
import type { Review } from '../planner/protocol';
import { Notices } from './Notices';
import type { Answering } from './use-answers';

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

const MARKS: Option<DecimalMark | ''>[] = [
  ['', 'as the table shows'],
  ['.', 'point: 1,200.5'],
  [',', 'comma: 1.200,5'],
];

/** How each column of the item table was read, for the user to check and correct. */
export function Columns({ review, answering }: { review?: Review; answering: Answering }): JSX.Element {
  const { answers, change, onAnswer } = answering;
  const ofOtherTables = answers.columns.filter(
    ([theirs]) => !review?.columns.some(({ heading }) => heading === theirs),
  );
  return (
    <section class="stack divided" aria-labelledby="columns-title">
      <h2 id="columns-title">How the items’ columns were read</h2>
      <p class="remark">Correct any of them here: your table stays as it is.</p>
      <Notices class="remark" notices={review?.reading ?? []} onAnswer={onAnswer} />
      <ul class="columns">
        {review?.columns.map((column) => (
          <Column
            key={`${column.index} ${column.heading}`}
            column={column}
            onChange={({ key, ...meaning }) =>
              onAnswer({
                kind: 'column',
                heading: column.heading,
                readAs: key ? headingFor({ ...meaning, key }) : IGNORE,
              })
            }
          />
        ))}
      </ul>
      {ofOtherTables.map((pair) => (
        <div key={pair[0]} class="row spread">
          <p>
            "{pair[0]}" is {isIgnore(pair[1]) ? 'not used' : `read as ${pair[1]}`}.
          </p>
          <Action
            onClick={() => change({ ...answers, columns: answers.columns.filter((each) => each !== pair) })}
          >
            Undo
          </Action>
        </div>
      ))}
      <Choice
        id="decimal-mark"
        label="Decimal mark in text"
        value={answers.decimalMark}
        options={MARKS}
        onChange={(decimalMark) => change({ ...answers, decimalMark })}
      />
    </section>
  );
}

interface ColumnProps {
  column: ItemTable['columns'][number];
  onChange(meaning: Partial<Meaning>): void;
}

function Column({ column, onChange }: ColumnProps): JSX.Element {
  const { heading, unit, form, sample, readAs } = column;
  // The user's choice stays in view, even while the plan has no use for it.
  const key = column.key ?? (readAs ? column.named : undefined);
  const { time, takesPercent, holds } = key
    ? COLUMNS[key]
    : { time: undefined, takesPercent: false, holds: undefined };
  const forms = (Object.keys(FORMS) as Form[]).filter(
    (each) =>
      each === form ||
      ['points', 'share'].includes(each) ||
      (each === 'amount' && holds !== 'share') ||
      (each === 'yield' && key === 'defects'),
  );
  const units: Option<TimeUnit | ''>[] = [
    ['', 'like the others'],
    ...TIME_UNITS.map((each) => [each, time?.kind === 'rate' ? `per ${each}` : `in ${each}s`] as const),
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
        onChange={(chosen) => onChange({ key: chosen || undefined })}
      />
      {takesPercent && (
        <Select
          label={`Numbers of ${heading}`}
          value={form}
          options={forms.map((each) => [each, FORMS[each]] as const)}
          onChange={(form) => onChange({ ...column, key, form })}
        />
      )}
      {hasPeriod && (
        <Select
          class="unit-choice"
          label={`Period of ${heading}`}
          value={unit ?? ''}
          options={units}
          onChange={(chosen) => onChange({ ...column, key, unit: chosen || undefined })}
        />
      )}
    </li>
  );
}
