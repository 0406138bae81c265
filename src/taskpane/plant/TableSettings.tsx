import type { JSX } from 'preact';
import { CALENDAR_KEYS, CALENDAR_SETTINGS } from '../../plant/periods';
import { Action, Choice, MODEL_OPTIONS, TextField } from '../Controls';
import type { PanelProps } from '../Lazy';
import type { Answering } from './use-answers';
import { Values } from './Values';

interface Props extends Pick<PanelProps, 'entries' | 'update'> {
  answering: Answering;
  /** The sample's calendar is not the workbook's. */
  isSample: boolean;
}

/** What holds for a plan, a wheel and a schedule alike. */
export function TableSettings({ answering, isSample, entries, update }: Props): JSX.Element {
  const { answers, change, onAnswer } = answering;
  return (
    <section class="stack divided" aria-label="Settings">
      {answering.isRecalled && (
        <div class="row spread">
          <p class="remark">Your answers for a table with these headings are filled in.</p>
          <Action onClick={answering.forget}>Forget</Action>
        </div>
      )}
      <div>
        {CALENDAR_KEYS.map((setting) => (
          <TextField
            key={setting}
            id={setting}
            label={CALENDAR_SETTINGS[setting].label}
            value={answers[setting]}
            onInput={(value) => {
              change({ ...answers, [setting]: value });
              if (!isSample) update(() => ({ [setting]: value }));
            }}
          />
        ))}
        <Choice
          id="plan-model"
          label="Decay"
          isWordy
          value={entries.model}
          options={MODEL_OPTIONS}
          onChange={(model) => update(() => ({ model }))}
        />
        <Values
          values={answers.values}
          onChange={(values) => change({ ...answers, values })}
          onAdd={(heading) => onAnswer({ kind: 'value', heading })}
        />
      </div>
    </section>
  );
}
