import type { JSX } from 'preact';
import { TextField } from '../Controls';
import { counted } from '../words';
import { CalendarFields, type FormProps } from './CalendarFields';
import { LIMIT_KEYS, OTHER_LABELS, shelfTime } from './fields';

/** The item's name, today's batch and what the line allows. Each may be left empty. */
export function ItemLimits(props: FormProps): JSX.Element {
  const { entries, update, form } = props;
  const { readings, shelfPeriods = 1 } = form;
  const units = {
    shelfLife: shelfTime(entries.period, form),
    minBatch: 'units',
    maxBatch: 'units',
    batchMultiple: 'units, such as a pallet',
    maxStock: 'units, with safety stock',
  };
  const shelfLife = readings.shelfLife?.value;
  const remark =
    shelfLife && shelfPeriods > 1
      ? `That is ${counted(shelfLife / shelfPeriods, `working ${entries.period}`)}, as stock also ages while the line rests.`
      : undefined;
  return (
    <>
      <TextField
        id="itemName"
        label="Item name"
        type="text"
        value={entries.name}
        onInput={(name) => update(() => ({ name }))}
      />
      <TextField
        id="currentBatch"
        label={OTHER_LABELS.currentBatch}
        unit="units per run"
        value={entries.currentBatch}
        message={readings.currentBatch}
        onInput={(currentBatch) => update(() => ({ currentBatch }))}
      />
      {LIMIT_KEYS.map((key) => (
        <TextField
          key={key}
          id={key}
          label={OTHER_LABELS[key]}
          unit={units[key]}
          value={entries.limits[key]}
          message={key === 'shelfLife' && remark ? { remark } : readings[key]}
          onInput={(text) => update(({ limits }) => ({ limits: { ...limits, [key]: text } }))}
        />
      ))}
      <TextField
        id="reserve"
        label={OTHER_LABELS.reserve}
        unit="units, or else the safety stock above"
        value={entries.reserve}
        message={readings.reserve}
        onInput={(reserve) => update(() => ({ reserve }))}
      />
      {!form.percentages.includes('holdingCost') && <CalendarFields {...props} />}
    </>
  );
}
