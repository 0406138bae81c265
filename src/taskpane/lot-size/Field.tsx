import type { ComponentChildren, JSX } from 'preact';
import { linkSelection, unlink, type LinkedCell } from '../../excel/links';
import { quote } from '../../model/errors';
import type { Input } from '../../model/inputs';
import { Action, TaskStatus } from '../Controls';
import { linkId, type FieldEntry } from '../saved';
import { useTask } from '../use-task';
import type { CellReading } from './read-cell';

interface Props {
  input: Input;
  /** Words, or a control that chooses among units. */
  unit: ComponentChildren;
  entry: FieldEntry;
  reading: CellReading;
  cell?: LinkedCell | 'deleted';
  canLink: boolean;
  showsSymbol: boolean;
  /** Whether it is marked as still the example's. */
  isExample: boolean;
  /** The text of another field, which stands in for this one until it is typed. */
  follows?: string;
  onType(text: string): void;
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
  isExample,
  follows,
  onType,
  onChange,
  children,
}: Props): JSX.Element {
  const { key, label, symbol, help } = input;
  const task = useTask();
  const linkedCell = entry.linked && cell !== 'deleted' ? cell : undefined;

  function toggleLink(): void {
    task.run('', async (monitor) => {
      if (!entry.linked) await linkSelection(linkId(key), monitor);
      onChange({ linked: !entry.linked, holdsShare: false });
      if (entry.linked) await unlink(linkId(key));
    });
  }

  return (
    <div class="field">
      <div>
        <label for={key} title={help}>
          {label} {showsSymbol && <i>{symbol}</i>}
        </label>
        {isExample && (
          <span class="example" id={`${key}-example`}>
            example
          </span>
        )}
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
          class={isExample ? 'untouched' : undefined}
          value={
            entry.linked ? (reading.shown ?? '') : follows !== undefined && entry.isExample ? '' : entry.text
          }
          placeholder={follows}
          readOnly={entry.linked}
          aria-invalid={reading.problem !== undefined}
          aria-describedby={`${isExample ? `${key}-example ` : ''}${key}-unit ${key}-link ${key}-message`}
          onInput={(event) => onType(event.currentTarget.value)}
        />
        {canLink && <LinkButton label={label} isLinked={entry.linked} onClick={toggleLink} />}
      </div>
      <div class="message" id={`${key}-link`} aria-live="polite">
        {linkedCell && (
          <p class="remark">
            Linked to {linkedCell.address}
            {reading.otherScale && `. Its ${quote(linkedCell.value)} is read as ${reading.shown}.`}
          </p>
        )}
        {reading.otherScale && (
          <Action onClick={() => onChange({ holdsShare: !entry.holdsShare })}>{reading.otherScale}</Action>
        )}
      </div>
      {children}
      <div class="message" id={`${key}-message`} aria-live="polite">
        {reading.remark && <p class="remark">{reading.remark}</p>}
        {reading.problem && <p class="problem">{reading.problem}</p>}
        {reading.choices && (
          <div class="row">
            {reading.choices.map((text) => (
              <Action
                key={text}
                onClick={() => {
                  onType(text);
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
