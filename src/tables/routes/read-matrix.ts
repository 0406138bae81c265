/** The routes that a matrix of items and lines gives. */
import { textOf } from '../grid';
import { RowReader } from '../read/rows';
import type { ReadingContext, Records } from '../records/records';
import { FIGURES, KEY } from '../roles/meanings';
import { decimalMarkOf, readColumn } from '../values/read';
import { isFigure } from '../values/source';
import type { Matrix } from './matrix';
import { markIn } from './names';

const RATES = ['Production rate (per hour)', 'Time per unit (seconds)', 'Time per unit (minutes)'];

export function readMatrix(
  outer: RowReader,
  matrix: Matrix,
  { settings, isItem }: ReadingContext,
): Records['routes'] {
  const { table, findings } = outer;
  const { at, side, hasItemsDown, across, hasMarks } = matrix;
  const { grid } = table;
  const texts = Array.from(grid.rows[at] ?? [], textOf);
  const all = across.map(
    ({ index }) => ({ index, heading: texts[index] ?? '', form: 'amount', rank: 0, scale: 1 }) as const,
  );
  const reader = new RowReader(table, {}, { at, texts, all, columns: {} }, settings);
  const { layout, rows } = reader;
  const columns = all.map((column) => ({ ...column, key: 'onHand' as const }));
  const mark = settings.decimalMark ?? decimalMarkOf({ grid, rows, layout: { ...layout, columns } });
  // A model's row for one of its variants is of the item that both name, if there is one.
  const variant = hasItemsDown && across.every(({ index }) => index > side + 1) ? side + 1 : -1;
  const names = rows.map(({ cells }) => {
    const [own, other] = [textOf(cells[side]), textOf(cells[variant])];
    return (own && other && [`${own} ${other}`, `${other} ${own}`].find(isItem)) || own;
  });
  if (names.some((name, at) => name !== textOf(rows[at]?.cells[side]))) reader.use(variant, KEY);
  const routes = across.flatMap(({ index, name, rate }) => {
    if (!hasMarks && !rate)
      return (
        reader.ask(
          `${table.title} has a figure for each item and line, and does not say what it is. Write it in the corner, as "Units per hour" or "Seconds per piece", or have the table ignored.`,
          ...RATES.map(
            (readAs) =>
              ({
                kind: 'column',
                table: table.name,
                heading: texts[side] || all[0]!.heading,
                readAs,
              }) as const,
          ),
        ) ?? []
      );
    reader.use(index, FIGURES);
    const source =
      rate && !hasMarks ? readColumn({ grid, layout, rows, mark }, { ...rate, index }, findings) : undefined;
    return rows.flatMap((row, place) => {
      const [own, text] = [names[place] ?? '', textOf(row.cells[index])];
      const [says, value] = [markIn(text), source?.values[place]];
      if (says === false || (isFigure(value) && value.number === 0)) return [];
      if (!own) return reader.ask(`${layout.nameOf(row)} has no name. Fill it in, or delete the row.`) ?? [];
      if (!isFigure(value) && (source ?? !says))
        return (
          reader.ask(
            `"${text}" in ${layout.locate(row, index)} is no ${source ? 'rate' : 'Yes or No'}. Correct it, or empty it if the line cannot make the item.`,
          ) ?? []
        );
      const [item, line] = hasItemsDown ? [own, name] : [name, own];
      return [{ ...reader.originOf(row), item, line, figures: source && { sources: [source], at: place } }];
    });
  });
  findings.add(reader.findings);
  const unused = texts.filter(
    (text, index) =>
      text && index > side && !all.some((each) => each.index === index) && !table.foundAs.has(index),
  );
  if (unused.length > 0) findings.say(`Columns of ${table.title} not used: "${unused.join('", "')}".`);
  findings.say(
    `In ${table.title}, a line makes the items for which it has ${hasMarks ? 'a cross, a Yes or a 1' : 'a figure'}.`,
  );
  return routes;
}
