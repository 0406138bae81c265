import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Model } from '../model/inputs';
import type { Task } from './use-task';

interface ActionProps {
  onClick(): void;
  /** Dims the button but keeps it focusable, so that the keyboard's place is not lost. */
  isBusy?: boolean;
  primary?: boolean;
  children: ComponentChildren;
}

export function Action({ onClick, isBusy, primary, children }: ActionProps): JSX.Element {
  // A quick job can be over before the second click of a double click arrives.
  const click = ({ detail }: MouseEvent): void => (detail > 1 || isBusy ? undefined : onClick());
  return (
    <button type="button" class={primary ? 'primary' : undefined} aria-disabled={isBusy} onClick={click}>
      {children}
    </button>
  );
}

interface TaskStatusProps {
  task: Task;
  /** The job was done, but green would make light of a warning beside it. */
  isPlain?: boolean;
}

/** What a job is doing or how it ended. The regions are always there, so that screen readers notice them fill. */
export function TaskStatus({ task: { status, cancel }, isPlain }: TaskStatusProps): JSX.Element {
  return (
    <>
      <div role="status">
        {status && status.tone !== 'failed' && (
          <p class={isPlain ? 'notice' : `notice ${status.tone}`}>{status.text}</p>
        )}
      </div>
      <div role="alert">{status?.tone === 'failed' && <p class="notice failed">{status.text}</p>}</div>
      {status?.progress !== undefined && (
        <div class="row">
          <progress value={status.progress} aria-label="Progress" />
          <Action onClick={cancel}>Cancel</Action>
        </div>
      )}
    </>
  );
}

export type Option<Value> = readonly [value: Value, label: string];

/** Each completes the label "Decay". */
export const MODEL_OPTIONS: Option<Model>[] = [
  ['paper', 'only costs money (paper)'],
  ['exact', 'also drains stock (exact)'],
];

interface SelectProps<Value extends string> {
  id?: string;
  class?: string;
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

/** A list to pick from, labelled for screen readers only. */
export function Select<Value extends string>({
  label,
  options,
  onChange,
  ...rest
}: SelectProps<Value>): JSX.Element {
  // A wide table has thousands of options in all, which need not be compared again at each keystroke.
  const listed = useMemo(
    () =>
      options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      )),
    [options],
  );
  return (
    <select {...rest} aria-label={label} onChange={(event) => onChange(event.currentTarget.value as Value)}>
      {listed}
    </select>
  );
}

/** A list to pick from, with its label beside it. */
export function Choice<Value extends string>({
  isWordy,
  ...props
}: SelectProps<Value> & { id: string; isWordy?: boolean }): JSX.Element {
  return (
    <div class={isWordy ? 'field wordy' : 'field'}>
      <label for={props.id}>{props.label}</label>
      <Select {...props} />
    </div>
  );
}

export interface TextFieldProps {
  id: string;
  label: string;
  unit?: string;
  /** Left out, it takes a number. */
  type?: 'text' | 'date' | 'time';
  value: string;
  /** What to say under it. Without this, no room is kept for a message. */
  message?: { problem?: string; remark?: string };
  onInput(value: string): void;
}

/** A number, a date or a time to type, with its label beside it. */
export function TextField({ id, label, unit, type, value, message, onInput }: TextFieldProps): JSX.Element {
  const described = [unit && `${id}-unit`, message && `${id}-message`].filter(Boolean).join(' ');
  return (
    <div class="field">
      <div>
        <label for={id}>{label}</label>
        {unit && (
          <div class="unit" id={`${id}-unit`}>
            {unit}
          </div>
        )}
      </div>
      <input
        id={id}
        type={(type ?? 'text') as 'text'}
        inputMode={type ? undefined : 'decimal'}
        autocomplete="off"
        value={value}
        aria-invalid={message && message.problem !== undefined}
        aria-describedby={described || undefined}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      {message && (
        <div class="message" id={`${id}-message`} aria-live="polite">
          {message.remark && <p class="remark">{message.remark}</p>}
          {message.problem && <p class="problem">{message.problem}</p>}
        </div>
      )}
    </div>
  );
}

interface TickProps {
  label: string;
  meaning: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}

export function Tick({ label, meaning, isOn, onChange }: TickProps): JSX.Element {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={isOn}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>
        {label} <span class="unit">{meaning}</span>
      </span>
    </label>
  );
}
