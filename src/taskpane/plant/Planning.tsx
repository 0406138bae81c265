import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Answer } from '../../plant/findings';
import type { RoleName } from '../../tables/reading';
import { IGNORE, type Purpose } from '../../tables/settings';
import type { PanelProps } from '../Lazy';
import type { LineChoices, Request } from '../planner/protocol';
import type { Setting } from '../use-setting';
import { tableOf } from './answer-table';
import { withValue } from './answers';
import { firstChoices } from './choices';
import { withColumn, withRole } from './corrections';
import { CreateSheets } from './CreateSheets';
import { DemandTotals } from './DemandTotals';
import { goTo } from './go-to';
import { LoadChart } from './LoadChart';
import { entriesFor } from './open-row';
import { Outcome } from './Outcome';
import { PlanAgain } from './PlanAgain';
import { PlanPreview } from './PlanPreview';
import { choicesAfter, PREVIOUS } from './previous';
import { Purposes } from './Purposes';
import type { SavedPlant } from './saved-plant';
import { ScheduleOptions } from './ScheduleOptions';
import { ListActions, ReadAgain } from './Source';
import { cardId } from './TableCard';
import { TableList } from './TableList';
import { TableSettings } from './TableSettings';
import { useAnswers } from './use-answers';
import { useCorrections } from './use-corrections';
import { useMemory } from './use-memory';
import { usePrevious } from './use-previous';
import { useReview } from './use-review';
import type { OpenTables, TableKeeper } from './use-tables';
import { valueId } from './Values';
import { WheelOptions } from './WheelOptions';
import { today } from '../../calendar/dates';

const CALL_FOR_A_SCHEDULE: RoleName[] = ['forecast', 'sales', 'orders', 'downtime', 'firm'];

interface Props extends PanelProps {
  tables: TableKeeper;
  current: OpenTables;
  /** Where the tables are a workbook's. */
  saved?: Setting<SavedPlant>;
}

/** Lays out the tab once tables are open, and holds what the user has chosen. */
export function Planning(props: Props): JSX.Element {
  const { tables, current, saved, entries, update, inExcel } = props;
  const { planner, sample } = current;
  const memory = useMemory(sample !== undefined, saved);
  const answering = useAnswers(current, entries, memory);
  const correcting = useCorrections(current.tables, memory);
  const { answers } = answering;
  const previous = usePrevious(current, correcting.saidOf);
  const [opensOnPlanAgain] = useState(previous.name !== undefined);
  const [chosenPurpose, setPurpose] = useState(opensOnPlanAgain ? undefined : saved?.value.purpose);
  const [given, setGiven] = useState({ ...saved?.value.choices, ...sample?.choices });
  const [choices, setChoices] = useState(proposal);
  function proposal(): LineChoices {
    const usual = firstChoices();
    return previous.title ? choicesAfter(previous.title, given, usual, today()) : { ...usual, ...given };
  }
  // Tables that are read a week later call for another start.
  useLayoutEffect(() => setChoices(proposal()), [current.chosen]);
  const [sought, setSought] = useState('');

  const [opened, setOpened] = useState<string>();
  const [focus, setFocus] = useState<{ id: string }>();
  useLayoutEffect(() => focus && goTo(focus.id), [focus]);

  const roles = current.tables.map(
    ({ name, role, isSetAside }) => correcting.saidOf(name).role ?? (isSetAside ? undefined : role),
  );
  const isDated = current.schedules.length > 0 || CALL_FOR_A_SCHEDULE.some((role) => roles.includes(role));
  const purpose = chosenPurpose ?? (isDated ? 'schedule' : 'plan');
  const hasPrevious = purpose === 'schedule' && previous.name !== undefined;
  const isAgain = hasPrevious && !previous.isAfresh;
  const requestFor = (open: OpenTables): Request => ({
    answers,
    corrections: correcting.correctionsFor(open.tables),
    previous: isAgain ? previous.name : undefined,
    model: entries.model,
    purpose,
    choices,
  });
  const request = requestFor(current);
  const reviewed = useReview(planner, request, sought, current.version);
  const { review } = reviewed;
  const used = (review?.tables ?? current.tables)
    .filter(({ name, role, isSetAside }) => (role && !isSetAside) || name === request.previous)
    .map(({ name }) => name);

  function choose(change: Partial<LineChoices>): void {
    setChoices({ ...choices, ...change });
    // What the lines are set up for holds on one date, so when planning again the two are kept together.
    const kept = isAgain ? { start: choices.start, setUpFor: choices.setUpFor, ...change } : change;
    setGiven({ ...given, ...kept });
    saved?.update((plant) => ({ choices: { ...plant.choices, ...kept } }));
  }
  function choosePurpose(chosen: Purpose): void {
    setPurpose(chosen);
    saved?.update(() => ({ purpose: chosen }));
  }
  function setRole(table: string, role?: string): void {
    if (role === PREVIOUS) return previous.pick(table);
    if (table === previous.name && role) previous.setAfresh(true);
    if (table !== previous.name || role !== IGNORE) correcting.correct(table, (said) => withRole(said, role));
  }
  function onAnswer(answer: Answer): void {
    if (answer.kind === 'table') return setRole(answer.table, answer.role);
    if (answer.kind === 'column') {
      const table = tableOf(answer, review?.tables ?? []);
      if (table) correcting.correct(table.name, (said) => withColumn(said, answer.heading, answer.readAs));
      return;
    }
    if (answer.kind === 'value') answering.change({ values: withValue(answers.values, answer) });
    // The keyboard goes on in the field that takes the answer.
    setFocus({ id: answer.kind === 'value' ? valueId(answer.heading) : answer.setting });
  }
  function showTable(name: string): void {
    setOpened(name);
    setFocus({ id: cardId(name) });
  }
  function remember(): void {
    answering.remember();
    correcting.remember();
  }

  const loadChart = review?.load && <LoadChart load={review.load} />;
  const tablesPart = (
    <>
      <TableList
        {...{ ...reviewed, tables, current, correcting, opened, setOpened, setRole }}
        previous={request.previous}
      >
        <ListActions tables={tables} inExcel={inExcel} />
      </TableList>
      <TableSettings {...{ answering, onAnswer, entries, update }} isSample={!!sample} />
    </>
  );
  return (
    <>
      {review && <DemandTotals totals={review.totals} isNeeded={purpose === 'schedule'} />}
      {!opensOnPlanAgain && tablesPart}
      <section class="stack divided" aria-label="Plan">
        <Purposes purpose={purpose} onChange={choosePurpose} />
        {hasPrevious && <PlanAgain {...previous} />}
        {purpose === 'wheel' && <WheelOptions choices={choices} onChange={choose} />}
        {purpose === 'schedule' && (
          <ScheduleOptions choices={choices} onChange={choose} lines={review?.lines} canFreeze={isAgain} />
        )}
        <Outcome
          {...reviewed}
          {...{ onAnswer, showTable }}
          lacksStart={purpose === 'schedule' && !choices.start}
          readAgain={sample ? undefined : <ReadAgain {...{ tables, used, inExcel }} />}
        />
        {!opensOnPlanAgain && loadChart}
        {review?.preview && (
          <PlanPreview
            review={review}
            sought={sought}
            onSeek={setSought}
            onOpen={({ name, plan }) => {
              if (plan) update(() => entriesFor({ ...plan, name }, review));
              props.showLotSize();
            }}
          />
        )}
        <CreateSheets
          key={current.begun}
          {...{ tables, current, used, requestFor, review, remember, onAnswer, inExcel }}
          picked={previous.picks}
        />
        {opensOnPlanAgain && loadChart}
      </section>
      {opensOnPlanAgain && tablesPart}
    </>
  );
}
