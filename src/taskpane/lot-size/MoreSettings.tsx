import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { attempt, EpqError } from '../../model/errors';
import { parseSteps } from '../../tables/steps';
import { Tick } from '../Controls';
import type { Entries } from '../saved';
import type { Update } from '../use-entries';

/** Folded away, unless the steps cannot be read. */
export function MoreSettings({ entries, update }: { entries: Entries; update: Update }): JSX.Element {
  const steps = attempt(() => parseSteps(entries.steps));
  const problem = steps instanceof EpqError ? steps.message : undefined;
  const [startsOpen] = useState(problem !== undefined);
  return (
    <details class="listing" open={startsOpen || undefined}>
      <summary>Steps and symbols</summary>
      <label for="steps">Steps for the sensitivity sheet, in %</label>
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
