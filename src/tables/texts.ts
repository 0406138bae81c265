/** The columns of names: the item, its line, its family and its unit. */
import type { TextKey } from './columns';
import { named, type Findings } from '../plant/findings';
import { textOf, type Cell } from './grid';
import { readCellUnit, readHeading } from './headings/headings';
import type { HeadedColumn } from './layout/columns';
import { isEmptyIn } from './layout/rows';
import type { Measure } from '../plant/measures';
import type { Cells } from './values/read';

/** "SKU" beats "Description". Without either, the first column of words names the items. */
export function chooseTextColumns(
  { layout, rows }: Cells,
  withFamily: boolean,
  findings: Findings,
): Partial<Record<TextKey, HeadedColumn>> {
  const { columns } = layout;
  const isFilled = ({ index }: HeadedColumn): boolean =>
    rows.some(({ cells }) => textOf(cells[index]) !== '');
  const tellsApart = ({ index, trait }: HeadedColumn): boolean =>
    rows.length > 1 &&
    trait !== 'weak' &&
    new Set(rows.map(({ cells }) => textOf(cells[index]))).size > 0.9 * rows.length;
  const best = (key: TextKey): HeadedColumn | undefined => {
    const alternatives = columns
      .filter((column) => column.key === key)
      .sort((one, other) => one.rank - other.rank);
    return (
      (key === 'item' ? alternatives.find(tellsApart) : undefined) ??
      alternatives.find(isFilled) ??
      alternatives[0]
    );
  };
  const isWords = ({ key, readAs, index }: HeadedColumn): boolean =>
    !key &&
    !readAs &&
    2 * rows.filter(({ cells }) => /\p{L}/u.test(textOf(cells[index]))).length > rows.length;
  const unheaded: HeadedColumn = {
    index: 0,
    heading: 'The first column',
    form: 'amount',
    rank: 0,
    scale: 1,
  };
  const guess = best('item')
    ? undefined
    : (columns.find(({ perhaps }) => perhaps === 'item') ??
      [...(columns[0]?.index ? [unheaded] : []), ...columns].find(isWords));
  if (guess)
    findings.say(
      `No heading says Item, so the names are taken from ${guess === unheaded ? 'the first column' : named(guess)}.`,
    );
  else if (!best('item')) findings.say('No column names the items, so they are called by their rows.');
  return {
    item: best('item') ?? (guess && { ...guess, key: 'item' }),
    line: best('line'),
    family: withFamily ? best('family') : undefined,
    unitName: best('unitName'),
  };
}

export function textsOf(
  { grid, rows }: Cells,
  key: TextKey,
  column: HeadedColumn | undefined,
  settings: readonly (readonly [string, Cell])[],
): string[] {
  const fallback = textOf(settings.find(([heading]) => readHeading(heading).key === key)?.[1]);
  return rows.map(({ cells, isOverlong }) => {
    const cell = column && (key === 'item' || !isOverlong) ? cells[column.index] : null;
    return isEmptyIn(grid, cell) ? fallback : textOf(cell);
  });
}

export function measuresIn(texts: string[]): (Measure | undefined)[] {
  const known = new Map([...new Set(texts)].map((text) => [text, readCellUnit('demandRate', text)?.measure]));
  return texts.map((text) => known.get(text));
}
