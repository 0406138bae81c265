import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Purpose } from '../../tables/settings';
import type { PanelProps } from '../Lazy';
import type { LineChoices } from '../planner/protocol';
import { firstChoices } from './choices';
import { Columns } from './Columns';
import { CreateSheets } from './CreateSheets';
import { entriesFor } from './open-row';
import { Outcome } from './Outcome';
import { PlanPreview } from './PlanPreview';
import { Purposes } from './Purposes';
import { ScheduleOptions } from './ScheduleOptions';
import { AddTables, ReadAgain } from './Source';
import { TableList } from './TableList';
import { TableSettings } from './TableSettings';
import { useAnswers } from './use-answers';
import { useReview } from './use-review';
import type { OpenTables, Tables } from './use-tables';
import { WheelOptions } from './WheelOptions';

/** Lays out the tab once tables are open, and holds what the user has chosen. */
export function Planning(props: PanelProps & { tables: Tables; current: OpenTables }): JSX.Element {
  const { tables, current, entries, update, inExcel } = props;
  const { planner, sample } = current;
  const answering = useAnswers(current, props);
  const { answers, roles } = answering;
  const [chosenPurpose, setPurpose] = useState<Purpose>();
  const [choices, setChoices] = useState(() => ({ ...firstChoices(), ...sample?.choices }));
  const [sought, setSought] = useState('');

  const purpose = chosenPurpose ?? current.purpose;
  const request = { answers, roles, model: entries.model, purpose, choices };
  const reviewed = useReview(planner, request, sought, current.version);
  const { review } = reviewed;
  const readings = current.tables.map(
    (table) =>
      review?.tables.find(({ name }) => name === table.name) ?? {
        ...table,
        isIdle: review?.version === current.version,
      },
  );
  const used = [
    ...readings.filter(({ role }) => role).map(({ name }) => name),
    ...roles.map(([name]) => name),
  ];
  const choose = (change: Partial<LineChoices>): void => setChoices({ ...choices, ...change });

  return (
    <>
      <TableList current={current} readings={readings} answering={answering}>
        <AddTables tables={tables} inExcel={inExcel} />
      </TableList>
      <TableSettings answering={answering} isSample={!!sample} entries={entries} update={update} />
      <section class="stack divided" aria-label="Plan">
        <Purposes purpose={purpose} onChange={setPurpose} />
        {purpose === 'wheel' && <WheelOptions choices={choices} onChange={choose} />}
        {purpose === 'schedule' && (
          <ScheduleOptions choices={choices} onChange={choose} lines={review?.lines} />
        )}
        <Outcome
          {...reviewed}
          answering={answering}
          readAgain={sample ? undefined : <ReadAgain tables={tables} inExcel={inExcel} />}
        />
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
