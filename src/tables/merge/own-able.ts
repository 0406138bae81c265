/** An item table with a row for each item and line may say in a column such as Capable which lines are able. */
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import { someOf, type Findings } from '../../plant/findings';
import { textOf } from '../grid';
import { rankOf } from '../read/columns';
import type { Table } from '../read/table';
import { routes } from '../roles/routes';
import { markIn } from '../routes/names';
import type { Found } from '../settle';
import { linesIn, namesIn } from './rows';

export function withoutUnableRows(found: Found, main: Table, findings: Findings): Found {
  const { cells, sources, settings } = found;
  const { able } = routes.columns;
  const column = cells.layout.columns.find((each) => rankOf(able, each) < Infinity);
  if (!column || settings.purpose !== 'schedule') return found;
  const [names, lines] = [namesIn(found), linesIn(found)];
  const pairs = new Set(names.map((name, row) => nameKey(`${name}\0${lines[row]}`)));
  const marks = cells.rows.map((row) => markIn(textOf(row.cells[column.index])));
  // With one row for each item, a column such as Active is about the item.
  if (pairs.size === new Set(names.map(nameKey)).size || marks.includes(undefined) || !marks.includes(true))
    return found;

  const kept = <Each>(all: Each[]): Each[] => all.filter((_, row) => marks[row]);
  const made = new Set(kept(names).map(nameKey));
  const lineless = [...new Set(names.filter((name) => !made.has(nameKey(name))))];
  main.foundAs.set(column.index, able.label);
  findings.say(`An item is made only on the lines for which "${column.heading}" says yes.`);
  if (lineless.length > 0)
    findings.warn(
      `No line is able to make these items, so they are left out: ${someOf(lineless.map((name) => quote(name)))}.`,
    );
  const columns = cells.layout.columns.filter((each) => each !== column);
  return {
    ...found,
    cells: { ...cells, layout: { ...cells.layout, columns }, rows: kept(cells.rows) },
    sources: new Map([...sources].map(([source, own]) => [{ ...source, values: kept(source.values) }, own])),
  };
}
