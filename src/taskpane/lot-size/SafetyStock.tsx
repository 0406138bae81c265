import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { EpqError } from '../../model/errors';
import type { Period } from '../../model/inputs';
import { SERVICE_INPUTS } from '../../model/safety';
import { Select } from '../Controls';
import type { Entries, SafetyEntries } from '../saved';
import type { Update } from '../use-entries';
import { counted, money } from '../words';
import { Bars } from './CostSplit';
import { SAFETY_KEYS, type Safety, type SafetyForm } from './safety-form';

const MEASURES = [
  ['cycle', '% of cycles'],
  ['fill', '% of demand (fill rate)'],
] as const;

interface Props {
  entries: Entries;
  update: Update;
  problems: SafetyForm['problems'];
  safety?: Safety | EpqError;
}

/** Folded away until it is wanted. */
export function SafetyStock({ entries, update, problems, safety }: Props): JSX.Element {
  const { period } = entries;
  const [startsOpen] = useState(entries.safety.leadTime !== '');
  const change = (part: Partial<SafetyEntries>): void =>
    update((now) => ({ safety: { ...now.safety, ...part } }));
  const units = {
    demandSd: `how much a ${period}’s demand varies`,
    leadTime: `${period}s until a run is in stock`,
    leadTimeSd: `how much that varies, in ${period}s`,
    serviceLevel: (
      <Select
        label="Measure of service"
        value={entries.safety.isFillRate ? 'fill' : 'cycle'}
        options={MEASURES}
        onChange={(measure) => change({ isFillRate: measure === 'fill' })}
      />
    ),
  };
  return (
    <details class="listing" open={startsOpen || undefined}>
      <summary>Safety stock and reorder point</summary>
      {SAFETY_KEYS.map((key) => (
        <div class="field" key={key}>
          <div>
            <label for={key}>{SERVICE_INPUTS[key].label}</label>
            <div class="unit" id={`${key}-unit`}>
              {units[key]}
            </div>
          </div>
          <input
            id={key}
            type="text"
            inputMode="decimal"
            autocomplete="off"
            value={entries.safety[key]}
            aria-invalid={key in problems}
            aria-describedby={`${key}-unit ${key}-message`}
            onInput={({ currentTarget }) => change({ [key]: currentTarget.value })}
          />
          <div class="message" id={`${key}-message`} aria-live="polite">
            {problems[key] && <p class="problem">{problems[key]}</p>}
          </div>
        </div>
      ))}
      <div class="stack" aria-live="polite">
        {safety instanceof EpqError ? (
          <p class="problem">{safety.message}</p>
        ) : (
          safety && <Outcome safety={safety} period={period} />
        )}
      </div>
    </details>
  );
}

function Outcome({ safety, period }: { safety: Safety; period: Period }): JSX.Element {
  const percent = (share: number): string =>
    (100 * share).toLocaleString(undefined, { maximumFractionDigits: 3 });
  return (
    <>
      <p class="notice done">
        Keep <b>{counted(safety.stock, 'unit')}</b> spare, for {money(safety.cost)} per {period}. Start the
        next run when stock on hand and on order falls to <b>{counted(safety.reorderPoint, 'unit')}</b>.
      </p>
      {safety.steps.length > 0 && (
        <Bars
          title={`What more service adds per ${period}`}
          parts={safety.steps.map(
            ({ from, to, cost }) => [`${percent(from)} → ${percent(to)}%`, cost] as const,
          )}
        />
      )}
    </>
  );
}
