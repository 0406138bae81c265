/** An item table with a block of rows for each item (Forecast, Orders, Projected stock) is two tables in one. */
import { nameKey } from '../../model/names';
import { isPastDue, kindOf } from '../demand/words';
import { textOf, type Cell } from '../grid';
import { findPeriods } from '../read/periods';
import { Table } from '../read/table';
import { forecast } from '../roles/forecast';

const MOST_KEY_FIGURES = 40;

/** Both keep each cell in its place, so that messages name the right one. Nothing if it is no such table. */
export function splitKeyFigures(table: Table): { items: Table; demand: Table } | undefined {
  const { at, texts, all, columns } = table.headingsFor(forecast.columns);
  const [item, run] = [columns.item?.index, findPeriods(texts, all)];
  if (item === undefined || !run) return undefined;
  const { rows } = table.grid;
  const body = rows.slice(at + 1);
  const label = texts.findIndex((_, index) => {
    if (index === item || run.indexes.includes(index)) return false;
    if (all.some((column) => column.index === index && column.readAs && column !== columns.figure))
      return false;
    const labels = [...new Set(body.map((cells) => textOf(cells[index])))].filter(Boolean);
    return (
      labels.length > 1 &&
      labels.length <= MOST_KEY_FIGURES &&
      labels.some((each) => kindOf(each) === 'forecast')
    );
  });
  if (label < 0) return undefined;
  const ofDemand = new Set([
    label,
    ...run.indexes,
    ...texts.flatMap((text, index) => (isPastDue(text) ? index : [])),
  ]);
  const only = (cells: Cell[], keeps: (index: number) => boolean): Cell[] =>
    Array.from(cells, (cell, index) => (keeps(index) ? cell : null));
  const ofItem = (cells: Cell[]): Cell[] => only(cells, (index) => !ofDemand.has(index));

  const firsts = new Map<string, Cell[]>();
  let [name, hasBlocks, disagrees] = ['', false, false];
  const listed = body.map((cells) => {
    const own = ofItem(cells);
    name = nameKey(textOf(cells[item])) || name;
    const first = firsts.get(name);
    if (!first) {
      firsts.set(name, own);
      return own;
    }
    hasBlocks ||= textOf(cells[label]) !== '';
    own.forEach((cell, index) => {
      if (!textOf(first[index])) first[index] = cell;
      else if (index !== item && textOf(cell) && textOf(cell) !== textOf(first[index])) disagrees = true;
    });
    return [];
  });
  if (!hasBlocks || disagrees) return undefined;
  const above = rows.slice(0, at);
  const withRows = (some: Cell[][]): Table =>
    new Table(
      {
        ...table.source,
        grid: {
          ...table.grid,
          rows: [...above, ...some],
          merges: table.grid.merges?.filter(({ top }) => top <= at),
        },
      },
      table.renames,
      { at, isDown: false },
    );
  return {
    items: withRows([ofItem(rows[at] ?? []), ...listed]),
    demand: withRows(
      rows.slice(at).map((cells) => only(cells, (index) => index === item || ofDemand.has(index))),
    ),
  };
}
