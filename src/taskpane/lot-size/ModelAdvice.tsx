import type { JSX } from 'preact';
import type { Cycle } from '../../model/cycle';
import { shortfallOf } from '../../model/decay';
import { EpqError } from '../../model/errors';
import type { Item, Period } from '../../model/inputs';
import { Action } from '../Controls';
import { counted } from '../words';

interface Props {
  item: Item;
  cycle: Cycle;
  period: Period;
  onSwitch(): void;
}

/** Tells someone on the paper's model when it would leave them short. */
export function ModelAdvice({ item, cycle, period, onSwitch }: Props): JSX.Element | null {
  const shortfall = shortfallOf(item, cycle);
  if (!shortfall) return null;
  const { runsOutAfter, earlyBy, exact } = shortfall;
  return (
    <div class="notice caution stack">
      <p>
        With decay, stock really runs out after {counted(runsOutAfter, period)}, {counted(earlyBy, period)}{' '}
        early.{' '}
        {exact instanceof EpqError
          ? 'Allowing for that, the line should never stop.'
          : `Allowing for that, the batch is ${counted(exact.batch, 'unit')}.`}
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
