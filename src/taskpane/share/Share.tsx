import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Monitor } from '../../excel/session';
import { prepareWorkbook, type Prepared } from '../../excel/sharing/prepare';
import { restoreWorkbook, type Restored } from '../../excel/sharing/restore';
import { scanWorkbook } from '../../excel/sharing/scan';
import { inSlices } from '../../planning/slices';
import type { Listed } from '../../sharing/changes';
import type { Plan } from '../../sharing/planned-changes';
import { Action, TaskStatus } from '../Controls';
import type { PanelProps } from '../Lazy';
import { useTask } from '../use-task';
import { counted } from '../words';
import { Listing } from './Listing';

type Shown = Plan | Prepared | Restored;

function preview({ changes, leftAlone, notSearched }: Plan): string {
  if (changes.length > 0) return 'Nothing has changed yet. This is what will happen:';
  if (leftAlone.length > 0) return 'No formula can be replaced yet. See why below.';
  return notSearched
    ? 'No cell or name needs the add-in, but some rules could not be searched. See below.'
    : 'No formula needs the add-in. The workbook can be sent as it is.';
}

function afterPreparing({ changes, leftAlone, notSearched, toCheck, logName, workings }: Prepared): string {
  const next =
    leftAlone.length + toCheck.length > 0 || notSearched
      ? 'Some need a look before you send it.'
      : 'Save the workbook and send it.';
  return `Replaced ${counted(changes.length, 'formula')}. The originals are on the sheet "${logName}"${workings ? `, and longer calculations on "${workings.name}"` : ''}. ${next}`;
}

function afterRestoring({ count, keptLogs }: Restored): string {
  const kept = keptLogs.map((name) => ` The sheet "${name}" stays: delete it when you no longer need it.`);
  return `Restored ${counted(count, 'formula')}.${kept.join('')}`;
}

export function Share({ inExcel }: PanelProps): JSX.Element {
  const [shown, setShown] = useState<Shown>();
  const task = useTask();
  const buttons = useRef<HTMLDivElement>(null);

  function run<Result extends Shown>(
    doing: string,
    job: (monitor: Monitor) => Promise<Result>,
    say: (result: Result) => string,
  ): void {
    task.run(doing, async (monitor) => {
      // The Replace button is about to go, and would take the keyboard's place with it.
      if (!buttons.current?.contains(document.activeElement))
        buttons.current?.querySelector('button')?.focus();
      setShown(undefined);
      const result = await job(monitor);
      setShown(result);
      return say(result);
    });
  }
  const replace = (plan: Plan): void =>
    run(
      'Replacing the formulas…',
      (monitor) => prepareWorkbook(plan, monitor, inSlices),
      (result) =>
        'logName' in result ? afterPreparing(result) : `The workbook has changed since. ${preview(result)}`,
    );
  const plan =
    shown && 'changes' in shown && !('logName' in shown) && shown.changes.length > 0 ? shown : undefined;

  return (
    <div class="stack panel">
      <p>
        Someone without the add-in sees #NAME? in place of each EPQ formula. This replaces them with formulas
        that any Excel knows, and keeps the originals.
      </p>
      {inExcel ? (
        <div class="row wide" ref={buttons}>
          <Action
            primary={!plan}
            isBusy={task.isBusy}
            onClick={() =>
              run('Looking through the workbook…', (monitor) => scanWorkbook(monitor, inSlices), preview)
            }
          >
            Prepare for sharing
          </Action>
          <Action
            isBusy={task.isBusy}
            onClick={() => run('Restoring the formulas…', restoreWorkbook, afterRestoring)}
          >
            Restore
          </Action>
        </div>
      ) : (
        <p class="notice">
          It works on the open workbook, so open this pane in Excel. The sheets that you download here never
          need the add-in.
        </p>
      )}
      <TaskStatus task={task} />
      {shown && 'logName' in shown && <Farewell />}
      {shown && <Listings shown={shown} />}
      {plan && (
        <div class="pinned">
          <Action primary onClick={() => replace(plan)}>
            Replace {counted(plan.changes.length, 'formula')}
          </Action>
        </div>
      )}
    </div>
  );
}

/** No API removes the workbook's reference to the add-in, so the sender must. */
function Farewell(): JSX.Element {
  return (
    <p class="notice">
      The file still mentions this add-in, so Excel may ask its reader to load it. To stop that, save a copy
      and, in Excel for Windows, choose File &gt; Info &gt; Check for Issues &gt; Inspect Document. Remove
      only <b>Task Pane Add-ins</b>, and save without opening this pane again.
    </p>
  );
}

function Listings({ shown }: { shown: Shown }): JSX.Element {
  if (!('changes' in shown)) return <Listing title="Not restored" items={shown.leftAlone} isOpen />;
  const those = (outcome: string): Listed[] => shown.changes.filter((change) => change.outcome === outcome);
  return (
    <>
      <Listing title="To check" items={'toCheck' in shown ? shown.toCheck : []} isOpen />
      <Listing
        title="Left alone"
        remark="These will not work for your reader as they are."
        items={shown.leftAlone}
        isOpen
      />
      <Listing title="Not searched" items={shown.notSearched ?? []} isOpen />
      <Listing
        title="Frozen"
        remark="These keep today’s values, and no longer follow their inputs."
        items={those('frozen')}
        isOpen
      />
      <Listing
        title="Live as native formulas"
        remark="These still follow their inputs."
        items={those('native')}
      />
    </>
  );
}
