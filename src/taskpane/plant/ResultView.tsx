import { Fragment, type JSX } from 'preact';
import type { Answer } from '../../plant/findings';
import type { TableReading } from '../../tables/reading';
import { ScheduleCharts } from '../charts/ScheduleCharts';
import type { PreviewRun, SearchResult } from '../planner/protocol';
import { figure } from '../words';
import { Notices } from './Notices';
import { WhatChanged } from './WhatChanged';

interface Props {
  result: SearchResult;
  tables?: TableReading[];
  onAnswer(answer: Answer): void;
}

/** What a search found, led by what is wrong and what changed. */
export function ResultView({
  result: { alarms, changes, findings, runs = [], picture, remarks },
  tables,
  onAnswer,
}: Props): JSX.Element {
  return (
    <>
      <Notices class="notice caution" notices={alarms} {...{ tables, onAnswer }} />
      {changes && <WhatChanged {...changes} />}
      {findings.map((text) => (
        <p key={text} class={alarms.length === 0 ? 'notice done' : undefined}>
          {text}
        </p>
      ))}
      {picture && picture.items.length > 0 && <ScheduleCharts picture={picture} />}
      {runs.length > 0 && <FirstRuns runs={runs} />}
      <Notices class="remark" notices={remarks} {...{ tables, onAnswer }} />
    </>
  );
}

function FirstRuns({ runs }: { runs: PreviewRun[] }): JSX.Element {
  return (
    <table class="preview">
      <thead>
        <tr>
          <th scope="col">First runs</th>
          <th scope="col">Starts</th>
          <th scope="col">Batch</th>
        </tr>
      </thead>
      <tbody>
        {runs.map(({ line, item, starts, batch, reason }, index) => (
          <Fragment key={index}>
            <tr>
              <th scope="row">{item}</th>
              <td>{starts}</td>
              <td>{figure(batch)}</td>
            </tr>
            <tr class="note">
              <td colSpan={3} class="remark">
                {[line, reason].filter(Boolean).join(' · ')}
              </td>
            </tr>
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
