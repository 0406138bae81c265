import type { ComponentChildren, JSX } from 'preact';
import { INPUT, INPUTS, INSTANT_WORD, PERIODS, unitIn, type Input, type InputKey } from '../../model/inputs';
import { Choice, MODEL_OPTIONS, Select, type Option } from '../Controls';
import { Field } from './Field';
import { shelfTime } from './fields';
import type { Form } from './form';
import { HoldingBasis } from './HoldingBasis';
import type { Entries } from '../saved';
import type { Update } from '../use-entries';
import { changeField, chooseUnit, typeInto, unitOf, type Unit } from './units';
import type { LinkedCells } from './use-links';

/** A defect's cost stands beside the defects. */
const IN_ORDER = INPUTS.flatMap((input) =>
  input.key === 'defects' ? [input, INPUT.defectCost] : input.key === 'defectCost' ? [] : input,
);

/** What the list under a field offers beside the input's own unit. */
const OTHER_UNITS: Partial<Record<InputKey, Option<Unit>[]>> = {
  defects: [['percent', '% of production']],
  holdingCost: [['percent', '% of unit cost a year']],
  decayRate: [
    ['percent', '% of stock per period'],
    ['loss', '% lost over a time'],
  ],
  stockEffect: [['percent', '% of stock per period']],
};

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

  function unitLine({ key, label, unit }: Input): ComponentChildren {
    const others = OTHER_UNITS[key];
    if (!others) return unitIn(period, unit) + (key === 'productionRate' ? `, or "${INSTANT_WORD}"` : '');
    const units: Option<Unit>[] = [['plain', unit], ...others];
    return (
      <Select
        label={`Unit of ${label.toLowerCase()}`}
        value={unitOf(entries, cells, key)}
        options={units.map(([each, words]) => [each, unitIn(period, words)] as const)}
        onChange={(chosen) => update((now) => chooseUnit(now, key, chosen))}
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
          unit={unitLine(input)}
          entry={entries.fields[input.key]}
          reading={form.readings[input.key]}
          cell={cells[input.key]}
          canLink={inExcel}
          showsSymbol={entries.showsSymbols}
          isExample={form.examples.includes(input)}
          follows={input.key === 'decayCost' && form.decayCostFollows ? entries.unitCost : undefined}
          onType={(text) => update((now) => typeInto(now, input.key, text))}
          onChange={(change) => update((now) => changeField(now, input.key, change))}
        >
          {input.key === 'holdingCost' && form.percentages.includes('holdingCost') && (
            <HoldingBasis entries={entries} update={update} form={form} />
          )}
          {input.key === 'decayRate' && entries.decayAsLoss && (
            <>
              <label for="lossPeriods" class="unit">
                … in this many {shelfTime(period, form)}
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
