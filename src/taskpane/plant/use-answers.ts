import { useMemo, useState } from 'preact/hooks';
import { CALENDAR_KEYS } from '../../plant/periods';
import type { Entries } from '../saved';
import { NO_ANSWERS, type Answers } from './answers';
import { keepAnswers, mainTable, recallAnswers } from './recall';
import type { Remembering } from './use-memory';
import type { OpenTables } from './use-tables';

export interface Answering {
  answers: Answers;
  /** Whether they came from the workbook, or from an earlier table with like headings. */
  isRecalled: boolean;
  change(change: Partial<Answers>): void;
  remember(): void;
  forget(): void;
}

/** What holds for all the tables. The workbook's memory comes before this computer's. */
export function useAnswers({ sample, tables }: OpenTables, entries: Entries, memory: Remembering): Answering {
  // Files may come one at a time, and the item table last.
  const recalled = useMemo(
    () => recallAnswers(memory.own.plants, tables) ?? recallAnswers(memory.borrowed.plants, tables),
    [mainTable(tables)?.name],
  );
  const [typed, setTyped] = useState<Partial<Answers>>(
    // The workbook's own calendar comes before a remembered one.
    () =>
      sample?.answers ??
      Object.fromEntries(CALENDAR_KEYS.flatMap((key) => (entries[key] ? [[key, entries[key]]] : []))),
  );
  const [forgotten, setForgotten] = useState<Answers>();
  const answers = { ...NO_ANSWERS, ...recalled, ...typed };
  const keep = (kept: Answers): void =>
    memory.update(({ plants }) => ({ plants: keepAnswers(plants, tables, kept) }));
  function change(changed: Partial<Answers>): void {
    setTyped({ ...typed, ...changed });
    keep({ ...answers, ...changed });
  }
  return {
    answers,
    isRecalled: recalled !== undefined && recalled !== forgotten,
    change,
    remember: () => keep(answers),
    forget() {
      setForgotten(recalled);
      change(NO_ANSWERS);
    },
  };
}
