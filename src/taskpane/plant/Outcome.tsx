import type { JSX } from 'preact';
import { Notices } from './Notices';
import type { Answering } from './use-answers';
import type { Reviewed } from './use-review';
import { WaysOut } from './WaysOut';

interface Props extends Reviewed {
  answering: Answering;
  /** For what no setting can settle. */
  readAgain?: JSX.Element;
}

/** What is still to be answered, or else what the tables come to. */
export function Outcome({ review, refusal, isStale, answering, readAgain }: Props): JSX.Element {
  const { questions = [], summary } = review ?? {};
  const { onAnswer } = answering;
  const isStuck = refusal !== undefined || questions.length > 0 || summary?.isGood === false;
  return (
    <div class="stack" id="plan-outcome" aria-live="polite" aria-busy={isStale}>
      {!review && !refusal && <p class="notice">Reading the tables…</p>}
      {refusal && <p class="notice caution">{refusal}</p>}
      <Notices
        class="notice caution"
        notices={questions}
        more={(question) => review && <WaysOut {...{ question, review, answering }} />}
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
