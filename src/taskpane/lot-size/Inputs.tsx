import type { ComponentChildren, JSX } from 'preact';
import { INPUT, INPUTS, INSTANT_WORD, PERIODS, unitIn, type Input } from '../../model/inputs';
import { Choice, MODEL_OPTIONS, Select } from '../Controls';
import { Field } from './Field';
import { isHoldingShare, type Form } from './form';
import { HoldingBasis } from './HoldingBasis';
import type { Entries } from '../saved';
import type { Update } from '../use-entries';
import type { LinkedCells } from './use-links';

/** A defect's cost stands beside the defects. */
const IN_ORDER = INPUTS.flatMap((input) =>
  input.key === 'defects' ? [input, INPUT.defectCost] : input.key === 'defectCost' ? [] : input,
);

interface Props {
  entries: Entries;
  update: Update;
  form: Form;
  cells: LinkedCells;
  inExcel: boolean;
}

export function Inputs({ entries, update, form, cells, inExcel }: Props): JSX.Element {
  const { period, model } = entries;
  // Under the paper's model these stay in view while they hold anything, so that they are never ignored.
  const shown = IN_ORDER.filter(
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
    if (key === 'productionRate') return `${words}, or "${INSTANT_WORD}"`;
    if (key === 'holdingCost') {
      return (
        <UnitChoice
          of="holding cost"
          units={[words, '% of unit cost a year']}
          isSecond={isHoldingShare(entries)}
          onChange={(holdingAsPercent) =>
            update(({ fields }) => ({
              holdingAsPercent,
              fields: { ...fields, [key]: { ...fields[key], text: fields[key].text.replace('%', '') } },
            }))
          }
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
      {shown.map((input) => (
        <Field
          key={input.key}
          input={input}
          unit={unitOf(input)}
          entry={entries.fields[input.key]}
          reading={form.readings[input.key]}
          cell={cells[input.key]}
          canLink={inExcel}
          showsSymbol={entries.showsSymbols}
          onChange={(change) =>
            update(({ fields }) => ({
              fields: { ...fields, [input.key]: { ...fields[input.key], ...change } },
            }))
          }
        >
          {input.key === 'holdingCost' && isHoldingShare(entries) && (
            <HoldingBasis entries={entries} update={update} />
          )}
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
      <Choice
        id="model"
        label="Decay"
        isWordy
        value={model}
        options={MODEL_OPTIONS}
        onChange={(model) => update(() => ({ model }))}
      />
    </section>
  );
}

interface UnitChoiceProps {
  of: string;
  units: [string, string];
  isSecond: boolean;
  onChange(isSecond: boolean): void;
}

function UnitChoice({ of, units: [first, second], isSecond, onChange }: UnitChoiceProps): JSX.Element {
  const options = [
    ['first', first],
    ['second', second],
  ] as const;
  return (
    <Select
      label={`Unit of ${of}`}
      value={isSecond ? 'second' : 'first'}
      options={options}
      onChange={(chosen) => onChange(chosen === 'second')}
    />
  );
}
