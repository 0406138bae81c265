import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { attempt, EpqError } from '../../model/errors';
import { ENDS, safeBatch } from '../../model/ranges';
import { counted, figure } from '../words';
import type { FormProps } from './CalendarFields';
import { RANGED_INPUTS, readRanges } from './ranges-form';

/** Optional lows and highs, and the batch that is safe across them. Folded away until it is wanted. */
export function Ranges({ entries, update, form: { plan, percentages } }: FormProps): JSX.Element {
  const filled = RANGED_INPUTS.filter(({ key }) => ENDS.some((end) => entries.ranges[key][end] !== ''));
  const [startsOpen] = useState(filled.length > 0);
  const shown = RANGED_INPUTS.filter(
    (input) =>
      filled.includes(input) ||
      (input.key === 'unitCost'
        ? percentages.includes('holdingCost')
        : !input.exactOnly || entries.model === 'exact'),
  );
  const safe = attempt(() => {
    const ranges = plan && readRanges(entries, plan.given);
    return plan && ranges && safeBatch(plan.given, ranges);
  });
  return (
    <details class="listing" open={startsOpen || undefined}>
      <summary>Not sure of a figure?</summary>
      <p class="remark">Give a low, a high or both, in the same unit as above.</p>
      {shown.map((input) => (
        <div class="field range" key={input.key}>
          <span>
            {input.label}
            {percentages.some((key) => key === input.key) && ', %'}
          </span>
          {ENDS.map((end) => (
            <input
              key={end}
              type="text"
              inputMode="decimal"
              autocomplete="off"
              placeholder={end}
              aria-label={`${input.label}, ${end}`}
              aria-describedby="safe-batch"
              value={entries.ranges[input.key][end]}
              onInput={({ currentTarget }) =>
                update(({ ranges }) => ({
                  ranges: { ...ranges, [input.key]: { ...ranges[input.key], [end]: currentTarget.value } },
                }))
              }
            />
          ))}
        </div>
      ))}
      <div id="safe-batch" aria-live="polite">
        {safe instanceof EpqError ? (
          <p class="problem">{safe.message}</p>
        ) : (
          safe && (
            <p class="notice">
              The safe batch is <b>{counted(safe.batch, 'unit')}</b>. It costs at most{' '}
              {figure(100 * safe.mostExtra)}% more than the best one, which lies between {figure(safe.least)}{' '}
              and {figure(safe.greatest)}.
            </p>
          )
        )}
      </div>
    </details>
  );
}
