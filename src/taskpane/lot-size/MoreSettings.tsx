import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { attempt, EpqError } from '../../model/errors';
import { parseSteps } from '../../tables/steps';
import { Tick } from '../Controls';
import type { FormProps } from './CalendarFields';
import { LIMIT_KEYS, yearParts } from './fields';
import { ItemLimits } from './ItemLimits';

/** Folded away, unless it holds a limit or something that cannot be read. */
export function MoreSettings({ entries, update, form }: FormProps): JSX.Element {
  const steps = attempt(() => parseSteps(entries.steps));
  const problem = steps instanceof EpqError ? steps.message : undefined;
  const calendarKeys = form.percentages.includes('holdingCost') ? [] : yearParts(entries.period);
  const isOpened = useRef(LIMIT_KEYS.some((key) => entries.limits[key] !== ''));
  isOpened.current ||=
    problem !== undefined ||
    [...LIMIT_KEYS, ...calendarKeys, ...(['currentBatch', 'reserve'] as const)].some(
      (key) => form.readings[key]?.problem,
    );
  return (
    <details class="listing" open={isOpened.current || undefined}>
      <summary>Limits, today’s batch and more</summary>
      <ItemLimits entries={entries} update={update} form={form} />
      <label for="steps" class="divided block">
        Steps for the sensitivity sheet, in %
      </label>
      <input
        id="steps"
        type="text"
        autocomplete="off"
        value={entries.steps}
        aria-invalid={problem !== undefined}
        aria-describedby="steps-message"
        onInput={({ currentTarget }) => update(() => ({ steps: currentTarget.value }))}
      />
      <div id="steps-message" aria-live="polite">
        {problem && <p class="problem">{problem}</p>}
      </div>
      <Tick
        label="Show symbols"
        meaning="K, λ, μ and the rest, as in the paper"
        isOn={entries.showsSymbols}
        onChange={(showsSymbols) => update(() => ({ showsSymbols }))}
      />
    </details>
  );
}
