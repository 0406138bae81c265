import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Action, TaskStatus } from './Controls';
import { fetched } from './fetched';
import type { Entries } from './saved';
import type { Update } from './use-entries';
import { useTask } from './use-task';

export interface PanelProps {
  entries: Entries;
  update: Update;
  inExcel: boolean;
  /** Whether the workbook had a schedule when the pane was opened. */
  hasSchedule: boolean;
  showLotSize(): void;
}

export type LoadTab = () => Promise<ComponentType<PanelProps>>;

/** A panel whose code is fetched when it is first shown, which keeps the pane's first load small. */
export function Lazy({ load, ...props }: PanelProps & { load: LoadTab }): JSX.Element {
  const [Panel, setPanel] = useState<ComponentType<PanelProps>>();
  const task = useTask();
  const start = (): void =>
    task.run('Loading…', async () => {
      const loaded = await fetched(load());
      setPanel(() => loaded);
    });
  useEffect(start, []);

  if (Panel) return <Panel {...props} />;
  return (
    <div class="stack panel">
      <TaskStatus task={task} />
      {task.status?.tone === 'failed' && <Action onClick={start}>Try again</Action>}
    </div>
  );
}
