import { COLUMNS, holdsNumbers } from '../columns';
import { someOf, type Findings } from '../../plant/findings';
import { textOf, type Cell, type Grid } from '../grid';
import { parseNumber, plainNumber, type DecimalMark } from '../numbers';
import { cellSays } from '../words/dictionary';
import type { Layout, Row } from './layout';

export interface ItemRow extends Row {
  /** A text row with more cells than the others, so that its values may be under the wrong headings. */
  isOverlong?: boolean;
}

export function isEmptyIn({ source }: Grid, cell: Cell | undefined): boolean {
  // Desktop Excel gives a function 0 for an empty cell.
  return typeof cell === 'number' ? cell === 0 && source === 'argument' : textOf(cell) === '';
}

/** The rows that have something in them, other than headings repeated on each page of a report. */
export function filledRows(grid: Grid, { body, columns, headingCells, isAcross }: Layout): ItemRow[] {
  const known = columns.filter(({ key }) => key);
  const indexes = (known.length > 0 ? known : columns).flatMap(
    ({ index, history }) => history?.indexes ?? [index],
  );
  const width = Math.max(headingCells.length, commonestWidth(body));
  const hasHeadings = indexes.some((index) => textOf(headingCells[index]) !== '');
  return body
    .filter(({ cells }) => !indexes.every((index) => isEmptyIn(grid, cells[index])))
    .filter(
      ({ cells }) =>
        !hasHeadings || !indexes.every((index) => textOf(cells[index]) === textOf(headingCells[index])),
    )
    .map((row) =>
      grid.source === 'text' && !isAcross && row.cells.length > width ? { ...row, isOverlong: true } : row,
    );
}

/** Some exports end every row but the headings with a separator. */
function commonestWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows)
    if (cells.at(-1) === '') counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].find(([, count]) => 2 * count > rows.length)?.[0] ?? 0;
}

/** Rounded rows need not add up to their total exactly. */
const ROUNDING = 1e-3;

/** Leaves out totals and subtotals. "Fresh Total" is a product, and shows it by not being the sum of its neighbours. */
export function withoutTotals(
  grid: Grid,
  layout: Layout,
  rows: ItemRow[],
  mark: DecimalMark | undefined,
  findings: Findings,
): ItemRow[] {
  const { columns } = layout;
  const figures = columns.filter(({ key }) => holdsNumbers(key));
  const needed = figures.filter(({ key, history }) => key && COLUMNS[key].required && !history);
  const demand = figures.find(({ key }) => key === 'demandRate');
  const nameAt =
    columns.filter(({ key }) => key === 'item').sort((one, other) => one.rank - other.rank)[0]?.index ?? 0;
  const isEmpty = (cell: Cell | undefined): boolean => isEmptyIn(grid, cell);
  const numberIn = (cell: Cell | undefined): number => {
    const plain = typeof cell === 'string' ? plainNumber(cell, mark) : undefined;
    if (plain !== undefined) return plain;
    const parsed =
      typeof cell === 'number'
        ? { value: cell }
        : parseNumber(textOf(cell), mark ?? (grid.delimiter === ';' ? ',' : '.'));
    return 'value' in parsed ? parsed.value : 0;
  };
  const amounts = rows.map(({ cells }) =>
    (demand?.history?.indexes ?? [demand?.index ?? -1]).reduce(
      (sum, index) => sum + numberIn(cells[index]),
      0,
    ),
  );
  const labels = rows.map(({ cells }) =>
    textOf(isEmpty(cells[nameAt]) ? cells.find((cell) => !isEmpty(cell)) : cells[nameAt]),
  );
  const soundsTotal = labels.map(
    (label) =>
      /^\*+($| )/.test(label) ||
      label.split(/[\s:_*-]+/).some((word) => word.length > 2 && !/\d/.test(word) && cellSays('total', word)),
  );

  const totals = new Set<number>();
  /** How many rows next to it the row sums, counting none that are totals themselves. */
  const summed = (at: number, step: number, tolerance: number): number => {
    const total = amounts[at] ?? 0;
    let [sum, count] = [0, 0];
    for (let other = at + step; total > 0 && sum < total * (1 - tolerance) && rows[other]; other += step) {
      if (!totals.has(other) && !(step > 0 && soundsTotal[other]))
        [sum, count] = [sum + (amounts[other] ?? 0), count + 1];
    }
    return total > 0 && Math.abs(sum - total) <= tolerance * total ? count : 0;
  };

  const wordsOf = (at: number): string[] =>
    labels[at]
      ?.toLowerCase()
      .split(/[\s:_*-]+/)
      .filter(Boolean) ?? [];
  const startsWithIt = (at: number): boolean => cellSays('total', wordsOf(at)[0] ?? '');
  /** Equalling one row proves little, unless the label names that row's group or is worded like a proven total. */
  function isTotalOfOne(at: number): boolean {
    const group = wordsOf(at)
      .filter((word) => !cellSays('total', word))
      .join(' ');
    const above = rows[at - 1]?.cells ?? [];
    return (
      /sub|sous|zwischen/i.test(labels[at] ?? '') ||
      above.some((cell) => textOf(cell).toLowerCase() === group) ||
      needed.some(({ index }) => isEmpty(rows[at]?.cells[index]) && !isEmpty(above[index])) ||
      provenShapes.has(startsWithIt(at))
    );
  }

  const provenShapes = new Set<boolean>();
  // Twice, so that a later total can vouch for an earlier one.
  for (let pass = 0; pass < 2; pass++) {
    rows.forEach(({ cells }, at) => {
      if (totals.has(at) || !(soundsTotal[at] || isEmpty(cells[nameAt]))) return;
      const count = summed(at, -1, soundsTotal[at] ? ROUNDING : 1e-9);
      if (!soundsTotal[at]) return void (count > (at === rows.length - 1 ? 0 : 1) && totals.add(at));
      const isBare = cellSays(
        'total',
        (labels[at] ?? '').replace(/^\W*(grand|sub|sous)|\s(general|geral|général)$/i, ''),
      );
      const isSum = count > 1 || summed(at, 1, ROUNDING) > 1;
      if (isSum && !isBare) provenShapes.add(startsWithIt(at));
      if (isBare || isSum || (demand && !amounts[at]) || (count === 1 && isTotalOfOne(at))) totals.add(at);
    });
  }

  const products = labels.filter((_, at) => soundsTotal[at] && !totals.has(at)).map((label) => `"${label}"`);
  const passed = rows.flatMap((row, at) =>
    totals.has(at) ? `${layout.nameOf(row).toLowerCase()}${soundsTotal[at] ? ` ("${labels[at]}")` : ''}` : [],
  );
  if (passed.length > 0) findings.say(`Passed over as totals: ${someOf(passed, 50)}.`);
  if (products.length > 0)
    findings.say(`Planned as items, since they are not the sum of the rows above: ${someOf(products)}.`);
  return rows.filter((_, at) => !totals.has(at));
}
