import type { JSX } from 'preact';
import type { Purpose } from '../../tables/settings';

const PURPOSES: [Purpose, label: string, meaning: string][] = [
  ['plan', 'Plan', 'The cheapest batch for each item by itself.'],
  ['wheel', 'Wheel', 'For items that share a line: a repeating order in which no runs collide.'],
  [
    'schedule',
    'Schedule',
    'What each line should run next, when and how much, for the demand and the stock.',
  ],
];

/** What to create from the table. */
export function Purposes({
  purpose,
  onChange,
}: {
  purpose: Purpose;
  onChange(purpose: Purpose): void;
}): JSX.Element {
  return (
    <>
      <div class="segments" role="radiogroup" aria-label="What to create">
        {PURPOSES.map(([each, label]) => (
          <label key={each}>
            <input type="radio" name="purpose" checked={each === purpose} onChange={() => onChange(each)} />
            {label}
          </label>
        ))}
      </div>
      <p class="remark">{PURPOSES.find(([each]) => each === purpose)?.[2]}</p>
    </>
  );
}
