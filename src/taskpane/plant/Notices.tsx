import type { ComponentChildren, JSX } from 'preact';
import type { Answer, Notice } from '../../plant/findings';
import { CALENDAR_SETTINGS } from '../../plant/periods';
import type { TableReading } from '../../tables/reading';
import { isIgnore } from '../../tables/settings';
import { Action, Select } from '../Controls';
import { tableOf } from './answer-table';

interface Props {
  notices: Notice[];
  class?: string;
  /** To pick from, where the user must say which column is meant. */
  tables?: TableReading[];
  /** Further ways to settle one. */
  more?(notice: Notice): ComponentChildren;
  onAnswer(answer: Answer): void;
}

function labelFor(answer: Answer, { answers }: Notice): string {
  if (answer.kind === 'value')
    return answer.value === undefined ? `Enter ${answer.heading}` : `${answer.heading}: ${answer.value}`;
  if (answer.kind === 'calendar') return `Enter ${CALENDAR_SETTINGS[answer.setting].label.toLowerCase()}`;
  if (answer.kind === 'table')
    return isIgnore(answer.role) ? `Leave "${answer.table}" out` : `Read "${answer.table}" as ${answer.role}`;
  const isOnlyColumn = answers.every((other) => other.kind === 'column' && other.heading === answer.heading);
  const which = isOnlyColumn ? 'it' : `"${answer.heading}"`;
  return isIgnore(answer.readAs) ? `Leave ${which} out` : `Read ${which} as ${answer.readAs}`;
}

/** Questions or remarks, each with a control for every way to settle it. */
export function Notices({ notices, class: kind = '', tables = [], more, onAnswer }: Props): JSX.Element {
  function controlFor(answer: Answer, notice: Notice): JSX.Element | false {
    if (answer.kind !== 'column' || answer.heading) {
      const label = labelFor(answer, notice);
      return (
        <Action key={label} onClick={() => onAnswer(answer)}>
          {label}
        </Action>
      );
    }
    const label = `Read a column as ${answer.readAs}`;
    const headings = tableOf(answer, tables)?.columns.map(({ heading }) => heading) ?? [];
    return (
      headings.length > 0 && (
        <label key={label} class="above">
          {label}
          <Select
            label={label}
            value=""
            options={[['', 'Choose a column…'], ...headings.map((heading) => [heading, heading] as const)]}
            onChange={(heading) => heading && onAnswer({ ...answer, heading })}
          />
        </label>
      )
    );
  }
  return (
    <>
      {notices.map((notice) => (
        <div key={notice.text} class={kind}>
          <p>{notice.text}</p>
          <div class="answers">
            {notice.answers.map((answer) => controlFor(answer, notice))}
            {more?.(notice)}
          </div>
        </div>
      ))}
    </>
  );
}
