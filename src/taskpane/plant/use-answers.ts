import { useLayoutEffect, useState } from 'preact/hooks';
import { localKey } from '../../excel/settings';
import type { Answer } from '../../plant/findings';
import { CALENDAR_KEYS } from '../../plant/periods';
import type { PanelProps } from '../Lazy';
import type { Setting } from '../use-setting';
import {
  AnswerStore,
  NO_ANSWERS,
  TABLES_KEY,
  withAnswer,
  type Answers,
  type Pair,
  type Store,
} from './answers';
import type { SavedPlant } from './saved-plant';
import type { OpenTables } from './use-tables';
import { valueId } from './Values';

export interface Answering {
  answers: Answers;
  /** Whether they came from the workbook, or from an earlier table with the same headings. */
  isRecalled: boolean;
  /** For the tables that are open. */
  roles: Pair[];
  change(answers: Answers): void;
  onAnswer(answer: Answer): void;
  setRole(table: string, role: string): void;
  remember(): void;
  forget(): void;
}

/** The workbook's answers, in the form of the browser's storage. */
function storeIn({ value, update }: Setting<SavedPlant>): Store {
  return {
    getItem: () => JSON.stringify({ tables: value.tables }),
    setItem: (_, text) => update(() => ({ tables: (JSON.parse(text) as SavedPlant).tables })),
  };
}

/** What the user says about the tables. What was `saved` with the workbook comes before what this computer recalls. */
export function useAnswers(
  { headings, sample, tables }: OpenTables,
  { entries, inExcel }: PanelProps,
  saved?: Setting<SavedPlant>,
): Answering {
  const stores = [
    ...(saved ? [new AnswerStore(headings, () => storeIn(saved))] : []),
    ...(sample
      ? []
      : [new AnswerStore(headings, () => localStorage, inExcel ? localKey(TABLES_KEY) : TABLES_KEY)]),
  ];
  const keep = (kept: Answers): void => stores.forEach((store) => store.keep(kept));
  const [recalled, setRecalled] = useState(() => stores.map((store) => store.recall()).find(Boolean));
  const [answers, setAnswers] = useState<Answers>(() => {
    const start = recalled ?? NO_ANSWERS;
    // The workbook's own calendar comes before a remembered one.
    const calendar = Object.fromEntries(CALENDAR_KEYS.map((key) => [key, entries[key] || start[key]]));
    return sample?.answers ?? { ...start, ...calendar };
  });
  const [roles, setRoles] = useState<Pair[]>(() =>
    // A table that is read by itself is the item table, whatever it is among the others.
    (saved?.value.roles ?? []).filter(([table]) => tables.length > 1 || table !== tables[0]?.name),
  );
  const [focus, setFocus] = useState<{ id: string }>();
  useLayoutEffect(() => document.getElementById(focus?.id ?? '')?.focus(), [focus]);

  function change(next: Answers): void {
    setAnswers(next);
    keep(next);
  }
  function setRole(table: string, role: string): void {
    const isReplaced = ([name, earlier]: Pair): boolean =>
      name === table || (role === 'items' && earlier === role);
    const withRole = (pairs: Pair[]): Pair[] => [...pairs.filter((pair) => !isReplaced(pair)), [table, role]];
    setRoles(withRole(roles));
    saved?.update((plant) => ({ roles: withRole(plant.roles) }));
  }
  return {
    answers,
    isRecalled: recalled !== undefined,
    roles: roles.filter(([table]) => tables.some(({ name }) => name === table)),
    change,
    setRole,
    onAnswer(answer) {
      change(withAnswer(answers, answer));
      // The keyboard goes on in the field that takes the answer.
      if (answer.kind === 'value') setFocus({ id: valueId(answer.heading) });
      if (answer.kind === 'calendar') setFocus({ id: answer.setting });
    },
    remember: () => keep(answers),
    forget() {
      setRecalled(undefined);
      change(NO_ANSWERS);
    },
  };
}
