import type { JSX } from 'preact';
import type { Cycle } from '../../model/cycle';
import { shortfallOf } from '../../model/decay';
import type { Item, Period } from '../../model/inputs';
import { Action } from '../Controls';
import { counted } from '../words';
import { NEVER_STOPS, type Form } from './form';

interface Props {
  item: Item;
  cycle: Cycle;
  period: Period;
  /** The form as it would be after the switch, with the same limits and safety stock. */
  readExact(): Form;
  onSwitch(): void;
}

/** Tells someone on the paper's model when it would leave them short. */
export function ModelAdvice({ item, cycle, period, readExact, onSwitch }: Props): JSX.Element | null {
  const shortfall = shortfallOf(item, cycle);
  if (!shortfall) return null;
  const { runsOutAfter, earlyBy } = shortfall;
  const { plan, problem } = readExact();
  return (
    <div class="notice caution stack">
      <p>
        With decay, stock really runs out after {counted(runsOutAfter, period)}, {counted(earlyBy, period)}{' '}
        early. Allowing for that,{' '}
        {plan
          ? `the batch is ${counted(plan.cycle.batch, 'unit')}.`
          : problem === NEVER_STOPS
            ? 'the line should never stop.'
            : 'no batch fits the limits.'}
      </p>
      <Action
        onClick={() => {
          onSwitch();
          // This button is about to go, and the keyboard's place with it.
          document.getElementById('model')?.focus();
        }}
      >
        Let decay drain the stock
      </Action>
    </div>
  );
}
