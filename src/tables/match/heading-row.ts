/** Where a table's headings are. */
import { EpqError, quote } from '../../model/errors';
import { columnLetters } from '../column-letters';
import type { Grid } from '../grid';
import { HeadingReader } from '../layout/columns';
import { readPeriodLabels } from '../layout/dates';
import { ROWS_SEARCHED } from '../layout/layout';
import { rankOf } from '../read/columns';
import { headingEvidence } from '../read/evidence';
import { textsOf, type Renames } from '../read/table';
import type { NamedGrid, TableReading } from '../reading';
import { ALL_COLUMNS } from '../roles';
import { headingKey } from '../settings';

type Place = NonNullable<Grid['headings']>;

/** Headings run down the side only of a short table, and only if several are known. */
const DOWN = { mostRows: 80, fewestKnown: 3 };
const CHOICES = { rows: 12, texts: 4 };

/** The row with the most headings that any role knows, or else the first that is as wide as most. */
export function findHeadings({ rows }: Grid, renames: Renames): Place {
  const reader = new HeadingReader([]);
  const told = new Set(renames.map(([theirs]) => headingKey(theirs)));
  const scores = new Map<string, number>();
  const scoreOf = (heading: string): number => {
    if (told.has(headingKey(heading))) return 1;
    if (!/\p{L}/u.test(heading) || heading.length > 60) return 0;
    const column = { ...reader.meaningOf(heading), heading, index: 0 };
    if (column.key ?? ALL_COLUMNS.some((declared) => rankOf(declared, column) < Infinity)) return 1;
    return (column.perhaps ??
      ALL_COLUMNS.some((declared) => declared.takesParts && headingEvidence(declared, column)))
      ? 0.4
      : 0;
  };
  const knownIn = (texts: string[]): number => {
    const periods = readPeriodLabels(texts);
    const plain = [...new Set(texts.filter((_, index) => !periods[index]))];
    for (const text of plain) if (!scores.has(text)) scores.set(text, scoreOf(text));
    return plain.reduce((sum, text) => sum + (scores.get(text) ?? 0), 0);
  };

  const top = rows.slice(0, ROWS_SEARCHED).map(textsOf);
  const widths = top.map((texts) => texts.filter(Boolean).length);
  const wide = Math.min(2, Math.max(0, ...widths));
  let [at, most] = [0, -1];
  top.forEach((texts, row) => {
    const labels = readPeriodLabels(texts).filter(Boolean).length;
    const figures = texts.filter((text) => /^-?[\d.,]+%?$/.test(text)).length;
    // Two dates on a row may be a span, and a row of figures may hold a word that is also a heading.
    const evidence = knownIn(texts) + (labels > 2 ? 1.5 : 0) - (figures > labels ? 0.9 : 0);
    const score = (widths[row] ?? 0) < wide ? -0.95 : Math.max(evidence < 0.8 ? 0 : evidence, 0);
    if (score > most) [at, most] = [row, score];
  });
  const down =
    rows.length <= DOWN.mostRows ? textsOf(rows.map((cells) => cells[0] ?? null)).filter(Boolean) : [];
  // Blocks that are stacked repeat their headings, and one table does not.
  const side = new Set(down).size === down.length ? knownIn(down) : 0;
  return side >= DOWN.fewestKnown && side > most + 1 ? { at: 0, isDown: true } : { at, isDown: false };
}

/** Of a row's number or a column's letter, as the sheet shows them. */
export function placeOf(said: string, { name, grid }: NamedGrid): Place {
  const text = said.trim().toUpperCase();
  const width = grid.rows.slice(0, ROWS_SEARCHED).reduce((widest, { length }) => Math.max(widest, length), 0);
  const isDown = !/^\d+$/.test(text);
  const at = isDown
    ? Array.from({ length: width }, (_, index) => columnLetters(grid.left + index)).indexOf(text)
    : Number(text) - grid.top;
  if (at >= 0 && (isDown || at < grid.rows.length)) return { at, isDown };
  throw new EpqError(
    `The headings of "${name}" cannot be in ${quote(said)}. Give a row from ${grid.top} to ${grid.top + grid.rows.length - 1}, or the letter of a column in which they run down.`,
  );
}

export function spellPlace({ at, isDown }: Place, { top, left }: Grid): string {
  return isDown ? columnLetters(left + at) : String(top + at);
}

/** The first rows that hold anything, the one that is taken, and the first column. */
export function headingChoices(grid: Grid, taken: Place): TableReading['headingChoices'] {
  const filled = grid.rows
    .slice(0, ROWS_SEARCHED)
    .flatMap((cells, at) => (textsOf(cells).some(Boolean) ? at : []));
  const rows = new Set([...filled.slice(0, CHOICES.rows), ...(taken.isDown ? [] : [taken.at])]);
  const places = [
    ...[...rows].map((at) => ({ at, isDown: false })),
    { at: taken.isDown ? taken.at : 0, isDown: true },
  ];
  return places.map((place) => {
    const cells = place.isDown
      ? grid.rows.slice(0, ROWS_SEARCHED).map((row) => row[place.at] ?? null)
      : grid.rows[place.at];
    return {
      headings: spellPlace(place, grid),
      texts: textsOf(cells).filter(Boolean).slice(0, CHOICES.texts),
    };
  });
}
