import type { Calendar } from './periods';

/** A setting that would settle a question. Each way in spells it in its own manner. */
export type Answer =
  /** Without a table, it is about the one table that there is. Without a heading, the user must pick one. */
  | { kind: 'column'; table?: string; heading: string; readAs: string }
  /** `role` may be "ignore". */
  | { kind: 'table'; table: string; role: string }
  /** Without a value, the user must supply one. */
  | { kind: 'value'; heading: string; value?: string }
  | { kind: 'calendar'; setting: keyof Calendar };

export interface Notice {
  text: string;
  /** Alternatives, the likeliest first. */
  answers: Answer[];
  /** A remark that belongs in the first lines of a result: the plan may be wrong, or not possible. */
  isWarning?: boolean;
}

export const plain = (text: string): Notice => ({ text, answers: [] });

export const warningsIn = (notices: Notice[]): Notice[] => notices.filter(({ isWarning }) => isWarning);

/** What reading a table turns up beside its items. */
export class Findings {
  /** What was taken for granted. The plan goes ahead. */
  readonly remarks: Notice[] = [];
  /** What must not be guessed. There is no plan until they are answered. */
  readonly questions: Notice[] = [];

  say(text: string, ...answers: Answer[]): void {
    addOnce(this.remarks, { text, answers });
  }

  warn(text: string, ...answers: Answer[]): void {
    addOnce(this.remarks, { text, answers, isWarning: true });
  }

  add({ remarks, questions }: Pick<Findings, 'remarks' | 'questions'>): void {
    for (const remark of remarks) addOnce(this.remarks, remark);
    for (const question of questions) addOnce(this.questions, question);
  }

  ask(text: string, ...answers: Answer[]): void {
    addOnce(this.questions, { text, answers });
  }
}

function addOnce(notices: Notice[], notice: Notice): void {
  if (!notices.some(({ text }) => text === notice.text)) notices.push(notice);
}

/** The first few of a list that can be as long as the table. */
export function someOf(names: string[], most = 10): string {
  const more = names.length - most;
  return (
    names.slice(0, most).join(', ') +
    (more > 0 ? ` and ${String(more).replace(/\B(?=(\d{3})+$)/g, ',')} more` : '')
  );
}

/** A heading in full, since a remedy has to repeat it. */
export function named({ heading }: { heading: string }): string {
  return `"${heading}"`;
}
