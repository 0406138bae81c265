import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { partOf, type Monitor } from '../../excel/session';
import type { Purpose } from '../../tables/settings';
import { Action, TaskStatus } from '../Controls';
import { deliver, download } from '../deliver';
import type { Planner, Request, Result } from '../planner/protocol';
import { useTask } from '../use-task';
import { ResultView } from './ResultView';
import { fromLastSchedule } from './sources';
import type { Answering } from './use-answers';
import type { Tables } from './use-tables';

interface Props {
  planner: Planner;
  tables: Tables;
  /** The names of those that have a role. */
  used: string[];
  request: Request;
  answering: Answering;
  inExcel: boolean;
  /** Whether there is a previous schedule to go by. */
  isAgain: boolean;
  /** Goes up whenever the user picks another previous schedule, or none. */
  picked: number;
}

interface Found {
  purpose: Purpose;
  /** The request and the cells that it came from. */
  basis: string;
  changed: string[];
  result?: Result;
}

/** The buttons that start the long work, and what comes of it. */
export function CreateSheets({
  planner,
  tables,
  used,
  request,
  answering,
  inExcel,
  isAgain,
  picked,
}: Props): JSX.Element {
  const task = useTask();
  const [found, setFound] = useState<Found>();
  const { purpose } = request;
  // A schedule that has just been written becomes the previous one, which does not outdate it.
  const basisAt = (version?: number): string =>
    JSON.stringify([{ ...request, roles: answering.roles }, picked, version]);
  const basis = basisAt(tables.current?.version);
  useEffect(() => void (found?.basis === basis || task.clear()), [basis]);
  useEffect(() => task.cancel, []);
  // The buttons are often at the foot of the pane, where an alarm below them would go unseen.
  const shown = useRef<HTMLDivElement>(null);
  useEffect(() => void shown.current?.firstElementChild?.scrollIntoView({ block: 'center' }), [found]);

  function run(doing: string, job: (monitor: Monitor) => Promise<{ result?: Result; said?: string }>): void {
    task.run(doing, async (monitor) => {
      answering.remember();
      setFound(undefined);
      monitor.onProgress?.(0);
      const { changed } = await tables.refresh(partOf(monitor, 0, 0), used);
      const { result, said } = await job(monitor);
      setFound({ purpose, basis: basisAt(tables.latestVersion()), changed, result });
      return said;
    });
  }
  const preview = (): void =>
    run('Scheduling…', async (monitor) => ({ result: await planner.schedule(request, monitor) }));
  const create = (): void =>
    run(purpose === 'schedule' ? 'Creating the sheets…' : 'Creating the sheet…', async (monitor) => {
      const share = !inExcel ? 1 : purpose === 'plan' ? 0.1 : 0.8;
      const as = inExcel ? 'sheets' : 'file';
      const { output, result } = await planner.create(request, as, partOf(monitor, 0, share));
      const said =
        'file' in output ? download(output) : await deliver(output, inExcel, partOf(monitor, share, 1));
      // So that edits to the new runs count the next time. The sheets are there, whatever comes of this.
      if (inExcel && purpose === 'schedule' && request.choices.start && !tables.current?.sample)
        await fromLastSchedule({})
          .then((last) => tables.add(last, 'pane'))
          .catch(() => undefined);
      return { result, said };
    });

  const { result, changed = [] } = found?.purpose === purpose ? found : {};
  return (
    <>
      <div class="row wide">
        <Action primary isBusy={task.isBusy} onClick={create}>
          {isAgain
            ? 'Plan again'
            : purpose === 'schedule'
              ? 'Create schedule sheets'
              : `Create ${purpose} sheet`}
        </Action>
        {purpose === 'schedule' && (
          <Action isBusy={task.isBusy} onClick={preview}>
            Preview
          </Action>
        )}
      </div>
      <TaskStatus task={task} />
      <div class="stack" id="plan-result" ref={shown} aria-live="polite">
        {result && found?.basis !== basis && (
          <p class="notice">The tables or the settings have changed since this {purpose} was made.</p>
        )}
        {result && <ResultView result={result} onAnswer={answering.onAnswer} />}
        {changed.map((place) => (
          <p key={place} class="remark">
            {place} had changed, and was read again.
          </p>
        ))}
      </div>
    </>
  );
}
