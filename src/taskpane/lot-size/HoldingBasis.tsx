import type { JSX } from 'preact';
import { UNIT_COST } from '../../model/given';
import { TextField } from '../Controls';
import { CalendarFields, type FormProps } from './CalendarFields';

/** What turns a yearly percentage into a holding cost per period. */
export function HoldingBasis(props: FormProps): JSX.Element {
  const { entries, update, form } = props;
  return (
    <div class="message">
      <TextField
        id="unitCost"
        label={UNIT_COST.label}
        unit={UNIT_COST.unit}
        value={entries.unitCost}
        message={form.readings.unitCost}
        onInput={(unitCost) => update(() => ({ unitCost }))}
      />
      <CalendarFields {...props} />
    </div>
  );
}
