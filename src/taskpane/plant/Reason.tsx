import type { JSX } from 'preact';
import type { Verdict } from '../../tables/reading';

interface Props {
  /** What it is about, for screen readers. */
  about: string;
  verdict: Pick<Verdict, 'isSure' | 'why'>;
  isCorrected: boolean;
  onConfirm(): void;
  onUndo(): void;
}

/** Why something was read as it was. One button confirms a guess, and then undoes that, so the keyboard keeps its place. */
export function Reason({
  about,
  verdict: { isSure, why },
  isCorrected,
  onConfirm,
  onUndo,
}: Props): JSX.Element {
  const isUnsure = !isSure && !isCorrected;
  const label = isCorrected ? 'Undo' : 'Confirm';
  return (
    <div class={isUnsure ? 'row spread notice caution' : 'row spread'}>
      <p class={isUnsure ? undefined : 'remark'}>{why}</p>
      {(isUnsure || isCorrected) && (
        <button
          type="button"
          aria-label={`${label} ${about}`}
          onClick={({ detail }) => detail > 1 || (isCorrected ? onUndo() : onConfirm())}
        >
          {label}
        </button>
      )}
    </div>
  );
}
