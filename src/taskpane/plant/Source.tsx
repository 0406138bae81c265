/** The controls that bring tables in. */
import type { InputHTMLAttributes, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { EpqError } from '../../model/errors';
import { Action, TaskStatus } from '../Controls';
import { useTask, type Task } from '../use-task';
import { fromFiles, fromSelection, fromWorkbook, type TableSource } from './sources';
import type { TableKeeper } from './use-tables';

const TABLE_FILES = '.xlsx,.xlsm,.xls,.xlsb,.ods,.fods,.csv,.tsv,.txt,.prn,.md,.htm,.html,.mht,.mhtml,.xml';

interface Props {
  tables: TableKeeper;
}

export function WorkbookSource({ tables, readsAtOnce }: Props & { readsAtOnce: boolean }): JSX.Element {
  const task = useTask();
  const read = (from: typeof fromWorkbook) => () =>
    task.run('Reading…', (monitor) => tables.open(() => from(monitor)));
  useEffect(() => void (readsAtOnce && !tables.current && read(fromWorkbook)()), [readsAtOnce]);
  return (
    <>
      <div class="row even wrapping">
        <Action primary={!tables.current} isBusy={task.isBusy} onClick={read(fromWorkbook)}>
          Read the workbook
        </Action>
        <Action isBusy={task.isBusy} onClick={read(fromSelection)}>
          Read the selection
        </Action>
      </div>
      <TaskStatus task={task} />
    </>
  );
}

/** What every file input has. */
function fileInput(onFiles: (files: File[]) => void): InputHTMLAttributes<HTMLInputElement> {
  return {
    type: 'file',
    multiple: true,
    accept: TABLE_FILES,
    onChange({ currentTarget }) {
      const files = Array.from(currentTarget.files ?? []);
      // So that choosing the same file again, once it is corrected, reads it again.
      currentTarget.value = '';
      if (files.length > 0) onFiles(files);
    },
  };
}

/** A file joins those that are open, or takes the place of one with the same name. */
export function FileSource({ tables }: Props): JSX.Element {
  const task = useTask();
  const hasFiles = tables.current && !tables.current.sample;
  const read = (files: File[]): void => task.run('Reading…', () => tables.add(fromFiles(files)));
  return (
    <>
      <label
        class="drop"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          const files = Array.from(event.dataTransfer?.files ?? []);
          if (files.length > 0) read(files);
        }}
      >
        {hasFiles
          ? 'Drop more files here, or click'
          : 'Drop workbooks or CSV files here, or click to choose them'}
        {!hasFiles && <span class="remark">They are read on this computer and sent nowhere.</span>}
        <input id="files" class="unseen" {...fileInput(read)} />
      </label>
      <TaskStatus task={task} />
    </>
  );
}

function ChooseCorrected({ tables }: Props): JSX.Element {
  const task = useTask();
  const input = useRef<HTMLInputElement>(null);
  const correct = (files: File[]): void => task.run('Reading…', () => tables.correct(fromFiles(files)));
  return (
    <div class="stack">
      <Action isBusy={task.isBusy} onClick={() => input.current?.click()}>
        Choose the corrected file
      </Action>
      <TaskStatus task={task} />
      <input ref={input} id="corrected-files" hidden {...fileInput(correct)} />
    </div>
  );
}

function TaskButton({ label, job }: { label: string; job: Parameters<Task['run']>[1] }): JSX.Element {
  const task = useTask();
  return (
    <div class="stack">
      <Action isBusy={task.isBusy} onClick={() => task.run('Reading…', job)}>
        {label}
      </Action>
      <TaskStatus task={task} />
    </div>
  );
}

export function RemoveInput({
  tables,
  source: { input, place },
}: Props & { source: TableSource }): JSX.Element {
  return <TaskButton label={`Remove ${place}`} job={() => tables.remove(input.id)} />;
}

/** Under the list of tables. In a browser, more come the same way as the first. */
export function ListActions({ tables, inExcel }: Props & { inExcel: boolean }): JSX.Element {
  return inExcel ? (
    <TaskButton label="Add the selection" job={async (monitor) => tables.add(await fromSelection(monitor))} />
  ) : (
    <Action onClick={tables.close}>Start afresh</Action>
  );
}

/** Answers a question that only a correction of the table can settle. */
export function ReadAgain({
  tables,
  used,
  inExcel,
}: Props & { used: string[]; inExcel: boolean }): JSX.Element {
  return inExcel ? (
    <TaskButton
      label="Read the cells again"
      job={async (monitor) => {
        if ((await tables.refresh(monitor, used)).length === 0) throw new EpqError('No cell has changed.');
      }}
    />
  ) : (
    <ChooseCorrected tables={tables} />
  );
}
