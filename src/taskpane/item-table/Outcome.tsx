import type { JSX } from 'preact';
import type { Notice } from '../../tables/findings';
import { IGNORE } from '../../tables/settings';
import { Action } from '../Controls';
import { Notices } from './Notices';
import type { Answering } from './use-answers';
import type { Reviewed } from './use-review';

interface Props extends Reviewed {
  answering: Answering;
  /** For what no setting can settle. */
  readAgain?: JSX.Element;
}

/** What is still to be answered, or else what the tables come to. */
export function Outcome({ review, refusal, isStale, answering, readAgain }: Props): JSX.Element {
  const { questions = [], tables = [], summary } = review ?? {};
  const { onAnswer, setRole } = answering;
  // Any table but the items' can be done without.
  const goWithout = ({ text }: Notice): JSX.Element[] =>
    tables
      .filter(({ name, role }) => role && role !== 'items' && text.includes(`"${name}"`))
      .map(({ name }) => (
        <Action key={name} onClick={() => setRole(name, IGNORE)}>
          Do not use "{name}"
        </Action>
      ));
  const isStuck = refusal !== undefined || questions.length > 0 || summary?.isGood === false;
  return (
    <div class="stack" id="plan-outcome" aria-live="polite" aria-busy={isStale}>
      {!review && !refusal && <p class="notice">Reading the tables…</p>}
      {refusal && <p class="notice caution">{refusal}</p>}
      <Notices
        class="notice caution"
        notices={questions}
        more={goWithout}
        headings={review?.columns.map(({ heading }) => heading)}
        onAnswer={onAnswer}
      />
      {summary && (
        <>
          <p class={summary.isGood ? 'notice done' : 'notice failed'}>{summary.text}</p>
          <Notices notices={summary.notices} onAnswer={onAnswer} />
          {summary.firstBad && <p class="problem">{summary.firstBad}</p>}
        </>
      )}
      {(isStuck || summary?.firstBad !== undefined) && readAgain}
    </div>
  );
}
