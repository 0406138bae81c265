import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Action, Choice, TextField, Tick, type Option, type TextFieldProps } from '../Controls';
import type { LineChoices, Review } from '../planner/protocol';
import { firstChoices, type ChoicesProps } from './choices';

const RUNS_WITHIN: Option<LineChoices['runsWithin']>[] = [
  ['', 'at any time'],
  ['week', 'in its own week'],
  ['day', 'on its own day'],
];

type Props = ChoicesProps & Pick<Review, 'lines'>;

export function ScheduleOptions({
  choices,
  onChange,
  lines,
  canFreeze,
}: Props & { canFreeze: boolean }): JSX.Element {
  const typed = (
    key: 'days' | 'start' | 'week' | 'dayStarts' | 'every' | 'freeze',
  ): Omit<TextFieldProps, 'label'> => ({
    id: key,
    value: choices[key],
    onInput: (text: string) => onChange({ [key]: text }),
  });
  const { start: today } = firstChoices();
  return (
    <div>
      <TextField {...typed('start')} label="Start" type="date" />
      {choices.start && choices.start < today && (
        <div class="row spread">
          <p class="remark">That date has passed.</p>
          <Action onClick={() => onChange({ start: today })}>Start today</Action>
        </div>
      )}
      {canFreeze && (
        <TextField {...typed('freeze')} label="Freeze the first" unit="working days: no run changes" />
      )}
      <TextField {...typed('days')} label="Working days ahead" />
      <TextField {...typed('week')} label="Working week" type="text" />
      <details class="listing">
        <summary>More settings</summary>
        <TextField {...typed('dayStarts')} label="Day starts at" type="time" />
        <TextField {...typed('every')} label="Run an item every" unit="working days, if it has no costs" />
        <Choice
          id="runsWithin"
          isWordy
          label="A run must end"
          value={choices.runsWithin}
          options={RUNS_WITHIN}
          onChange={(runsWithin) => onChange({ runsWithin })}
        />
        <Tick
          label="A line stays set up"
          meaning="no setup after a run of the same item"
          isOn={choices.staysSetUp}
          onChange={(staysSetUp) => onChange({ staysSetUp })}
        />
      </details>
      {lines && <SetUpFor choices={choices} onChange={onChange} lines={lines} />}
    </div>
  );
}

function SetUpFor({ choices: { setUpFor }, onChange, lines }: Required<Props>): JSX.Element {
  // A large plant's thousands of options would stall the pane, so they wait until they are wanted.
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="listing" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>What is each line set up for now?</summary>
      {isOpen &&
        lines.map(({ name, items }, index) => (
          <Choice
            key={name}
            id={`set-up-${index}`}
            isWordy
            label={name || 'The line'}
            value={items.find((item) => item === setUpFor[name]) ?? ''}
            options={[['', 'Nothing'], ...items.map((item) => [item, item] as const)]}
            onChange={(item) => onChange({ setUpFor: { ...setUpFor, [name]: item } })}
          />
        ))}
    </details>
  );
}
