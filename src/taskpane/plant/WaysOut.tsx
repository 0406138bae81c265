import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Notice } from '../../plant/findings';
import { IGNORE } from '../../tables/settings';
import { Action, Select, type Option } from '../Controls';
import type { Review, TableColumns } from '../planner/protocol';
import type { Answering } from './use-answers';

interface Props {
  question: Notice;
  review: Review;
  answering: Answering;
}

const listOf = (prompt: string, names: string[]): Option<string>[] => [
  ['', `${prompt}…`],
  ...names.map((name) => [name, name] as const),
];

/** What can be done about a question of any kind, beside its own answers. */
export function WaysOut({ question: { text, answers }, review, answering }: Props): JSX.Element {
  const { setRole } = answering;
  // Any table but the items' can be done without.
  const others = review.tables.filter(({ role }) => role && role !== 'items').map(({ name }) => name);
  const named = others.filter((name) => text.includes(`"${name}"`));
  const meant = named[0] ?? review.tables.find(({ role }) => role === 'items')?.name;
  const columns = review.nameable?.find(({ table }) => table === meant);
  const isOpen = answers.length === 0;
  return (
    <>
      {text.includes('start date') && (
        <Action onClick={() => document.getElementById('start')?.focus()}>Enter the start</Action>
      )}
      {named.map((name) => (
        <Action key={name} onClick={() => setRole(name, IGNORE)}>
          Do not use "{name}"
        </Action>
      ))}
      {isOpen && named.length === 0 && others.length > 0 && (
        <Select
          label="Do not use a table"
          value=""
          options={listOf('Do not use a table', others)}
          onChange={(name) => name && setRole(name, IGNORE)}
        />
      )}
      {columns && (isOpen || named.length > 0) && <NameColumn columns={columns} answering={answering} />}
    </>
  );
}

function NameColumn({ columns, answering }: { columns: TableColumns; answering: Answering }): JSX.Element {
  const [heading, setHeading] = useState('');
  const prompt = `Say what a column of "${columns.table}" is`;
  return (
    <>
      <Select
        label={prompt}
        value={heading}
        options={listOf(prompt, columns.headings)}
        onChange={setHeading}
      />
      {heading && (
        <Select
          label={`Read "${heading}" as`}
          value=""
          options={[...listOf('Read it as', columns.meanings), [IGNORE, 'Not used']]}
          onChange={(readAs) => {
            if (readAs) answering.onAnswer({ kind: 'column', heading, readAs });
            setHeading('');
          }}
        />
      )}
    </>
  );
}
