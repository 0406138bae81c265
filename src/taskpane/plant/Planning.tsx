import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { IGNORE, type Purpose } from '../../tables/settings';
import type { PanelProps } from '../Lazy';
import type { LineChoices } from '../planner/protocol';
import type { Setting } from '../use-setting';
import { firstChoices, today } from './choices';
import { Columns } from './Columns';
import { CreateSheets } from './CreateSheets';
import { DemandTotals } from './DemandTotals';
import { LoadChart } from './LoadChart';
import { entriesFor } from './open-row';
import { Outcome } from './Outcome';
import { PlanAgain } from './PlanAgain';
import { PlanPreview } from './PlanPreview';
import { choicesAfter, PREVIOUS, withPrevious } from './previous';
import { Purposes } from './Purposes';
import type { SavedPlant } from './saved-plant';
import { ScheduleOptions } from './ScheduleOptions';
import { AddTables, ReadAgain } from './Source';
import { TableList } from './TableList';
import { TableSettings } from './TableSettings';
import { useAnswers } from './use-answers';
import { usePrevious } from './use-previous';
import { useReview } from './use-review';
import type { OpenTables, Tables } from './use-tables';
import { WheelOptions } from './WheelOptions';

interface Props extends PanelProps {
  tables: Tables;
  current: OpenTables;
  /** Where the tables are a workbook's. */
  saved?: Setting<SavedPlant>;
}

/** Lays out the tab once tables are open, and holds what the user has chosen. */
export function Planning(props: Props): JSX.Element {
  const { tables, current, saved, entries, update, inExcel } = props;
  const { planner, sample } = current;
  const said = useAnswers(current, props, saved);
  const answering = { ...said, setRole };
  const { answers } = answering;
  const previous = usePrevious(current, answering.roles);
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

  const purpose = chosenPurpose ?? current.purpose;
  const hasPrevious = purpose === 'schedule' && previous.name !== undefined;
  const isAgain = hasPrevious && !previous.isAfresh;
  const roles = withPrevious(answering.roles, current.schedules, isAgain ? previous.name : undefined);
  const request = { answers, roles, model: entries.model, purpose, choices };
  const reviewed = useReview(planner, request, sought, current.version);
  const { review } = reviewed;
  const readings = current.tables.map(
    (table) => review?.tables.find(({ name }) => name === table.name) ?? table,
  );
  const used = [
    ...readings.filter(({ role }) => role).map(({ name }) => name),
    ...answering.roles.map(([name]) => name),
    ...(isAgain ? [previous.name ?? ''] : []),
  ];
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
  function setRole(table: string, role: string): void {
    if (role === PREVIOUS) return previous.pick(table);
    if (table === previous.name) previous.setAfresh(true);
    if (table !== previous.name || role !== IGNORE) said.setRole(table, role);
  }

  const loadChart = review?.load && <LoadChart load={review.load} />;
  const tablesPart = (
    <>
      <TableList {...{ current, readings, roles, setRole }}>
        <AddTables tables={tables} inExcel={inExcel} />
      </TableList>
      {review && review.totals.length > 0 && <DemandTotals totals={review.totals} />}
      <TableSettings answering={answering} isSample={!!sample} entries={entries} update={update} />
    </>
  );
  return (
    <>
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
          answering={answering}
          readAgain={sample ? undefined : <ReadAgain tables={tables} inExcel={inExcel} />}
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
          key={tables.isOutdated}
          {...{ planner, tables, used, request, answering, inExcel, isAgain }}
          picked={previous.picks}
        />
        {opensOnPlanAgain && loadChart}
      </section>
      {opensOnPlanAgain && tablesPart}
      <Columns review={review} answering={answering} />
    </>
  );
}
