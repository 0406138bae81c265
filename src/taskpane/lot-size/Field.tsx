import type { ComponentChildren, JSX } from 'preact';
import { linkSelection, unlink, type LinkedCell } from '../../excel/links';
import { quote } from '../../model/errors';
import type { Input } from '../../model/inputs';
import { Action, TaskStatus } from '../Controls';
import type { Reading } from './form';
import { linkId, type FieldEntry } from '../saved';
import { useTask } from '../use-task';

interface Props {
  input: Input;
  /** Words, or a control that chooses among units. */
  unit: ComponentChildren;
  entry: FieldEntry;
  reading: Reading;
  cell?: LinkedCell | 'deleted';
  canLink: boolean;
  showsSymbol: boolean;
  onChange(change: Partial<FieldEntry>): void;
  /** A further label and control that belong to this input. */
  children?: ComponentChildren;
}

export function Field({
  input,
  unit,
  entry,
  reading,
  cell,
  canLink,
  showsSymbol,
  onChange,
  children,
}: Props): JSX.Element {
  const { key, label, symbol, help } = input;
  const task = useTask();
  const linkedCell = entry.linked && cell !== 'deleted' ? cell : undefined;
  const shown = linkedCell
    ? typeof linkedCell.value === 'number'
      ? quote(linkedCell.value)
      : String(linkedCell.value)
    : '';

  function toggleLink(): void {
    task.run('', async (monitor) => {
      if (!entry.linked) await linkSelection(linkId(key), monitor);
      onChange({ linked: !entry.linked });
      if (entry.linked) await unlink(linkId(key));
    });
  }

  return (
    <div class="field">
      <div>
        <label for={key} title={help}>
          {label} {showsSymbol && <i>{symbol}</i>}
        </label>
        <div class="unit" id={`${key}-unit`}>
          {unit}
        </div>
      </div>
      <div class="row">
        <input
          id={key}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          spellcheck={false}
          title={help}
          value={entry.linked ? shown : entry.text}
          readOnly={entry.linked}
          aria-invalid={reading.problem !== undefined}
          aria-describedby={`${key}-unit ${key}-message`}
          onInput={(event) => onChange({ text: event.currentTarget.value })}
        />
        {canLink && <LinkButton label={label} isLinked={entry.linked} onClick={toggleLink} />}
      </div>
      {children}
      <div class="message" id={`${key}-message`} aria-live="polite">
        {linkedCell && <p class="remark">Linked to {linkedCell.address}</p>}
        {reading.remark && <p class="remark">{reading.remark}</p>}
        {reading.problem && <p class="problem">{reading.problem}</p>}
        {reading.choices && (
          <div class="row">
            {reading.choices.map((text) => (
              <Action
                key={text}
                onClick={() => {
                  onChange({ text });
                  document.getElementById(key)?.focus();
                }}
              >
                {text}
              </Action>
            ))}
          </div>
        )}
        {task.status?.text && <TaskStatus task={task} />}
      </div>
    </div>
  );
}

function LinkButton({
  label,
  isLinked,
  onClick,
}: {
  label: string;
  isLinked: boolean;
  onClick(): void;
}): JSX.Element {
  const name = isLinked
    ? `Unlink ${label.toLowerCase()}`
    : `Link ${label.toLowerCase()} to the selected cell`;
  return (
    <button
      type="button"
      class={isLinked ? 'icon on' : 'icon'}
      aria-label={name}
      title={name}
      onClick={onClick}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d="M8.5 6.5H6a3.5 3.5 0 0 0 0 7h2.5m3-7H14a3.5 3.5 0 0 1 0 7h-2.5M6.5 10h7" />
      </svg>
    </button>
  );
}
