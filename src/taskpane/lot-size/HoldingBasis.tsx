import type { JSX } from 'preact';
import { CALENDAR_SETTINGS } from '../../tables/periods';
import { TextField } from '../Controls';
import type { Entries } from '../saved';
import type { Update } from '../use-entries';
import { yearParts } from './form';

/** What turns a yearly percentage into a holding cost per period. */
export function HoldingBasis({ entries, update }: { entries: Entries; update: Update }): JSX.Element {
  return (
    <div class="message">
      <TextField
        id="unitCost"
        label="Unit cost"
        unit="money per unit"
        value={entries.unitCost}
        onInput={(unitCost) => update(() => ({ unitCost }))}
      />
      {yearParts(entries.period).map((key) => (
        <TextField
          key={key}
          id={`holding-${key}`}
          label={CALENDAR_SETTINGS[key].label}
          value={entries[key]}
          onInput={(text) => update(() => ({ [key]: text }))}
        />
      ))}
    </div>
  );
}
