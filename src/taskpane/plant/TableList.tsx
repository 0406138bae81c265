import type { ComponentChildren, JSX } from 'preact';
import type { TableReading } from '../../tables/reading';
import { Action } from '../Controls';
import type { OpenedTable } from '../planner/protocol';
import { counted } from '../words';
import { isInDoubt } from './unsure';
import { goTo } from './go-to';
import { RemoveInput } from './Source';
import { TableCard } from './TableCard';
import type { Correcting } from './use-corrections';
import type { Reviewed } from './use-review';
import type { OpenTables, TableKeeper } from './use-tables';
import { useUnsureFirst } from './use-unsure-first';

interface Props extends Reviewed {
  tables: TableKeeper;
  current: OpenTables;
  correcting: Correcting;
  /** The table that is planned again from. */
  previous?: string;
  /** The one whose columns are in view. */
  opened?: string;
  setOpened(table?: string): void;
  setRole(table: string, role?: string): void;
  children: ComponentChildren;
}

/** Until it has been read, or where the reader refuses, its role can still be picked and its corrections undone. */
function unread({ name, role, rows }: OpenedTable): TableReading {
  return {
    name,
    role,
    rows,
    isSure: true,
    why: '',
    runnersUp: [],
    headings: '',
    headingChoices: [],
    columns: [],
  };
}

/** What was understood of each table, with what is unsure first. */
export function TableList(props: Props): JSX.Element {
  const { tables, current, review, refusal, isStale, correcting, opened, setOpened, setRole } = props;
  const readings = useUnsureFirst(
    current.tables.map((table) => review?.tables.find(({ name }) => name === table.name) ?? unread(table)),
    (table) => [table.name, !isInDoubt(table)],
    review?.version,
  );
  const unsure = readings.filter(isInDoubt).length;
  const answers = review?.questions.flatMap((question) => question.answers) ?? [];
  const questions = refusal ? 1 : (review?.questions.length ?? 0);
  return (
    <section class="stack divided" aria-labelledby="tables-title">
      <div class="row spread">
        <h2 id="tables-title" tabIndex={-1}>
          {current.sample ? 'Tables of a made-up sauce plant' : 'Tables'}
          {unsure > 0 && `: ${unsure} to check`}
        </h2>
        {questions > 0 && (
          <Action onClick={() => goTo('plan-outcome')}>{counted(questions, 'question')}</Action>
        )}
      </div>
      {current.skipped?.map((text) => (
        <p key={text} class="notice caution">
          {text}
        </p>
      ))}
      <ul class="tables">
        {readings.map((table) => {
          const { name } = table;
          const input = current.tables.find((each) => each.name === name)?.input;
          const source = current.sources.find((each) => each.input.id === input);
          return (
            <TableCard
              key={name}
              {...{ table, isStale }}
              recalled={correcting.recalled.get(name)}
              isPrevious={name === props.previous}
              isAskedAbout={answers.some((answer) => answer.kind === 'table' && answer.table === name)}
              isOpen={name === opened}
              setOpen={(isOpen) => setOpened(isOpen ? name : undefined)}
              setRole={(role) => setRole(name, role)}
              correct={(change) => correcting.correct(name, change)}
            >
              {source && 'file' in source.input && !current.sample && <RemoveInput {...{ tables, source }} />}
            </TableCard>
          );
        })}
      </ul>
      {!current.sample && props.children}
    </section>
  );
}
