/** Which rows of a forecast are demand: key figures are told apart, and an item's subtotals are left out. */
import { nameKey } from '../../model/names';
import { someOf } from '../../plant/findings';
import { textOf } from '../grid';
import type { Row } from '../layout/layout';
import type { RowReader } from '../read/rows';
import { cellSays } from '../words/dictionary';
import type { ForecastKey } from './series';
import { isFinal, isType, kindOf, type Kind } from './words';

export interface LabelledRow {
  row: Row;
  /** Empty if the row names none. */
  item: string;
  kind: Exclude<Kind, 'other'>;
}

type Reader = RowReader<ForecastKey>;
const MOST_KEY_FIGURES = 40;
const quoted = (labels: string[]): string => someOf(labels.map((label) => `"${label}"`));

/** The column of key figures, by its cells or else by its heading, and what each of them is used as. */
function keyFigures(
  reader: Reader,
  indexes: number[],
): { index: number; kinds: Map<string, Kind> } | undefined {
  const { title } = reader.table;
  const declared = reader.headings.columns.figure;
  const columns = indexes.map((index) => ({ index, labels: reader.entriesAt(index) }));
  const found =
    columns.find(
      ({ labels }) =>
        labels.length <= MOST_KEY_FIGURES && labels.some((label) => kindOf(label) === 'forecast'),
    ) ?? columns.find(({ index, labels }) => index === declared?.index && labels.length > 1);
  if (!found) return undefined;
  const { index, labels } = found;
  const heading = reader.headings.all.find((column) => column.index === index)?.heading;
  const of = (kind?: Kind): string[] => labels.filter((label) => kindOf(label) === kind);
  const alternatives = of('forecast').length > 0 ? of('forecast') : of(undefined);
  const chosen = alternatives.some(isFinal) ? alternatives.filter(isFinal) : alternatives;
  const orders = of('orders').some(isFinal) ? of('orders').filter(isFinal) : of('orders');
  const used = [...chosen, ...orders];
  if (new Set(chosen.map(nameKey)).size > 1 || used.length === 0)
    reader.findings.ask(
      `${title} has rows for ${quoted(used.length > 0 ? chosen : labels)}, and does not show which is the forecast. Keep the rows of one, or have their column ignored to add up all rows.`,
      ...(heading ? [{ kind: 'column', table: reader.table.name, heading, readAs: 'ignore' } as const] : []),
    );
  else if (labels.length > 1) {
    const left = labels.filter((label) => !used.includes(label));
    const parts = [
      chosen.length > 0 && `${quoted(chosen)} as the forecast`,
      orders.length > 0 && `${quoted(orders)} as orders, which use up the forecast`,
    ];
    reader.findings.say(
      `The rows of ${title} are read with ${parts.filter(Boolean).join(' and ')}.${left.length > 0 ? ` Not used: ${quoted(left)}.` : ''}`,
    );
  }
  reader.use(index, 'Key figure');
  return {
    index,
    kinds: new Map(used.map((label) => [label, orders.includes(label) ? 'orders' : 'forecast'])),
  };
}

/** `taken` are the columns of periods and figures. */
export function labelledRows(reader: Reader, taken: number[]): LabelledRow[] {
  const { all, texts, columns } = reader.headings;
  const ignored = all.filter(
    ({ readAs, index }) => readAs && !isType(readAs) && index !== columns.figure?.index,
  );
  const skipped = new Set([...taken, columns.item?.index, ...ignored.map(({ index }) => index)]);
  const indexes = texts.map((_, index) => index).filter((index) => !skipped.has(index));
  const figures = keyFigures(reader, indexes);
  const totals = indexes
    .filter((index) => index !== figures?.index)
    .map((index) => ({
      index,
      labels: new Set(
        reader.entriesAt(index).filter((label) => /^\D{3,20}$/.test(label) && cellSays('total', label)),
      ),
    }))
    .filter(({ labels }) => labels.size > 0);
  const isTotal = ({ row }: LabelledRow): boolean =>
    totals.some(({ index, labels }) => labels.has(textOf(row.cells[index])));

  let above = '';
  const rows = reader.rows.flatMap((row): LabelledRow[] => {
    // A block of key figures often names its item only once.
    const item = (above = reader.text(row, 'item') || (figures ? above : ''));
    const label = figures ? textOf(row.cells[figures.index]) : '';
    const kind = label ? figures?.kinds.get(label) : 'forecast';
    return kind && kind !== 'other' ? [{ row, item, kind }] : [];
  });
  if (totals.length === 0) return rows;
  const split = new Set(rows.filter((each) => !isTotal(each)).map(({ item, kind }) => kind + item));
  const kept = rows.filter((each) => !isTotal(each) || (each.item && !split.has(each.kind + each.item)));
  if (kept.length < rows.length)
    reader.findings.say(`The rows of ${reader.table.title} that are totals of others are left out.`);
  return kept;
}
