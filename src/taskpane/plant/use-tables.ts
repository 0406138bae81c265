import { useRef, useState } from 'preact/hooks';
import { partOf, type Monitor } from '../../excel/session';
import type { Opened, Planner } from '../planner/protocol';
import { plannerOnDemand } from '../planner/start';
import type { Source, Sources } from './sources';

export interface OpenTables extends Opened, Sources {
  planner: Planner;
  /** The user's settings last for as long as this does: while the item table has the same headings. */
  kind: string;
  /** Goes up whenever the planner gets other cells. */
  version: number;
  /** The `version` at which the user last brought tables in. */
  chosen: number;
}

type By = 'user' | 'pane';

const merged = (earlier: Source[], fresh: Source[]): Source[] => [
  ...new Map([...earlier, ...fresh].map((source) => [source.input.id, source])).values(),
];

const isScheduleAlone = ({ schedules, tables }: Opened): boolean =>
  schedules.length > 0 && !tables.some(({ role }) => role);

export interface Tables {
  /** The last that were opened. */
  current?: OpenTables;
  /** While others are being read, or if they could not be, the last must not pass for them. */
  isOutdated: boolean;
  open(read: () => Promise<Sources>): Promise<void>;
  add(more: Sources, by?: By): Promise<void>;
  /** The `version` of this moment, for a job that began under an earlier one. */
  latestVersion(): number;
  /** Reads cells of the workbook again: all, or those of the named tables. Gives the places that had changed. */
  refresh(monitor: Monitor, names?: string[]): Promise<{ changed: string[]; version: number }>;
}

/** Keeps the planner's tables as the user chose them, and as the workbook has them now. */
export function useTables(): Tables {
  const [getPlanner] = useState(plannerOnDemand);
  const [state, setState] = useState<Pick<Tables, 'current' | 'isOutdated'>>({ isOutdated: false });
  const version = useRef(0);
  const { current } = state;
  // A job may add tables twice, and the second time must not undo the first.
  const latest = useRef(current);

  async function send(
    all: Sources,
    fresh: Source[],
    how: 'added' | 'afresh',
    by: By = 'user',
  ): Promise<void> {
    const planner = await getPlanner();
    const inputs = fresh.map(({ input }) => input);
    const opened = await planner.open(inputs, how);
    if (
      how === 'afresh' &&
      current &&
      isScheduleAlone(opened) &&
      current.sources.every(({ input }) => 'file' in input)
    ) {
      // It is meant to go with the files that are open.
      const sources = merged(current.sources, fresh);
      if (!current.sample && sources.length > fresh.length) return send({ sources }, sources, how);
    }
    const kind = how === 'added' && current ? current.kind : all.sample ? 'sample' : opened.headings.key;
    version.current++;
    const chosen = by === 'user' ? version.current : (latest.current?.chosen ?? 0);
    latest.current = { ...all, ...opened, planner, kind, version: version.current, chosen };
    setState({ current: latest.current, isOutdated: false });
  }

  function add({ sources: fresh }: Sources, by?: By): Promise<void> {
    const { current } = latest;
    return send({ ...current, sources: merged(current?.sources ?? [], fresh) }, fresh, 'added', by);
  }

  return {
    ...state,
    add,
    latestVersion: () => version.current,
    async open(read) {
      setState({ current, isOutdated: true });
      const all = await read();
      await send(all, all.sources, 'afresh');
    },
    async refresh(monitor, names) {
      const wanted = (current?.sources ?? []).filter(({ input: { id } }) =>
        current?.tables.some(({ input, name }) => input === id && (names?.includes(name) ?? true)),
      );
      const fresh: Source[] = [];
      for (const [at, source] of wanted.entries()) {
        const now = await source.ifChanged?.(partOf(monitor, at / wanted.length, (at + 1) / wanted.length));
        if (now) fresh.push(now);
      }
      if (fresh.length > 0) await add({ sources: fresh }, 'pane');
      return { changed: fresh.map(({ place }) => place), version: version.current };
    },
  };
}
