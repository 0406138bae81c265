import { nameKey } from '../../model/names';
import { textOf } from '../grid';
import { headingFor } from '../headings/headings';
import type { RoleColumns } from '../read/columns';
import { RowReader } from '../read/rows';
import type { Headings, Table } from '../read/table';
import { choicesIn, isList, routes, type RouteKey } from '../roles/routes';
import { figuresWith, isHeadedAsStep, stepColumn } from '../routes/choices';
import { lineFigures } from '../routes/figures';
import { findMatrix } from '../routes/matrix';
import { readMatrix } from '../routes/read-matrix';
import { lineLists, markIn, namesListed } from '../routes/names';
import type { ReadingContext, RecordReader, Records } from './records';

type Route = Records['routes'][number];

export const readRoutes: RecordReader<RouteKey> = (outer, context) => {
  const { table, findings } = outer;
  const headings = table.headingsFor(routes.columns);
  const matrix = isList(headings, table) ? undefined : findMatrix(table, context, true);
  if (matrix) return { routes: readMatrix(outer, matrix, context) };
  const records = readList(table, routes.columns, headings, context);
  findings.add(records.findings);
  return { routes: records.routes };
};

function readList(
  table: Table,
  declared: RoleColumns<RouteKey>,
  headings: Headings<RouteKey>,
  context: ReadingContext,
): Pick<Records, 'routes'> & Pick<RowReader, 'findings'> {
  const choices = choicesIn(headings, table);
  const columns = { ...headings.columns, line: headings.columns.line ?? choices[0] };
  const step =
    stepColumn(headings.all) ?? (columns.line && isHeadedAsStep(columns.line) ? columns.line : undefined);
  if (!columns.line) delete columns.line;
  const reader = new RowReader(table, declared, { ...headings, columns }, context.settings);
  const { findings, layout, rows } = reader;
  for (const key of ['item', 'line'] as const) if (!reader.has(key)) reader.askForColumn(key, 'routes');
  if (!columns.item || !columns.line) return { routes: [], findings };

  const cells = { grid: table.grid, layout, rows, mark: context.settings.decimalMark };
  const lines = [...new Set([columns.line, ...choices])].map((column) => ({
    index: column.index,
    own: choices.includes(column) ? figuresWith(column, cells, findings) : [],
  }));
  if (step && step.index !== columns.line.index) reader.use(step.index, 'Step');
  for (const { index } of choices) reader.use(index, 'Line');
  for (const source of lines.flatMap(({ own }) => own)) reader.use(source.index, headingFor(source));
  const listIn = lineLists(
    columns.line,
    lines.flatMap(({ index }) => reader.entriesAt(index)),
    (name) => context.isLine(name),
    findings,
  );
  const taken = new Set([step, ...lines, ...lines.flatMap(({ own }) => own)].map((column) => column?.index));
  reader.headings.all = headings.all.filter(({ index }) => !taken.has(index));
  const shared = lineFigures(reader);
  const sources = lines.map(({ own }) => [
    ...shared.filter(({ key }) => !own.some((each) => each.key === key)),
    ...own,
  ]);
  let above = '';
  const since = new Map<number, number | undefined>();
  const found = rows.flatMap((row, at) => {
    // A routing often names its item on the first step only.
    above = reader.text(row, 'item') || (step ? above : '');
    const flag = reader.text(row, 'able');
    const isAble = reader.has('able') ? markIn(flag) : true;
    if (isAble === undefined) reader.refuse(row, 'able', 'Enter Yes or No.');
    if (!isAble) return [];
    const items = namesListed(above || (reader.name(row, 'item') ?? ''), (name) => context.isItem(name));
    if (choices.length === 0) reader.name(row, 'line');
    since.set(reader.originOf(row).row, reader.date(row, 'from'));
    const origin = { ...reader.originOf(row), step: step && textOf(row.cells[step.index]) };
    return lines.flatMap(({ index }, choice) =>
      listIn(textOf(row.cells[index])).flatMap((line) =>
        (items.some((item) => context.isItem(item)) ? items : [above]).map((item) => ({
          ...origin,
          item,
          line,
          figures: { sources: sources[choice] ?? [], at },
        })),
      ),
    );
  });
  if (findings.questions.length === 0) reader.sayUnused();
  if (!columns.from) return { routes: found, findings };
  const current = inForce(found, ({ row }) => since.get(row) ?? -Infinity, context.settings.start);
  if (current.length < found.length)
    findings.say(
      `${table.title} has several dates for an item and line. The figures in force at the start hold throughout.`,
    );
  return { routes: current, findings };
}

/** Of each pair's rows, those with the last date up to the start, or else with the first. */
function inForce(all: Route[], dateOf: (route: Route) => number, start = Infinity): Route[] {
  const keyOf = ({ item, line, step = '' }: Route): string => [item, line, step].map(nameKey).join('\n');
  const dates = new Map<string, number>();
  for (const route of all) {
    const [date, best] = [dateOf(route), dates.get(keyOf(route))];
    if (best === undefined || (best > start ? date < best : date > best && date <= start))
      dates.set(keyOf(route), date);
  }
  return all.filter((route) => dateOf(route) === dates.get(keyOf(route)));
}
