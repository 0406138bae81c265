import type { ComponentChildren, JSX } from 'preact';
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

/** What a job is doing or how it ended. The regions are always there, so that screen readers notice them fill. */
export function TaskStatus({ task: { status, cancel } }: { task: Task }): JSX.Element {
  return (
    <>
      <div role="status">
        {status && status.tone !== 'failed' && <p class={`notice ${status.tone}`}>{status.text}</p>}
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

interface ChoiceProps<Value extends string> {
  id: string;
  label: string;
  value: Value;
  options: readonly (readonly [value: Value, label: string])[];
  onChange(value: Value): void;
}

export function Choice<Value extends string>({
  id,
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
