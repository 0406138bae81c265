import type { ComponentChildren, JSX } from 'preact';
import { INPUTS, PERIODS, unitIn, type Input, type Model } from '../model/inputs';
import { Choice } from './Controls';
import { Field } from './Field';
import type { Form } from './form';
import type { Entries } from './saved';
import type { Update } from './use-entries';
import type { LinkedCells } from './use-links';

interface Props {
  entries: Entries;
  update: Update;
  form: Form;
  cells: LinkedCells;
  inExcel: boolean;
}

export const MODEL_OPTIONS: [Model, string][] = [
  ['paper', 'Paper'],
  ['exact', 'Exact'],
];

export function Inputs({ entries, update, form, cells, inExcel }: Props): JSX.Element {
  const { period, model } = entries;
  // Under the paper's model these stay in view while they hold anything, so that they are never ignored.
  const shown = INPUTS.filter(
    ({ key, exactOnly }) =>
      !exactOnly ||
      model === 'exact' ||
      entries.fields[key].linked ||
      form.readings[key].value !== 0 ||
      form.readings[key].problem,
  );

  function unitOf({ key, unit }: Input): ComponentChildren {
    const words = unitIn(period, unit);
    if (key === 'decayRate') {
      return (
        <UnitChoice
          of="decay rate"
          units={[words, '% lost over a time']}
          isSecond={entries.decayAsLoss}
          onChange={(decayAsLoss) => update(() => ({ decayAsLoss }))}
        />
      );
    }
    if (key !== 'defects') return words;
    const { text, linked } = entries.fields.defects;
    return (
      <UnitChoice
        of="defects"
        units={[words, '% of production']}
        isSecond={entries.defectsAsPercent || (!linked && text.includes('%'))}
        onChange={(defectsAsPercent) =>
          update(({ fields }) => ({
            defectsAsPercent,
            fields: { ...fields, defects: { linked, text: text.replace('%', '') } },
          }))
        }
      />
    );
  }

  return (
    <section aria-label="Inputs">
      <Choice
        id="period"
        label="Every rate is per"
        value={period}
        options={PERIODS.map((each) => [each, each] as const)}
        onChange={(period) => update(() => ({ period }))}
      />
      <Choice
        id="model"
        label="Model"
        value={model}
        options={MODEL_OPTIONS}
        onChange={(model) => update(() => ({ model }))}
      />
      {shown.map((input) => (
        <Field
          key={input.key}
          input={input}
          unit={unitOf(input)}
          entry={entries.fields[input.key]}
          reading={form.readings[input.key]}
          cell={cells[input.key]}
          canLink={inExcel}
          onChange={(change) =>
            update(({ fields }) => ({
              fields: { ...fields, [input.key]: { ...fields[input.key], ...change } },
            }))
          }
        >
          {input.key === 'decayRate' && entries.decayAsLoss && (
            <>
              <label for="lossPeriods" class="unit">
                … in this many {period}s
              </label>
              <input
                id="lossPeriods"
                class={inExcel ? 'short' : undefined}
                type="text"
                inputMode="decimal"
                autocomplete="off"
                value={entries.lossPeriods}
                aria-describedby="decayRate-message"
                onInput={({ currentTarget }) => update(() => ({ lossPeriods: currentTarget.value }))}
              />
            </>
          )}
        </Field>
      ))}
    </section>
  );
}

interface UnitChoiceProps {
  of: string;
  units: [string, string];
  isSecond: boolean;
  onChange(isSecond: boolean): void;
}

function UnitChoice({ of, units, isSecond, onChange }: UnitChoiceProps): JSX.Element {
  return (
    <select
      aria-label={`Unit of ${of}`}
      value={units[isSecond ? 1 : 0]}
      onChange={({ currentTarget }) => onChange(currentTarget.selectedIndex === 1)}
    >
      {units.map((unit) => (
        <option key={unit}>{unit}</option>
      ))}
    </select>
  );
}
