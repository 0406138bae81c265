import type { JSX } from 'preact';
import { spellDate } from '../../calendar/dates';
import { Tick } from '../Controls';
import type { Previous } from './use-previous';

/** Says which schedule the next one starts from, and offers to do without it. */
export function PlanAgain({ name, title, isAfresh, setAfresh }: Previous): JSX.Element {
  const from = title?.start === undefined ? '' : `, which starts on ${spellDate(title.start)}`;
  return (
    <div class="stack" id="plan-again">
      <h2>Plan again</h2>
      <p>
        {isAfresh ? 'Without' : 'From'} the schedule in <b>{name}</b>
        {from}. {!isAfresh && 'Your edits to its runs and your Firm marks count. '}
        Bring stock and orders up to date first. The old sheets stay as they are.
      </p>
      <Tick label="Plan afresh" meaning="keep none of its runs" isOn={isAfresh} onChange={setAfresh} />
    </div>
  );
}
