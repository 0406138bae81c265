import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readSelectedTable } from '../../excel/read-table';
import { Action, Choice, TaskStatus } from '../Controls';
import type { Opened } from '../desk/requests';
import { useTask } from '../use-task';
import type { Answers } from './answers';
import { chosenFrom, type Chosen } from './sources';

export const TABLE_FILES =
  '.xlsx,.xlsm,.xls,.xlsb,.ods,.fods,.csv,.tsv,.txt,.prn,.md,.htm,.html,.mht,.mhtml,.xml';

export interface Origin extends Chosen {
  /** The sample comes with its own, and none are remembered for it. */
  answers?: Answers;
}

export type Found = Opened & Origin;

export interface SourceProps {
  /** Takes the old table away first, so that it never passes for the new one. */
  open(read: () => Promise<Origin>): Promise<Opened>;
}

export function SelectionSource({ open }: SourceProps): JSX.Element {
  const task = useTask();
  const read = (): void =>
    task.run('Reading the table…', async (monitor) => {
      await open(async () => chosenFrom(await readSelectedTable(monitor)));
    });
  return (
    <>
      <p>Select your item table, or any cell in it.</p>
      <Action isBusy={task.isBusy} onClick={read}>
        Read the selection
      </Action>
      <TaskStatus task={task} />
    </>
  );
}

export function FileSource({ open }: SourceProps): JSX.Element {
  const task = useTask();
  const [book, setBook] = useState<{ file: File; sheets: string[]; sheet: string }>();

  function read(file: File | undefined, wanted?: string): void {
    if (!file) return;
    task.run('Reading the file…', async () => {
      if (wanted === undefined) setBook(undefined);
      const { sheets, sheet = '' } = await open(async () => ({
        input: { file, sheet: wanted },
        origin: file.name,
      }));
      setBook({ file, sheets, sheet });
    });
  }

  return (
    <>
      <label
        class="drop"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          read(event.dataTransfer?.files[0]);
        }}
      >
        Drop a workbook or a CSV file here, or click to choose one
        <span class="remark">It is read on this computer and sent nowhere.</span>
        <input
          class="unseen"
          type="file"
          accept={TABLE_FILES}
          onChange={({ currentTarget }) => {
            read(currentTarget.files?.[0]);
            // So that choosing the same file again, once it is corrected, reads it again.
            currentTarget.value = '';
          }}
        />
      </label>
      {book && book.sheets.length > 1 && (
        <Choice
          id="sheet"
          label="Sheet"
          value={book.sheet}
          options={book.sheets.map((name) => [name, name] as const)}
          onChange={(name) => read(book.file, name)}
        />
      )}
      <TaskStatus task={task} />
    </>
  );
}
