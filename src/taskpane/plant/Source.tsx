/** The controls that bring tables in. */
import type { InputHTMLAttributes, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { EpqError } from '../../model/errors';
import { Action, TaskStatus } from '../Controls';
import { useTask, type Task } from '../use-task';
import { fromFiles, fromSelection, fromWorkbook } from './sources';
import type { Tables } from './use-tables';

const TABLE_FILES = '.xlsx,.xlsm,.xls,.xlsb,.ods,.fods,.csv,.tsv,.txt,.prn,.md,.htm,.html,.mht,.mhtml,.xml';

interface Props {
  tables: Tables;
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

export function FileSource({ tables }: Props): JSX.Element {
  const task = useTask();
  const read = (files: File[]): void => task.run('Reading…', () => tables.open(async () => fromFiles(files)));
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
        Drop workbooks or CSV files here, or click to choose them
        <span class="remark">They are read on this computer and sent nowhere.</span>
        <input id="files" class="unseen" {...fileInput(read)} />
      </label>
      <TaskStatus task={task} />
    </>
  );
}

/** A file takes the place of an open one with the same name. */
function AddFiles({ tables, label }: Props & { label: string }): JSX.Element {
  const task = useTask();
  const input = useRef<HTMLInputElement>(null);
  const add = (files: File[]): void => task.run('Reading…', () => tables.add(fromFiles(files)));
  return (
    <div class="stack">
      <Action isBusy={task.isBusy} onClick={() => input.current?.click()}>
        {label}
      </Action>
      <TaskStatus task={task} />
      <input ref={input} hidden {...fileInput(add)} />
    </div>
  );
}

function ReadCells({ label, job }: { label: string; job: Parameters<Task['run']>[1] }): JSX.Element {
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

export function AddTables({ tables, inExcel }: Props & { inExcel: boolean }): JSX.Element {
  return inExcel ? (
    <ReadCells label="Add the selection" job={async (monitor) => tables.add(await fromSelection(monitor))} />
  ) : (
    <AddFiles tables={tables} label="Add files" />
  );
}

/** Answers a question that only a correction of the table can settle. */
export function ReadAgain({ tables, inExcel }: Props & { inExcel: boolean }): JSX.Element {
  return inExcel ? (
    <ReadCells
      label="Read the cells again"
      job={async (monitor) => {
        if ((await tables.refresh(monitor)).changed.length === 0) throw new EpqError('No cell has changed.');
      }}
    />
  ) : (
    <AddFiles tables={tables} label="Choose the corrected file" />
  );
}
