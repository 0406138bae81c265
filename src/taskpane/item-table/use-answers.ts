import { useLayoutEffect, useState } from 'preact/hooks';
import { localKey } from '../../excel/settings';
import type { Answer } from '../../tables/findings';
import { CALENDAR_KEYS } from '../../tables/periods';
import type { PanelProps } from '../Lazy';
import { AnswerStore, NO_ANSWERS, TABLES_KEY, withAnswer, type Answers, type Pair } from './answers';
import type { OpenTables } from './use-tables';
import { valueId } from './Values';

export interface Answering {
  answers: Answers;
  /** Whether they came from an earlier table with the same headings. */
  isRecalled: boolean;
  /** For the tables that are open. */
  roles: Pair[];
  change(answers: Answers): void;
  onAnswer(answer: Answer): void;
  setRole(table: string, role: string): void;
  remember(): void;
  forget(): void;
}

/** What the user says about the tables. */
export function useAnswers(
  { headings, sample, tables }: OpenTables,
  { entries, inExcel }: PanelProps,
): Answering {
  const [store] = useState(() =>
    sample
      ? undefined
      : new AnswerStore(headings, () => localStorage, inExcel ? localKey(TABLES_KEY) : TABLES_KEY),
  );
  const [recalled, setRecalled] = useState(() => store?.recall());
  const [answers, setAnswers] = useState<Answers>(() => {
    const start = recalled ?? NO_ANSWERS;
    // The workbook's own calendar comes before a remembered one.
    const calendar = Object.fromEntries(CALENDAR_KEYS.map((key) => [key, entries[key] || start[key]]));
    return sample?.answers ?? { ...start, ...calendar };
  });
  const [roles, setRoles] = useState<Pair[]>([]);
  const [focus, setFocus] = useState<{ id: string }>();
  useLayoutEffect(() => document.getElementById(focus?.id ?? '')?.focus(), [focus]);

  function change(next: Answers): void {
    setAnswers(next);
    store?.keep(next);
  }
  function setRole(table: string, role: string): void {
    const isReplaced = ([name, earlier]: Pair): boolean =>
      name === table || (role === 'items' && earlier === role);
    setRoles([...roles.filter((pair) => !isReplaced(pair)), [table, role]]);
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
    remember: () => store?.keep(answers),
    forget() {
      setRecalled(undefined);
      change(NO_ANSWERS);
    },
  };
}
