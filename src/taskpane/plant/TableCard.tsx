import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { spellDate } from '../../calendar/dates';
import { ROLES, type TableReading } from '../../tables/reading';
import { roleLabel } from '../../tables/roles/meanings';
import { IGNORE } from '../../tables/settings';
import { Select, type Option } from '../Controls';
import { counted } from '../words';
import { ColumnList } from './ColumnList';
import { confirming, saysAnything, type TableCorrection } from './corrections';
import { isInDoubt, unsureColumns } from './unsure';
import { Doubts } from './Doubts';
import { PREVIOUS } from './previous';
import { Reason } from './Reason';
import type { Recalled } from './recall';

const ROLE_OPTIONS: Option<string>[] = [
  [IGNORE, 'Not used'],
  ...ROLES.map((role) => [role, roleLabel(role)] as const),
  [PREVIOUS, 'Previous schedule'],
];
const LETTERS_IN_A_LIST = 32;

function datesOf([first, last]: [number, number]): string {
  const [from, to] = [first, last].map((date) => spellDate(date).slice(4)) as [string, string];
  if (from === to) return from;
  return `${from.slice(-4) === to.slice(-4) ? from.slice(0, -5) : from} to ${to}`;
}

/** As "Row 3: Item, Due date…". */
function placeLabel(place: string, texts: string[] = []): string {
  const where = `${/^\d/.test(place) ? 'Row' : 'Column'} ${place}`;
  const label = [where, texts.filter(Boolean).join(', ')].filter(Boolean).join(': ');
  return label.length > LETTERS_IN_A_LIST
    ? `${label.slice(0, LETTERS_IN_A_LIST).replace(/,? \S*$/, '')}…`
    : label;
}

export const cardId = (table: string): string => `table-${encodeURIComponent(table)}`;

interface Props {
  table: TableReading;
  recalled?: Recalled;
  isPrevious: boolean;
  /** A question is open about its role. */
  isAskedAbout: boolean;
  isStale: boolean;
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
  setRole(role?: string): void;
  correct(change: (said: TableCorrection) => TableCorrection): void;
  /** Comes last, while it is open. */
  children: ComponentChildren;
}

/** One table: what it was taken for, and once it is opened, the means to correct all of that. */
export function TableCard(props: Props): JSX.Element {
  const { table, recalled, isPrevious, isStale, isOpen, setOpen, setRole, correct } = props;
  const { name, rows, dates, headingChoices } = table;
  const said = recalled?.said ?? {};
  const role = isPrevious ? PREVIOUS : (said.role ?? table.role ?? IGNORE);
  const place = said.headings ?? table.headings;
  const places = new Map([
    [place, []],
    ...headingChoices.map(({ headings, texts }): [string, string[]] => [headings, texts]),
  ]);
  const title = useRef<HTMLButtonElement>(null);
  return (
    <li>
      <button
        ref={title}
        id={cardId(name)}
        type="button"
        class="opens"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <b>{name}</b>
        <span class="remark">
          <span class="role">{ROLE_OPTIONS.find(([each]) => each === role)?.[1]}</span> ·{' '}
          {table.isSetAside && 'set aside · '}
          {counted(rows, 'row')}
          {dates?.every(Number.isFinite) && `, ${datesOf(dates)}`}
          {saysAnything(said) &&
            (recalled?.formerName ? ` · as you set "${recalled.formerName}"` : ' · set by you')}
        </span>
      </button>
      {!isOpen && isInDoubt(table) && (
        <Doubts
          isAskedAbout={props.isAskedAbout && !table.isSure}
          table={table}
          onConfirm={() => {
            correct((said) => confirming(said, unsureColumns(table), table.isSure ? undefined : table));
            title.current?.focus();
          }}
          onOpen={() => {
            setOpen(true);
            title.current?.focus();
          }}
        />
      )}
      {isOpen && (
        <div class="stack opened">
          <label class="above">
            This table holds
            <Select label={`Role of ${name}`} value={role} options={ROLE_OPTIONS} onChange={setRole} />
          </label>
          <Reason
            about={`the role of ${name}`}
            verdict={table}
            isCorrected={said.role !== undefined}
            onConfirm={() => correct((said) => confirming(said, [], table))}
            onUndo={() => setRole()}
          />
          {place && !isPrevious && (
            <label class="above">
              Its headings are in
              <Select
                label={`Headings of ${name}`}
                value={place}
                options={[...places]
                  .sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }))
                  .map(([each, texts]) => [each, placeLabel(each, texts)] as const)}
                onChange={(headings) => correct((said) => ({ ...said, headings }))}
              />
            </label>
          )}
          {!isPrevious && <ColumnList {...{ table, said, isStale, correct }} />}
          <div class="answers">
            {saysAnything(said) && (
              <button
                type="button"
                onClick={() => {
                  correct(() => ({}));
                  title.current?.focus();
                }}
              >
                Undo all for this table
              </button>
            )}
            {props.children}
          </div>
        </div>
      )}
    </li>
  );
}
