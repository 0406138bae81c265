/** The lines that the item table itself names. Only a schedule chooses among lines, so only it looks for several. */
import { nameKey } from '../../model/names';
import { Findings } from '../../plant/findings';
import { textOf } from '../grid';
import type { HeadedColumn } from '../layout/columns';
import type { Figures, Records } from '../records/records';
import { choiceColumns, figuresWith, stepColumn } from '../routes/choices';
import { lineLists, linesListed } from '../routes/names';
import type { Found } from '../settle';
import { groupBy } from './group';

const isSchedule = ({ settings }: Found): boolean => settings.purpose === 'schedule';

export function choicesOf(found: Found): HeadedColumn[] {
  const { layout, rows } = found.cells;
  return isSchedule(found)
    ? choiceColumns(
        layout.columns,
        rows.map(({ cells }) => cells),
      )
    : [];
}

export function stepOf(found: Found): HeadedColumn | undefined {
  return isSchedule(found) && found.texts.line ? stepColumn(found.cells.layout.columns) : undefined;
}

/** For each row, the lines in its cell of `texts` and in columns such as Machine 2. */
export function ownLines(
  found: Found,
  texts: string[],
  { lines, routes }: Pick<Records, 'lines' | 'routes'> = { lines: [], routes: [] },
  findings = new Findings(),
): { line: string; figures?: Figures }[][] {
  const { cells } = found;
  const elsewhere = new Set([...lines, ...routes].map(({ line }) => nameKey(line)));
  const listIn = lineLists(
    found.texts.line,
    isSchedule(found) ? texts.filter((text) => !elsewhere.has(nameKey(text))) : [],
    (name) => elsewhere.has(nameKey(name)),
    findings,
  );
  const members = groupBy(
    lines.flatMap(({ line, groups = [] }) => groups.map((group) => ({ group, line }))),
    ({ group }) => nameKey(group),
  );
  const linesIn = (text: string): string[] =>
    (text && (!isSchedule(found) || elsewhere.has(nameKey(text))) ? [text] : listIn(text)).flatMap(
      (name) => members.get(nameKey(name))?.map(({ line }) => line) ?? name,
    );
  const choices = choicesOf(found).map((column) => ({
    ...column,
    sources: figuresWith(column, cells, findings),
  }));
  return texts.map((text, at) => {
    const named = [
      ...linesIn(text).map((line) => ({ line, figures: undefined })),
      ...choices.flatMap(({ index, sources }) =>
        linesListed(textOf(cells.rows[at]?.cells[index])).map((line) => ({ line, figures: { sources, at } })),
      ),
    ];
    return named.length > 0
      ? [...new Map(named.map((each) => [nameKey(each.line), each])).values()]
      : [{ line: text }];
  });
}
