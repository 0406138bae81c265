import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Monitor } from '../../excel/session';
import { Action, TaskStatus } from '../Controls';
import { deliver } from '../deliver';
import { fetched } from '../fetched';
import type { Entries } from '../saved';
import { useTask } from '../use-task';
import { sheetRequest } from './sheet-request';
import { readLinkedCells, type LinkedCells } from './use-links';

// Both jobs read the linked cells afresh, since one may have moved since the pane last looked.
async function createSheet(entries: Entries, inExcel: boolean, monitor: Monitor): Promise<string> {
  const request = sheetRequest(entries, await readLinkedCells(entries, monitor));
  const { sensitivitySheet } = await fetched(
    import(/* webpackChunkName: "sensitivity" */ '../../sheets/sensitivity/sheet'),
  );
  return deliver(sensitivitySheet(request), inExcel, monitor);
}

async function insert(entries: Entries, inExcel: boolean, monitor: Monitor): Promise<string> {
  const { insertFormulas } = await fetched(import(/* webpackChunkName: "formulas" */ './insert-formulas'));
  return insertFormulas(entries, await readLinkedCells(entries, monitor), inExcel, monitor);
}

interface Props {
  entries: Entries;
  cells: LinkedCells;
  inExcel: boolean;
}

/** The two ways to take the plan into a workbook. */
export function CreateSheet({ entries, cells, inExcel }: Props): JSX.Element {
  const task = useTask();
  // A refusal is about the inputs as they were.
  useLayoutEffect(() => {
    if (task.status?.tone === 'failed') task.clear();
  }, [entries, JSON.stringify(cells)]);
  return (
    <section class="stack divided" aria-label="Formulas and sensitivity sheet">
      <div class="row even">
        <Action
          isBusy={task.isBusy}
          onClick={() => task.run('Writing the formulas…', (monitor) => insert(entries, inExcel, monitor))}
        >
          {inExcel ? 'Insert' : 'Copy'} as formulas
        </Action>
      </div>
      <Action
        primary
        isBusy={task.isBusy}
        onClick={() => task.run('Creating the sheet…', (monitor) => createSheet(entries, inExcel, monitor))}
      >
        Create sensitivity sheet
      </Action>
      <TaskStatus task={task} />
    </section>
  );
}
