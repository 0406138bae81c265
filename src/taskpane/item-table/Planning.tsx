import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Purpose } from '../../tables/settings';
import type { PanelProps } from '../Lazy';
import type { LineChoices } from '../planner/protocol';
import type { Setting } from '../use-setting';
import { firstChoices } from './choices';
import { Columns } from './Columns';
import { CreateSheets } from './CreateSheets';
import { DemandTotals } from './DemandTotals';
import { LoadChart } from './LoadChart';
import { entriesFor } from './open-row';
import { Outcome } from './Outcome';
import { PlanPreview } from './PlanPreview';
import { Purposes } from './Purposes';
import type { SavedPlant } from './saved-plant';
import { ScheduleOptions } from './ScheduleOptions';
import { AddTables, ReadAgain } from './Source';
import { TableList } from './TableList';
import { TableSettings } from './TableSettings';
import { useAnswers } from './use-answers';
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
  const answering = useAnswers(current, props, saved);
  const { answers, roles } = answering;
  const [chosenPurpose, setPurpose] = useState(saved?.value.purpose);
  const [choices, setChoices] = useState(() => ({
    ...firstChoices(),
    ...saved?.value.choices,
    ...sample?.choices,
  }));
  const [sought, setSought] = useState('');

  const purpose = chosenPurpose ?? current.purpose;
  const request = { answers, roles, model: entries.model, purpose, choices };
  const reviewed = useReview(planner, request, sought, current.version);
  const { review } = reviewed;
  const readings = current.tables.map(
    (table) => review?.tables.find(({ name }) => name === table.name) ?? table,
  );
  const used = [
    ...readings.filter(({ role }) => role).map(({ name }) => name),
    ...roles.map(([name]) => name),
  ];
  function choose(change: Partial<LineChoices>): void {
    setChoices({ ...choices, ...change });
    saved?.update((plant) => ({ choices: { ...plant.choices, ...change } }));
  }
  function choosePurpose(chosen: Purpose): void {
    setPurpose(chosen);
    saved?.update(() => ({ purpose: chosen }));
  }

  return (
    <>
      <TableList current={current} readings={readings} answering={answering}>
        <AddTables tables={tables} inExcel={inExcel} />
      </TableList>
      {review && review.totals.length > 0 && <DemandTotals totals={review.totals} />}
      <TableSettings answering={answering} isSample={!!sample} entries={entries} update={update} />
      <section class="stack divided" aria-label="Plan">
        <Purposes purpose={purpose} onChange={choosePurpose} />
        {purpose === 'wheel' && <WheelOptions choices={choices} onChange={choose} />}
        {purpose === 'schedule' && (
          <ScheduleOptions choices={choices} onChange={choose} lines={review?.lines} />
        )}
        <Outcome
          {...reviewed}
          answering={answering}
          readAgain={sample ? undefined : <ReadAgain tables={tables} inExcel={inExcel} />}
        />
        {review?.load && <LoadChart load={review.load} />}
        {review?.preview && (
          <PlanPreview
            review={review}
            sought={sought}
            onSeek={setSought}
            onOpen={({ plan }) => {
              if (plan) update(() => entriesFor(plan.item, review.period));
              props.showLotSize();
            }}
          />
        )}
        <CreateSheets key={tables.isOutdated} {...{ planner, tables, used, request, answering, inExcel }} />
      </section>
      <Columns review={review} answering={answering} />
    </>
  );
}
