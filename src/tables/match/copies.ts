/** A second copy of a table, or a corrected one under a new name, would double what it says. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import { textsOf, type Table } from '../read/table';
import { IGNORE } from '../settings';
import type { Assigned } from './assigned';

/** What stands beside a name when a file is saved again. */
const AGAIN =
  /\(\d+\)|\b(copy( of)?|kopie|copia|copie|corrected|fixed|new|old|final|updated|revised|backup|rev ?\d*|v ?\d+)\b/g;
/** Those whose rows add up. */
const ADDING = ['orders', 'forecast', 'stock', 'firm'];

const baseOf = ({ name }: Table): string =>
  nameKey(name.replace(/^.*[/\\]|\.\w{3,4}$/g, '').replace(/[_-]/g, ' '))
    .replace(AGAIN, '')
    .replace(/\s/g, '');

function rowsOf({ grid, headings }: Table, indexes: number[]): string[] {
  const rows = grid.rows
    .slice(headings.at + 1)
    .map((cells) => textsOf(indexes.map((index) => cells[index] ?? null)));
  return rows.filter((texts) => texts.some(Boolean)).map((texts) => texts.join('\n'));
}

/** How much of the shorter list the other has too. */
function overlap(one: string[], other: string[]): number {
  const [ours, theirs] = [new Set(one), new Set(other)];
  return [...ours].filter((row) => theirs.has(row)).length / Math.max(1, Math.min(ours.size, theirs.size));
}

function likenessOf(
  { table: first, role }: Assigned,
  { table: second }: Assigned,
): 'same' | 'version' | undefined {
  const placeIn = (table: Table, text: string): number =>
    table.headings.texts.map(nameKey).indexOf(nameKey(text));
  const shared = first.headings.texts.filter((text) => text && placeIn(second, text) >= 0);
  const widths = [first, second].map(({ headings }) => headings.texts.filter(Boolean).length);
  if (!role || shared.length < Math.min(...widths)) return undefined;
  const under = (texts: string[]): [string[], string[]] => [
    rowsOf(
      first,
      texts.map((text) => placeIn(first, text)),
    ),
    rowsOf(
      second,
      texts.map((text) => placeIn(second, text)),
    ),
  ];
  const [ours, theirs] = under(shared);
  const { columns } = first.headingsFor(role.columns);
  // An order keeps its number when its date moves.
  const keys = (columns.reference ? ['reference', 'item'] : ['item', 'due', 'period', 'startsAt']).flatMap(
    (key) => columns[key]?.heading ?? [],
  );
  const hasKeys = overlap(...under(keys)) >= 0.5;
  const isRenamed = baseOf(first) === baseOf(second) && first.source.file === second.source.file;
  // Two stores may well hold the same few figures, so equal rows alone make no copy.
  const isTelling = isRenamed || columns.reference !== undefined || ours.length > 2;
  if (
    widths[0] === widths[1] &&
    ours.length === theirs.length &&
    ours.every((row, at) => row === theirs[at]) &&
    isTelling
  )
    return 'same';
  const isVersion = (columns.reference ?? isRenamed) ? hasKeys : isTelling && overlap(ours, theirs) >= 0.5;
  return isVersion ? 'version' : undefined;
}

/** Leaves out an exact copy, and asks about one that differs. To give the second a role is to say that they add up. */
export function checkCopies(all: Assigned[], findings: Findings): void {
  const adding = all.filter(({ role }) => role && ADDING.includes(role.name));
  adding.forEach((second, at) => {
    for (const first of adding.slice(0, at)) {
      if (!second.role || first.role !== second.role) continue;
      const [one, other] = [first.table, second.table];
      const likeness = likenessOf(first, second);
      const both = { kind: 'table', table: other.name, role: second.role.name } as const;
      const eitherOut = [one, other].map(
        ({ name }) => ({ kind: 'table', table: name, role: IGNORE }) as const,
      );
      if (likeness && second.isTold) {
        findings.warn(
          `${one.title} and ${other.title} look like two versions of one table. They are added up, since ${other.title} was given its role.`,
          ...eitherOut,
        );
      } else if (likeness === 'same') {
        findings.warn(`${other.title} is a copy of ${one.title}, and is left out.`, both);
        Object.assign(second, {
          kind: undefined,
          role: undefined,
          isChosen: true,
          isSure: true,
          why: `It is a copy of ${one.title}.`,
        });
      } else if (likeness) {
        findings.ask(
          `${one.title} and ${other.title} look like two versions of one table, and would be added up. Leave one out, or say that both count.`,
          ...eitherOut,
          both,
        );
        Object.assign(second, { isSure: false, why: `It may be a version of ${one.title}.` });
      }
    }
  });
}
