import type { JSX } from 'preact';
import type { Changes, RunChange } from '../../planning/schedule-plan';
import { counted } from '../words';

const SHOWN_AT_FIRST = 5;

/** How a schedule differs from the previous one, the earliest run first. */
export function WhatChanged({ headline, runs }: Changes): JSX.Element {
  const later = runs.slice(SHOWN_AT_FIRST);
  return (
    <section class="stack listing" id="what-changed" aria-labelledby="what-changed-title">
      <h2 id="what-changed-title">What changed</h2>
      <p>{headline}</p>
      {runs.length > 0 && <List runs={runs.slice(0, SHOWN_AT_FIRST)} />}
      {later.length > 0 && (
        <details>
          <summary>{counted(later.length, 'later change')}</summary>
          <List runs={later} />
        </details>
      )}
    </section>
  );
}

function List({ runs }: { runs: RunChange[] }): JSX.Element {
  return (
    <ul>
      {runs.map(({ line, item, what, why }, index) => (
        <li key={index}>
          <b>{item}</b>
          {line && ` on ${line}`}
          <div>{what}</div>
          <div class="remark">{why}</div>
        </li>
      ))}
    </ul>
  );
}
