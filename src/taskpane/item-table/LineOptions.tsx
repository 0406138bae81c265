import type { JSX } from 'preact';
import { readSelectedTable } from '../../excel/read-table';
import { USUAL_START, USUAL_WEEK } from '../../tables/working-week';
import { Action, Choice, TaskStatus, TextField } from '../Controls';
import type { LineChoices, Outlook } from '../desk/requests';
import { useTask } from '../use-task';
import { TABLE_FILES } from './Source';
import { chosenFrom, type Chosen } from './sources';

interface ExtraProps {
  id: string;
  label: string;
  help: string;
  inExcel: boolean;
  /** Where the one in use came from. */
  origin?: string;
  onChange(found?: Chosen): Promise<void>;
}

/** A second table, from the selection or from a file. */
export function ExtraTable({ id, label, help, inExcel, origin, onChange }: ExtraProps): JSX.Element {
  const task = useTask();
  const readSelection = (): void =>
    task.run('Reading…', async (monitor) => {
      await onChange(chosenFrom(await readSelectedTable(monitor)));
    });
  const choose = (): void => document.getElementById(id)?.click();
  return (
    <div class="field">
      <div>
        <b>{label}</b>
        <div class="unit sample">{origin ? `From ${origin}` : help}</div>
      </div>
      <Action
        isBusy={task.isBusy}
        onClick={origin ? () => void onChange() : inExcel ? readSelection : choose}
      >
        {origin ? 'Remove' : inExcel ? 'Use selection' : 'Choose file'}
        <span class="unseen"> for {label.toLowerCase()}</span>
      </Action>
      {!inExcel && (
        <input
          id={id}
          type="file"
          hidden
          accept={TABLE_FILES}
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            if (file) void onChange({ input: { file }, origin: file.name });
            currentTarget.value = '';
          }}
        />
      )}
      <div class="message">{task.status?.tone === 'failed' && <TaskStatus task={task} />}</div>
    </div>
  );
}

export function firstChoices(): LineChoices {
  const now = new Date();
  const today = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))
    .toISOString()
    .slice(0, 10);
  return {
    maxTurn: '',
    isSimple: false,
    days: '40',
    start: today,
    week: USUAL_WEEK,
    dayStarts: USUAL_START,
    setUpFor: {},
  };
}

interface OptionsProps {
  choices: LineChoices;
  onChange(change: Partial<LineChoices>): void;
}

export function WheelOptions({ choices, onChange }: OptionsProps): JSX.Element {
  return (
    <>
      <TextField
        id="max-turn"
        label="Longest turn"
        unit="working days, if there is a limit"
        value={choices.maxTurn}
        onInput={(maxTurn) => onChange({ maxTurn })}
      />
      <label class="tick">
        <input
          type="checkbox"
          checked={choices.isSimple}
          onChange={({ currentTarget }) => onChange({ isSimple: currentTarget.checked })}
        />
        <span>
          Keep it simple <span class="unit">each item runs once, twice or four times</span>
        </span>
      </label>
    </>
  );
}

export function ScheduleOptions({ choices, onChange }: OptionsProps): JSX.Element {
  return (
    <>
      <TextField
        id="days"
        label="Working days ahead"
        value={choices.days}
        onInput={(days) => onChange({ days })}
      />
      <TextField
        id="start"
        label="Start"
        type="date"
        value={choices.start}
        onInput={(start) => onChange({ start })}
      />
      <TextField
        id="week"
        label="Working week"
        type="text"
        value={choices.week}
        onInput={(week) => onChange({ week })}
      />
      <TextField
        id="day-starts"
        label="Day starts at"
        type="time"
        value={choices.dayStarts}
        onInput={(dayStarts) => onChange({ dayStarts })}
      />
    </>
  );
}

export function SetUpFor({
  choices: { setUpFor },
  onChange,
  lines = [],
}: OptionsProps & Pick<Outlook, 'lines'>): JSX.Element {
  return (
    <details class="listing">
      <summary>What is each line set up for now?</summary>
      {lines.map(({ name, items }, index) => (
        <Choice
          key={name}
          id={`set-up-${index}`}
          label={name || 'The line'}
          value={Object.hasOwn(setUpFor, name) ? (setUpFor[name] ?? '') : ''}
          options={[['', 'Nothing'], ...items.map((item) => [item, item] as const)]}
          onChange={(item) => onChange({ setUpFor: { ...setUpFor, [name]: item } })}
        />
      ))}
    </details>
  );
}
