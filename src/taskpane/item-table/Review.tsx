import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { partOf } from '../../excel/session';
import { localKey } from '../../excel/settings';
import type { Answer } from '../../tables/findings';
import type { DecimalMark } from '../../tables/numbers';
import { CALENDAR_KEYS, CALENDAR_SETTINGS } from '../../tables/periods';
import type { Purpose } from '../../tables/settings';
import { Action, Choice, MODEL_OPTIONS, TaskStatus, TextField, type Option } from '../Controls';
import { deliver, download } from '../deliver';
import type { Created, Extra, LineChoices, Serving } from '../desk/requests';
import type { PanelProps } from '../Lazy';
import { useTask } from '../use-task';
import { Memory, NO_ANSWERS, TABLES_KEY, withAnswer, type Answers } from './answers';
import { Columns } from './Columns';
import { ExtraTable, firstChoices, ScheduleOptions, SetUpFor, WheelOptions } from './LineOptions';
import { Notices } from './Notices';
import { entriesFor } from './open-row';
import { Preview } from './Preview';
import { Purposes } from './Purposes';
import type { Found } from './Source';
import { refresh, type Sources } from './sources';
import { useOutlook } from './use-outlook';
import { valueId, Values } from './Values';

const MARKS: Option<DecimalMark | ''>[] = [
  ['', 'as the table shows'],
  ['.', 'point: 1,200.5'],
  [',', 'comma: 1.200,5'],
];

const TABLES_FOR: Record<Purpose, (keyof Sources)[]> = {
  plan: ['items'],
  wheel: ['items', 'changeovers'],
  schedule: ['items', 'changeovers', 'holidays'],
};

/** Shows how a table was read and what comes of it, before anything is written. */
export function Review({
  found,
  desk,
  entries,
  update,
  inExcel,
  showLotSize,
}: PanelProps & { found: Found; desk: Serving }): JSX.Element {
  const { headings } = found;
  const [memory] = useState(
    () => new Memory(headings, () => localStorage, inExcel ? localKey(TABLES_KEY) : TABLES_KEY),
  );
  const [recalled, setRecalled] = useState(() => (found.answers ? undefined : memory.recall()));
  // The workbook's own calendar comes before a remembered one.
  const [answers, setAnswers] = useState<Answers>(() => {
    const start = found.answers ?? recalled ?? NO_ANSWERS;
    return {
      ...start,
      ...Object.fromEntries(
        CALENDAR_KEYS.map((key) => [key, (!found.answers && entries[key]) || start[key]]),
      ),
    };
  });
  const [focus, setFocus] = useState<{ id: string }>();
  useLayoutEffect(() => document.getElementById(focus?.id ?? '')?.focus(), [focus]);
  const task = useTask();
  const { model } = entries;

  function change(next: Answers): void {
    setAnswers(next);
    if (!found.answers) memory.keep(next);
  }
  function onAnswer(answer: Answer): void {
    change(withAnswer(answers, answer));
    // The button is about to go, and the keyboard's place with it.
    if (answer.kind === 'value') setFocus({ id: valueId(answer.heading) });
  }

  const [purpose, setPurpose] = useState<Purpose>('plan');
  const [choices, setChoices] = useState(firstChoices);
  const [sought, setSought] = useState('');
  const [sources, setSources] = useState<Sources>({ items: found });
  const [rereads, setRereads] = useState(0);
  const [findings, setFindings] = useState<Created['findings']>([]);
  const request = { answers, model, purpose, choices, sought };
  const { outlook, refusal, isStale } = useOutlook(desk, request, [sources.changeovers?.origin, rereads]);
  const { summary } = outlook ?? {};
  const choose = (change: Partial<LineChoices>): void => setChoices({ ...choices, ...change });

  const extraTable = (extra: Extra, label: string, help: string): JSX.Element => (
    <ExtraTable
      {...{ id: extra, label, help, inExcel }}
      origin={sources[extra]?.origin}
      onChange={(chosen) =>
        desk
          .use({ extra, input: chosen?.input })
          .then(() => setSources((now) => ({ ...now, [extra]: chosen })))
      }
    />
  );

  const create = (): void =>
    task.run('Creating the sheet…', async (monitor) => {
      if (!found.answers) memory.keep(answers);
      setFindings([]);
      monitor.onProgress?.(0);
      const fresh = await refresh(desk, sources, TABLES_FOR[purpose], partOf(monitor, 0, 0));
      if (fresh.changed.length > 0) {
        setSources(fresh.sources);
        setRereads((count) => count + 1);
      }
      const share = !inExcel ? 1 : purpose === 'plan' ? 0.1 : 0.8;
      const { sheet, findings } = await desk.create(
        { ...request, asFile: !inExcel },
        partOf(monitor, 0, share),
      );
      const done =
        'file' in sheet ? download(sheet) : await deliver(sheet, inExcel, partOf(monitor, share, 1));
      const reread = fresh.changed.map((place) => ({
        text: `${place} had changed, and was read again.`,
        isBad: false,
      }));
      setFindings([...reread, ...findings]);
      return done;
    });

  return (
    <>
      <section class="stack divided" aria-label="Settings">
        {recalled && (
          <div class="row spread">
            <p class="remark">Your answers for a table with these headings are filled in.</p>
            <Action
              onClick={() => {
                setRecalled(undefined);
                change(NO_ANSWERS);
              }}
            >
              Forget
            </Action>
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
                if (!found.answers) update(() => ({ [setting]: value }));
              }}
            />
          ))}
          <Choice
            id="plan-model"
            label="Model"
            value={model}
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
      <section class="stack divided" aria-label="Plan">
        <Purposes
          purpose={purpose}
          onChange={(purpose) => {
            setPurpose(purpose);
            setFindings([]);
            task.clear();
          }}
        />
        {purpose !== 'plan' && (
          <div>
            {purpose === 'wheel' ? (
              <WheelOptions choices={choices} onChange={choose} />
            ) : (
              <ScheduleOptions choices={choices} onChange={choose} />
            )}
            {purpose === 'schedule' && extraTable('holidays', 'Holidays', 'a list of dates')}
            {extraTable('changeovers', 'Changeovers', 'if the order matters')}
            {purpose === 'schedule' && (
              <SetUpFor choices={choices} onChange={choose} lines={outlook?.lines} />
            )}
          </div>
        )}
        <div class="stack" id="plan-outcome" aria-live="polite" aria-busy={isStale}>
          {!outlook && !refusal && <p class="notice">Reading the table…</p>}
          {refusal && <p class="notice caution">{refusal}</p>}
          {outlook && <Notices class="notice caution" notices={outlook.questions} onAnswer={onAnswer} />}
          {summary && (
            <>
              <p class={summary.isGood ? 'notice done' : 'notice failed'}>{summary.text}</p>
              <Notices notices={summary.notices} onAnswer={onAnswer} />
              {summary.firstBad && <p class="problem">{summary.firstBad}</p>}
            </>
          )}
        </div>
        {outlook?.preview && (
          <Preview
            outlook={outlook}
            sought={sought}
            onSeek={setSought}
            onOpen={({ plan }) => {
              if (plan) update(() => entriesFor(plan.item, outlook.period));
              showLotSize();
            }}
          />
        )}
        <Action primary isBusy={task.isBusy} onClick={create}>
          Create {purpose} sheet
        </Action>
        <TaskStatus task={task} />
        <div class="stack" aria-live="polite">
          {findings.map(({ text, isBad }) => (
            <p key={text} class={isBad ? 'notice caution' : undefined}>
              {text}
            </p>
          ))}
        </div>
      </section>
      <section class="stack divided" aria-labelledby="columns-title">
        <h2 id="columns-title">How the columns were read</h2>
        <p class="remark">
          From {sources.items?.origin}. Correct any of them here: your table stays as it is.
        </p>
        {outlook && <Notices class="remark" notices={outlook.reading} onAnswer={onAnswer} />}
        {outlook && <Columns columns={outlook.columns} onAnswer={onAnswer} />}
        <Choice
          id="decimal-mark"
          label="Decimal mark in text"
          value={answers.decimalMark}
          options={MARKS}
          onChange={(decimalMark) => change({ ...answers, decimalMark })}
        />
      </section>
    </>
  );
}
