/** How what the user says of a table changes its correction. */
import {
  ROLES,
  meaningText,
  type ColumnReading,
  type Correction,
  type TableReading,
} from '../../tables/reading';
import { FIGURES, KEY, meaningsOf } from '../../tables/roles/meanings';
import { headingKey, IGNORE, isIgnore } from '../../tables/settings';

export type TableCorrection = Pick<Correction, 'role' | 'headings' | 'columns'>;

/** Several columns of one table may have these. */
const FOR_MANY = [IGNORE, FIGURES, KEY];

export const saysAnything = ({ role, headings, columns = [] }: TableCorrection): boolean =>
  role !== undefined || headings !== undefined || columns.length > 0;

/** The reverse of `meaningText`. */
export function partsOfMeaning(text: string): Pick<ColumnReading, 'meaning' | 'unit'> {
  const [, meaning = text, unit] = /^(.*?) \((.*)\)$/.exec(text) ?? [];
  return { meaning: isIgnore(meaning) ? '' : meaning, unit };
}

export function toldOf({ columns = [] }: TableCorrection, heading: string): string | undefined {
  return columns.find(([theirs]) => headingKey(theirs) === headingKey(heading))?.[1];
}

/** Meanings that the role does not have go with the old one. Without a role, it is left to the reader again. */
export function withRole(said: TableCorrection, role?: string): TableCorrection {
  const known = ROLES.find((each) => each === role);
  const meanings = known && ['', ...meaningsOf(known).map(({ meaning }) => meaning)];
  const fits = ([, text]: readonly [string, string]): boolean =>
    meanings?.includes(partsOfMeaning(text).meaning) ?? true;
  return { ...said, role, columns: said.columns?.filter(fits) };
}

/** The meaning passes from any column that was given it before. Without one, it is left to the reader again. */
export function withColumn(said: TableCorrection, heading: string, meaning?: string): TableCorrection {
  const others = (said.columns ?? []).filter(
    ([theirs, ours]) =>
      headingKey(theirs) !== headingKey(heading) && (ours !== meaning || FOR_MANY.includes(ours)),
  );
  return { ...said, columns: meaning === undefined ? others : [...others, [heading, meaning]] };
}

/** Makes the user's own what we were not sure of: these columns, and the role if the table is given. */
export function confirming(
  said: TableCorrection,
  columns: ColumnReading[],
  table?: TableReading,
): TableCorrection {
  const confirmed = columns.map((column) => [column.heading, meaningText(column) || IGNORE] as const);
  const others = (said.columns ?? []).filter(([heading]) => !toldOf({ columns: confirmed }, heading));
  return { ...said, ...(table && { role: table.role ?? IGNORE }), columns: [...others, ...confirmed] };
}
