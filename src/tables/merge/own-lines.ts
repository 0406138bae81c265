/** The lines that the item table itself names. Only a schedule chooses among lines, so only it looks for several. */
import { nameKey } from '../../model/names';
import { Findings } from '../../plant/findings';
import { textOf } from '../grid';
import type { HeadedColumn } from '../layout/columns';
import type { Figures, Records } from '../records/records';
import { choiceColumns, figuresWith, stepColumn } from '../routes/choices';
import { linesListed, looksLikeLine } from '../routes/names';
import type { Found } from '../settle';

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
  const alone = new Set(texts.map(nameKey));
  const isKnown = (name: string): boolean => elsewhere.has(nameKey(name)) || alone.has(nameKey(name));
  const isPlural = /(s|en)\b/i.test(found.texts.line?.heading.replace(/press|process/gi, '') ?? '');
  // "Mixer, hall 2" is one line.
  const listIn = (text: string): string[] => {
    if (!text) return [];
    if (!isSchedule(found) || elsewhere.has(nameKey(text))) return [text];
    const names = linesListed(text, isKnown);
    if (names.length < 2) return names.length > 0 ? [text] : [];
    if (isPlural || names.some(isKnown) || names.every((name) => looksLikeLine(name) || !/\s/.test(name)))
      return names;
    findings.say(`"${text}" is taken as one line. If it lists several, head the column "Lines".`);
    return [text];
  };
  const lists = new Map([...new Set(texts)].map((text) => [text, listIn(text)]));
  const choices = choicesOf(found).map((column) => ({
    ...column,
    sources: figuresWith(column, cells, findings),
  }));
  return texts.map((text, at) => {
    const named = [
      ...(lists.get(text) ?? []).map((line) => ({ line, figures: undefined })),
      ...choices.flatMap(({ index, sources }) =>
        linesListed(textOf(cells.rows[at]?.cells[index])).map((line) => ({ line, figures: { sources, at } })),
      ),
    ];
    return named.length > 0
      ? [...new Map(named.map((each) => [nameKey(each.line), each])).values()]
      : [{ line: text }];
  });
}
