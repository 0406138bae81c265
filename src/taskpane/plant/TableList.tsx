import type { ComponentChildren, JSX } from 'preact';
import { spellDate } from '../../calendar/dates';
import { ROLES, type TableReading } from '../../tables/reading';
import { roleLabel } from '../../tables/roles/meanings';
import { IGNORE } from '../../tables/settings';
import { Select, type Option } from '../Controls';
import { counted } from '../words';
import type { Pair } from './answers';
import { PREVIOUS } from './previous';
import type { OpenTables } from './use-tables';

const ROLE_OPTIONS: Option<string>[] = [
  ...ROLES.map((role) => [role, roleLabel(role)] as const),
  [PREVIOUS, 'Previous'],
  [IGNORE, 'Not used'],
];

function datesOf([first, last]: [number, number]): string {
  const [from, to] = [first, last].map((date) => spellDate(date).slice(4)) as [string, string];
  if (from === to) return from;
  return `${from.slice(-4) === to.slice(-4) ? from.slice(0, -5) : from} to ${to}`;
}

interface Props {
  current: OpenTables;
  /** As they are read with the user's answers. */
  readings: Pick<TableReading, 'name' | 'role' | 'rows' | 'dates'>[];
  roles: Pair[];
  setRole(table: string, role: string): void;
  children: ComponentChildren;
}

/** Each table with the role that it was given, for the user to check and correct. */
export function TableList({ current, readings, roles, setRole, children }: Props): JSX.Element {
  const chosen = new Map(roles);
  return (
    <section class="stack divided" aria-labelledby="tables-title">
      <h2 id="tables-title">{current.sample ? 'The sample: a made-up sauce plant' : 'Tables'}</h2>
      {current.skipped?.map((text) => (
        <p key={text} class="notice caution">
          {text}
        </p>
      ))}
      <ul class="columns tables">
        {readings.map(({ name, role, rows, dates }) => (
          <li key={name}>
            <div>
              <b>{name}</b>
              <div class="remark">
                {!role && current.leftOver.includes(name)
                  ? 'A template, not filled in'
                  : counted(rows, 'row')}
                {dates?.every(Number.isFinite) && `, ${datesOf(dates)}`}
              </div>
            </div>
            <Select
              label={`Role of ${name}`}
              value={chosen.get(name) ?? role ?? IGNORE}
              options={ROLE_OPTIONS}
              onChange={(role) => setRole(name, role)}
            />
          </li>
        ))}
      </ul>
      {!current.sample && children}
    </section>
  );
}
