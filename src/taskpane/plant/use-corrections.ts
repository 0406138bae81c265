import { useMemo, useState } from 'preact/hooks';
import type { Correction } from '../../tables/reading';
import type { OpenedTable } from '../planner/protocol';
import { saysAnything, type TableCorrection } from './corrections';
import { keepTables, recallTables, type Recalled } from './recall';
import type { Remembering } from './use-memory';

export interface Correcting {
  /** By a table's name. */
  recalled: Map<string, Recalled>;
  saidOf(table: string): TableCorrection;
  /** For the open tables, or for those that have just taken their place. */
  correctionsFor(tables: OpenedTable[]): Correction[];
  correct(table: string, change: (said: TableCorrection) => TableCorrection): void;
  /** Stores the tables' names and headings as they are now, so that small changes do not add up. */
  remember(): void;
}

/** What the user says of each table. */
export function useCorrections(tables: OpenedTable[], { own, borrowed, update }: Remembering): Correcting {
  // Even a table that is read by itself takes the role that it has just been given.
  const [latest, setLatest] = useState<{ tables: OpenedTable[]; name: string; said: TableCorrection }>();
  function recall(open: OpenedTable[]): Map<string, Recalled> {
    const all = new Map([...recallTables(borrowed.tables, open), ...recallTables(own.tables, open)]);
    for (const { name, role, formerRole } of open) {
      const known = all.get(name);
      // Once it is known under its own name, the user has had the last word.
      if (formerRole && formerRole !== role && (!known || known.formerName))
        all.set(name, { ...known, said: { ...known?.said, role: known?.said.role ?? formerRole } });
    }
    return latest?.tables === open ? all.set(latest.name, { said: latest.said }) : all;
  }
  const recalled = useMemo(() => recall(tables), [tables, own.tables, latest]);
  const saidOf = (table: string): TableCorrection => recalled.get(table)?.said ?? {};
  const keep = (all: typeof saidOf): void =>
    update((memory) => ({ tables: keepTables(memory.tables, tables, all) }));
  return {
    recalled,
    saidOf,
    correctionsFor: (open) =>
      [...(open === tables ? recalled : recall(open))]
        .filter(([, { said }]) => saysAnything(said))
        .sort(([one], [other]) => one.localeCompare(other))
        .map(([table, { said }]) => ({
          table,
          role: said.role,
          headings: said.headings,
          columns: said.columns,
          isSaved: true,
        })),
    correct(name, change) {
      const said = change(saidOf(name));
      setLatest({ tables, name, said });
      keep((table) => (table === name ? said : saidOf(table)));
    },
    remember() {
      if (tables.length > 1 && tables.some(({ name }) => saysAnything(saidOf(name)))) keep(saidOf);
    },
  };
}
