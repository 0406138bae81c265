import type { JSX } from 'preact';
import { TextField } from '../Controls';
import type { Entries } from '../saved';
import type { Update } from '../use-entries';
import { OTHER_LABELS, yearParts } from './fields';
import type { Form } from './form';

export interface FormProps {
  entries: Entries;
  update: Update;
  form: Form;
}

/** How much the line works in a year, as far as the period does not tell. */
export function CalendarFields({ entries, update, form }: FormProps): JSX.Element {
  return (
    <>
      {yearParts(entries.period).map((key) => (
        <TextField
          key={key}
          id={`holding-${key}`}
          label={OTHER_LABELS[key]}
          value={entries[key]}
          message={form.readings[key] ?? {}}
          onInput={(text) => update(() => ({ [key]: text }))}
        />
      ))}
    </>
  );
}
