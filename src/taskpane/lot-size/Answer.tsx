import type { JSX } from 'preact';
import type { Period } from '../../model/inputs';
import { counted } from '../words';
import { answerNotes } from './answer-notes';
import { obstacle, type Form } from './form';

/** The plan in a sentence. It stays in view while the inputs scroll. */
export function Answer({ form, period }: { form: Form; period: Period }): JSX.Element {
  const cycle = form.plan?.cycle;
  return (
    <p id="answer" class={cycle ? 'answer' : 'answer none'} aria-live="polite" aria-atomic="true">
      {cycle ? (
        <>
          {cycle.runTime > 0 ? 'Start' : 'Order'} <b>{counted(cycle.batch, 'unit')}</b> every{' '}
          <b>{counted(cycle.cycleTime, period)}</b>
          {cycle.runTime > 0 && (
            <>
              ; the line runs <b>{counted(cycle.runTime, period)}</b>
            </>
          )}
          .
          {answerNotes(form, period).map((note) => (
            <small key={note}> {note}</small>
          ))}
        </>
      ) : (
        obstacle(form)
      )}
    </p>
  );
}
