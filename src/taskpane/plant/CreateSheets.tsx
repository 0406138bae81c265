import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { partOf, type Monitor } from '../../excel/session';
import type { Answer } from '../../plant/findings';
import type { Purpose } from '../../tables/settings';
import { Action, TaskStatus } from '../Controls';
import { deliver, download } from '../deliver';
import type { Request, SearchResult, Review } from '../planner/protocol';
import { useTask } from '../use-task';
import { ResultView } from './ResultView';
import { fromLastSchedule } from './sources';
import type { OpenTables, TableKeeper } from './use-tables';

interface Props {
  tables: TableKeeper;
  current: OpenTables;
  /** The names of those that have a role. */
  used: string[];
  review?: Review;
  inExcel: boolean;
  requestFor(open: OpenTables): Request;
  remember(): void;
  onAnswer(answer: Answer): void;
  /** Goes up whenever the user picks another previous schedule, or none. */
  picked: number;
}

interface LastResult {
  purpose: Purpose;
  /** The request and the cells that it came from. */
  basis: string;
  /** To the cells, since they were last read. */
  changes: string[];
  result?: SearchResult;
}

/** The buttons that start the long work, and what comes of it. */
export function CreateSheets(props: Props): JSX.Element {
  const { tables, current, used, review, inExcel, requestFor, onAnswer, picked } = props;
  const task = useTask();
  const [found, setFound] = useState<LastResult>();
  const { planner } = current;
  const { purpose, previous } = requestFor(current);
  // A schedule that has just been written becomes the previous one, which does not outdate it.
  const basisOf = (open = current): string =>
    JSON.stringify([{ ...requestFor(open), previous: undefined }, picked, open.version]);
  const basis = basisOf();
  useEffect(() => void (found?.basis === basis || task.clear()), [basis]);
  useEffect(() => task.cancel, []);
  // The buttons are often at the foot of the pane, where an alarm below them would go unseen.
  const shown = useRef<HTMLDivElement>(null);
  useEffect(() => void shown.current?.firstElementChild?.scrollIntoView({ block: 'center' }), [found]);

  function run(
    doing: string,
    job: (request: Request, monitor: Monitor) => Promise<{ result?: SearchResult; said?: string }>,
  ): void {
    task.run(doing, async (monitor) => {
      props.remember();
      setFound(undefined);
      monitor.onProgress?.(0);
      const changes = await tables.refresh(partOf(monitor, 0, 0), used);
      const { result, said } = await job(requestFor(tables.latest() ?? current), monitor);
      setFound({ purpose, basis: basisOf(tables.latest()), changes, result });
      return said;
    });
  }
  const preview = (): void =>
    run('Scheduling…', async (request, monitor) => ({ result: await planner.schedule(request, monitor) }));
  const create = (): void =>
    run(purpose === 'schedule' ? 'Creating the sheets…' : 'Creating the sheet…', async (request, monitor) => {
      const share = !inExcel ? 1 : purpose === 'plan' ? 0.1 : 0.8;
      const as = inExcel ? 'sheets' : 'file';
      const { output, result } = await planner.create(request, as, partOf(monitor, 0, share));
      const said =
        'file' in output ? download(output) : await deliver(output, inExcel, partOf(monitor, share, 1));
      // So that edits to the new runs count the next time. The sheets are there, whatever comes of this.
      if (inExcel && purpose === 'schedule' && request.choices.start && !current.sample)
        await fromLastSchedule({})
          .then((last) => tables.add(last, 'pane'))
          .catch(() => undefined);
      return { result, said };
    });

  const { result, changes = [] } = found?.purpose === purpose ? found : {};
  const isAllWell = result ? result.alarms.length === 0 : review?.summary?.tone === 'done';
  return (
    <>
      <div class="row wide">
        <Action primary isBusy={task.isBusy} onClick={create}>
          {previous !== undefined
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
      <TaskStatus task={task} isPlain={!isAllWell} />
      <div class="stack" id="plan-result" ref={shown} aria-live="polite">
        {result && found?.basis !== basis && (
          <p class="notice">The tables or the settings have changed since this {purpose} was made.</p>
        )}
        {result && <ResultView result={result} tables={review?.tables} onAnswer={onAnswer} />}
        {changes.map((text) => (
          <p key={text} class="remark">
            {text}
          </p>
        ))}
      </div>
    </>
  );
}
