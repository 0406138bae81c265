import type { JSX } from 'preact';
import type { Answer, Notice } from '../../plant/findings';
import { Action } from '../Controls';
import type { Summary } from '../planner/protocol';
import { goTo } from './go-to';
import { Notices } from './Notices';
import type { Reviewed } from './use-review';

interface Props extends Reviewed {
  /** A schedule has no start, which dated tables need. */
  lacksStart: boolean;
  /** For what no setting can settle. */
  readAgain?: JSX.Element;
  onAnswer(answer: Answer): void;
  showTable(name: string): void;
}

const TONES: Record<Summary['tone'], string> = {
  done: 'notice done',
  plain: 'notice',
  failed: 'notice failed',
};

/** More would push the buttons out of sight, and are folded. Remarks that can be answered always show, as do a plan's warnings. */
const [MOST_WARNINGS, MOST_REMARKS] = [2, 6];

function tablesIn({ answers }: Notice): string[] {
  return [...new Set(answers.flatMap((answer) => (answer.kind === 'column' && answer.table) || []))];
}

/** What is still to be answered, or else what the tables come to. */
export function Outcome({
  review,
  refusal,
  isStale,
  lacksStart,
  readAgain,
  onAnswer,
  showTable,
}: Props): JSX.Element {
  const { questions = [], summary, tables } = review ?? {};
  const isAsking = refusal !== undefined || questions.length > 0;
  const warnings = summary?.notices.filter(({ isWarning }) => isWarning) ?? [];
  const remarks = summary?.notices.filter(({ isWarning }) => !isWarning) ?? [];
  const unanswerable = remarks.filter(({ answers }) => answers.length === 0);
  const folded = unanswerable.length > MOST_REMARKS ? unanswerable : [];
  const waysToCorrect = (question: Notice): JSX.Element[] =>
    tablesIn(question).map((name) => (
      <Action key={name} onClick={() => showTable(name)}>
        Show the columns of "{name}"
      </Action>
    ));
  return (
    <div class="stack" id="plan-outcome" tabIndex={-1} aria-live="polite" aria-busy={isStale}>
      {!review && !refusal && <p class="notice">Reading the tables…</p>}
      {refusal && <p class="notice caution">{refusal}</p>}
      <Notices class="notice caution" notices={questions} more={waysToCorrect} {...{ tables, onAnswer }} />
      {isAsking && (
        <div class="answers">
          {lacksStart && <Action onClick={() => goTo('start')}>Enter the start</Action>}
          <Action onClick={() => goTo('tables-title')}>Correct how a table is read</Action>
        </div>
      )}
      {summary && (
        <>
          {!review?.preview && warnings.length > MOST_WARNINGS ? (
            <details class="listing stack notice caution">
              <summary>{warnings.length} warnings, with which the result will begin</summary>
              <Notices notices={warnings} {...{ tables, onAnswer }} />
            </details>
          ) : (
            <Notices class="notice caution" notices={warnings} {...{ tables, onAnswer }} />
          )}
          <p class={TONES[summary.tone]}>{summary.text}</p>
          <Notices notices={remarks.filter((remark) => !folded.includes(remark))} {...{ tables, onAnswer }} />
          {folded.length > 0 && (
            <details class="listing stack">
              <summary>{folded.length} notes on what was assumed</summary>
              <Notices notices={folded} onAnswer={onAnswer} />
            </details>
          )}
          {summary.firstBad && <p class="problem">{summary.firstBad}</p>}
        </>
      )}
      {(isAsking || summary?.tone === 'failed' || summary?.firstBad !== undefined || warnings.length > 0) &&
        readAgain}
    </div>
  );
}
