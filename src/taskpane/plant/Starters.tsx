import type { JSX } from 'preact';
import { templateSheet, templateWorkbook } from '../../sheets/template';
import { Action, TaskStatus } from '../Controls';
import { deliver } from '../deliver';
import { useTask } from '../use-task';
import { sample } from './sample';
import type { TableKeeper } from './use-tables';
import { today } from '../../calendar/dates';

/** For someone who has no table at hand. */
export function Starters({ inExcel, tables }: { inExcel: boolean; tables: TableKeeper }): JSX.Element {
  const task = useTask();
  return (
    <>
      <p class="remark">
        It needs a table of items with their demand, under any usual headings. A forecast, orders, stock,
        changeovers and holidays may come in tables of their own. You are asked for whatever is missing.
      </p>
      <div class="row even wrapping">
        <Action onClick={() => task.run('Reading the sample…', () => tables.open(async () => sample()))}>
          Try a sample
        </Action>
        <Action
          isBusy={task.isBusy}
          onClick={() =>
            task.run('Creating the sheet…', (monitor) => deliver(templateSheet(), inExcel, monitor))
          }
        >
          Empty template
        </Action>
        <Action
          isBusy={task.isBusy}
          onClick={() =>
            task.run('Creating the sheets…', (monitor) =>
              deliver(templateWorkbook(today()), inExcel, monitor, 'Template'),
            )
          }
        >
          Template for a schedule
        </Action>
      </div>
      <TaskStatus task={task} />
    </>
  );
}
