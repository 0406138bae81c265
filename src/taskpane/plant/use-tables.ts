import { useRef, useState } from 'preact/hooks';
import { partOf, stopIfCancelled, type Monitor } from '../../excel/session';
import { EpqError } from '../../model/errors';
import type { Arrival, Opened, Planner } from '../planner/protocol';
import { plannerOnDemand } from '../planner/start';
import { markOf } from './likeness';
import { mainTable } from './recall';
import { closed, type TableSources, type TableSource } from './sources';

export interface OpenTables extends Opened, TableSources {
  planner: Planner;
  /** The user's settings last for as long as this does: until an item table with other headings is read afresh. */
  kind: string;
  /** Goes up whenever the planner gets other cells. */
  version: number;
  /** The `version` at which the user last brought tables in. */
  chosen: number;
  /** The `version` at which all were last read afresh. */
  begun: number;
}

type By = 'user' | 'pane';

export interface TableKeeper {
  /** The last that were opened. */
  current?: OpenTables;
  /** While others are being read, the last must not pass for them. */
  isOutdated: boolean;
  /** In place of those that are open. If they cannot be read, those stay. */
  open(read: () => Promise<TableSources>): Promise<void>;
  /** Beside those that are open, unless that is the sample. */
  add(more: TableSources, by?: By): Promise<void>;
  /** Each in place of the open table that it corrects. */
  correct(corrected: TableSources): Promise<void>;
  /** By the `id` of an input. */
  remove(id: string): Promise<void>;
  close(): void;
  /** Those of this moment, for a job that began with earlier ones. */
  latest(): OpenTables | undefined;
  /** Reads all cells of the workbook again, and says what had changed. Only a table that is `used` must still be there. */
  refresh(monitor: Monitor, used: string[]): Promise<string[]>;
}

function kindOf({ sample }: TableSources, { tables }: Opened): string {
  const main = mainTable(tables);
  return sample || !main ? 'sample' : JSON.stringify([...markOf(main, main.headings).headings].sort());
}

/** Keeps the planner's tables as the user chose them, and as the workbook has them now. */
export function useTables(): TableKeeper {
  const [getPlanner] = useState(plannerOnDemand);
  const [current, setCurrent] = useState<OpenTables>();
  const [isOutdated, setOutdated] = useState(false);
  const versions = useRef(0);
  // A job may add tables twice, and the second time must not undo the first.
  const latest = useRef(current);
  const show = (open?: OpenTables): void => setCurrent((latest.current = open));

  async function send(fresh: TableSources, how: Arrival, by: By = 'user'): Promise<void> {
    const planner = await getPlanner();
    const isAfresh = how === 'afresh' || !latest.current || latest.current.sample !== undefined;
    const inputs = fresh.sources.map(({ input }) => input);
    const opened = await planner.open(inputs, isAfresh ? 'afresh' : how);
    const earlier = isAfresh ? undefined : latest.current;
    const byId = new Map(
      [...(earlier?.sources ?? []), ...fresh.sources].map((each) => [each.input.id, each]),
    );
    const sources = [...byId.values()].filter(({ input }) =>
      opened.tables.some((each) => each.input === input.id),
    );
    const version = ++versions.current;
    const all = earlier ?? { ...fresh, kind: kindOf(fresh, opened), begun: version };
    const chosen = earlier && by === 'pane' ? earlier.chosen : version;
    show(sources.length > 0 ? { ...all, ...opened, sources, planner, version, chosen } : undefined);
  }

  async function refresh(monitor: Monitor, used: string[]): Promise<string[]> {
    const { sources = [], tables = [], findNew } = latest.current ?? {};
    const fresh: TableSource[] = [];
    const changes: string[] = [];
    for (const [at, { input, place, ifChanged }] of sources.entries()) {
      try {
        const now = await ifChanged?.(partOf(monitor, at / sources.length, (at + 1) / sources.length));
        if (!now) continue;
        fresh.push(now);
        changes.push(`${now.place} had changed, and was read again.`);
      } catch (error) {
        stopIfCancelled(monitor);
        const isUsed = tables.some((table) => table.input === input.id && used.includes(table.name));
        if (isUsed || !(error instanceof EpqError)) throw error;
        fresh.push(closed(input.id));
        changes.push(`${place} can no longer be read. It was not in use.`);
      }
    }
    const known = sources.map(({ input }) => input.id);
    for (const source of (await findNew?.(known, partOf(monitor, 1, 1))) ?? []) {
      fresh.push(source);
      changes.push(`${source.place} is new, and was read too.`);
    }
    if (fresh.length > 0) await send({ sources: fresh }, 'added', 'pane');
    return changes;
  }

  return {
    current,
    isOutdated,
    async open(read) {
      setOutdated(true);
      try {
        await send(await read(), 'afresh');
      } finally {
        setOutdated(false);
      }
    },
    add: (more, by) => send(more, 'added', by),
    correct: (corrected) => send(corrected, 'corrected'),
    remove: (id) => send({ sources: [closed(id)] }, 'added'),
    close: () => show(undefined),
    latest: () => latest.current,
    refresh,
  };
}
