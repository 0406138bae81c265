import type { JSX } from 'preact';
import type { Monitor } from '../../excel/session';
import { asGiven } from '../../model/given';
import { parseSteps } from '../../tables/steps';
import { Action, TaskStatus } from '../Controls';
import { deliver } from '../deliver';
import { fetched } from '../fetched';
import type { Entries } from '../saved';
import { useTask } from '../use-task';
import { currentPlan } from './current-plan';
import { readRanges } from './ranges-form';

async function createSheet(entries: Entries, inExcel: boolean, monitor: Monitor): Promise<string> {
  const { plan, period, links, cells } = await currentPlan(entries, monitor);
  const { sensitivitySheet } = await fetched(
    import(/* webpackChunkName: "sensitivity" */ '../../sheets/sensitivity/sheet'),
  );
  const sheet = sensitivitySheet({
    given: asGiven(plan.item),
    changes: parseSteps(entries.steps),
    period,
    links,
    ranges: readRanges(entries, cells, plan),
  });
  return deliver(sheet, inExcel, monitor);
}

async function insert(entries: Entries, inExcel: boolean, monitor: Monitor): Promise<string> {
  const { insertFormulas } = await fetched(import(/* webpackChunkName: "formulas" */ './insert-formulas'));
  return insertFormulas(await currentPlan(entries, monitor), inExcel, monitor);
}

/** The two ways to take the plan into a workbook. */
export function CreateSheet({ entries, inExcel }: { entries: Entries; inExcel: boolean }): JSX.Element {
  const task = useTask();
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
