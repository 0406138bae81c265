import type { JSX } from 'preact';
import { Select } from '../Controls';
import type { TextPair } from './answers';

const OFFERED = [
  'Setup cost',
  'Ordering cost',
  'Hourly rate',
  'Setup time (minutes)',
  'Production rate',
  'Production per hour',
  'Production per day',
  'OEE (%)',
  'Defects (%)',
  'Defect cost',
  'Holding cost (% per year)',
  'Holding cost per year',
  'Interest rate (% per year)',
  'Storage cost per year',
  'Unit cost',
  'Decay rate (% per month)',
  'Shelf life (days)',
  'Remaining shelf life (days)',
  'Min batch',
  'Max batch',
  'Batch multiple',
  'Max stock',
  'Service level (%)',
  'Fill rate (%)',
  'Lead time (days)',
  'Lead time SD (days)',
  'Demand SD per week',
  'Safety stock',
  'Safety cover (days)',
  'Line',
];

export function valueId(heading: string): string {
  return `value-${heading.replace(/\W+/g, '-')}`;
}

interface Props {
  values: TextPair[];
  onChange(values: TextPair[]): void;
  onAdd(heading: string): void;
}

/** Values for each row that has none of its own. */
export function Values({ values, onChange, onAdd }: Props): JSX.Element {
  return (
    <>
      {values.map(([heading, text]) => (
        <div class="field" key={heading}>
          <label for={valueId(heading)}>{heading}</label>
          <div class="row">
            <input
              id={valueId(heading)}
              type="text"
              autocomplete="off"
              value={text}
              onInput={({ currentTarget }) =>
                onChange(values.map((pair) => (pair[0] === heading ? [heading, currentTarget.value] : pair)))
              }
            />
            <button
              type="button"
              class="icon"
              aria-label={`Remove ${heading}`}
              title="Remove"
              onClick={() => onChange(values.filter((pair) => pair[0] !== heading))}
            >
              <svg viewBox="0 0 20 20" aria-hidden="true">
                <path d="M6 6l8 8m0-8l-8 8" />
              </svg>
            </button>
          </div>
        </div>
      ))}
      <Select
        class="add"
        label="Add a value for the whole table"
        value=""
        options={[
          ['', 'Add a value for the whole table…'],
          ...OFFERED.filter((heading) => !values.some(([given]) => given === heading)).map(
            (heading) => [heading, heading] as const,
          ),
        ]}
        onChange={(heading) => heading && onAdd(heading)}
      />
    </>
  );
}
