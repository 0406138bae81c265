import type { ComponentChildren, JSX } from 'preact';
import { INPUTS, PERIODS, unitIn, type Input } from '../model/inputs';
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

export function Inputs({ entries, update, form, cells, inExcel }: Props): JSX.Element {
  function unitOf({ key, unit }: Input): ComponentChildren {
    const words = unitIn(entries.period, unit);
    if (key !== 'defects') return words;
    const hasPercentSign = !entries.fields.defects.linked && entries.fields.defects.text.includes('%');
    return (
      <select
        aria-label="Unit of defects"
        value={entries.defectsAsPercent || hasPercentSign ? 'percent' : 'units'}
        onChange={({ currentTarget }) =>
          update(({ fields }) => ({
            defectsAsPercent: currentTarget.value === 'percent',
            fields: { ...fields, defects: { ...fields.defects, text: fields.defects.text.replace('%', '') } },
          }))
        }
      >
        <option value="units">{words}</option>
        <option value="percent">% of production</option>
      </select>
    );
  }

  return (
    <section aria-label="Inputs">
      <Choice
        id="period"
        label="Every rate is per"
        value={entries.period}
        options={PERIODS.map((period) => [period, period] as const)}
        onChange={(period) => update(() => ({ period }))}
      />
      {INPUTS.map((input) => (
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
        />
      ))}
    </section>
  );
}
