/**
 * Most of a saved reading only confirms what would be read anyway. Such a column keeps its own heading, which may say
 * more than a meaning can: that a week is named by its last day, say, or that a demand is for half a year.
 */
import { attempt, EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { meaningText, type Correction, type NamedGrid, type PlantSettings, type Reading } from '../reading';
import { headingKey, IGNORE, isIgnore } from '../settings';

type Pair = NonNullable<Correction['columns']>[number];
export type IsConfirmed = (table: string, heading: string) => boolean;
type Reader = (grids: NamedGrid[], settings: PlantSettings, isConfirmed: IsConfirmed) => Reading;

/** A first try on no more than these finds what differs, so that a long table is read once. */
const ROWS_TRIED = 2000;

function agrees([heading, meaning]: Pair, name: string, { tables, remarks }: Reading): boolean {
  const isThis = (text: string): boolean => headingKey(text) === headingKey(heading);
  const column = tables.find((table) => table.name === name)?.columns.find((each) => isThis(each.heading));
  const isAskedFor = remarks.some(({ answers }) =>
    answers.some((answer) => answer.kind === 'column' && isThis(answer.heading) && answer.readAs === meaning),
  );
  return (
    column !== undefined &&
    !isAskedFor &&
    nameKey(meaningText(column) || IGNORE) === nameKey(meaning || IGNORE)
  );
}

export function readConfirming(grids: NamedGrid[], settings: PlantSettings, read: Reader): Reading {
  const { corrections = [] } = settings;
  const open = new Map(
    corrections
      .filter(
        ({ isSaved, columns = [] }) =>
          isSaved && columns.some(([, meaning]) => meaning && !isIgnore(meaning)),
      )
      .flatMap(({ table, columns = [] }) => columns.map((pair) => [pair, table] as const)),
  );
  const isConfirmed: IsConfirmed = (name, heading) =>
    [...open].some(([[theirs], table]) => table === name && headingKey(theirs) === headingKey(heading));
  const top = grids.map((each) => ({
    ...each,
    grid: { ...each.grid, rows: each.grid.rows.slice(0, ROWS_TRIED) },
  }));
  let isWhole = grids.every(({ grid }) => grid.rows.length <= ROWS_TRIED);

  while (open.size > 0) {
    const told = corrections.map((each) => ({
      ...each,
      columns: each.columns?.filter((pair) => !open.has(pair)),
    }));
    const reading = attempt(() =>
      read(isWhole ? grids : top, { ...settings, corrections: told }, isConfirmed),
    );
    if (reading instanceof EpqError) break;
    const differing = [...open].filter(([pair, table]) => !agrees(pair, table, reading));
    for (const [pair] of differing) open.delete(pair);
    if (isWhole && differing.length === 0) {
      // What was saved may be the answer.
      if (reading.questions.length > 0) break;
      return reading;
    }
    isWhole = true;
  }
  return read(grids, settings, () => false);
}
