import type { JSX } from 'preact';
import type { Answer } from '../../plant/findings';
import { CALENDAR_KEYS, CALENDAR_SETTINGS } from '../../plant/periods';
import type { DecimalMark } from '../../tables/numbers';
import { isIgnore } from '../../tables/settings';
import { Action, Choice, MODEL_OPTIONS, TextField, type Option } from '../Controls';
import type { PanelProps } from '../Lazy';
import type { Answering } from './use-answers';
import { Values } from './Values';

interface Props extends Pick<PanelProps, 'entries' | 'update'> {
  answering: Answering;
  /** The sample's calendar is not the workbook's. */
  isSample: boolean;
  onAnswer(answer: Answer): void;
}

const MARKS: Option<DecimalMark | ''>[] = [
  ['', 'as the table shows'],
  ['.', 'point: 1,200.5'],
  [',', 'comma: 1.200,5'],
];

/** What holds for a plan, a wheel and a schedule alike. */
export function TableSettings({ answering, onAnswer, isSample, entries, update }: Props): JSX.Element {
  const { answers, change } = answering;
  return (
    <section class="stack divided" aria-label="Settings">
      {answering.isRecalled && (
        <div class="row spread">
          <p class="remark">Your answers for a table with these headings are filled in.</p>
          <Action onClick={answering.forget}>Forget</Action>
        </div>
      )}
      {answers.columns.map((pair) => (
        <div key={pair[0]} class="row spread">
          <p>
            In every table, "{pair[0]}" is {isIgnore(pair[1]) ? 'not used' : `read as ${pair[1]}`}.
          </p>
          <Action onClick={() => change({ columns: answers.columns.filter((each) => each !== pair) })}>
            Undo
          </Action>
        </div>
      ))}
      <div>
        {CALENDAR_KEYS.map((setting) => (
          <TextField
            key={setting}
            id={setting}
            label={CALENDAR_SETTINGS[setting].label}
            value={answers[setting]}
            onInput={(value) => {
              change({ [setting]: value });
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
        <Choice
          id="decimal-mark"
          label="Decimal mark"
          isWordy
          value={answers.decimalMark}
          options={MARKS}
          onChange={(decimalMark) => change({ decimalMark })}
        />
        <Values
          values={answers.values}
          onChange={(values) => change({ values })}
          onAdd={(heading) => onAnswer({ kind: 'value', heading })}
        />
      </div>
    </section>
  );
}
