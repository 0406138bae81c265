/** Sorts a table's items onto their lines. */
import { checkLineCount } from '../../line/refusals';
import { attempt, EpqError } from '../../model/errors';
import { isInstant } from '../../model/inputs';
import { nameKey } from '../../model/names';
import type { Work } from '../../model/work';
import type { Notice } from '../../plant/findings';
import type { ItemTable } from '../../tables/item-table';
import { inputReader, type RowInputs } from '../inputs';
import { plain } from '../notices';
import type { Line, LineOptions } from '../lines';
import { lineDataFor, productFor } from './line-data';
import { lineRemarks, noteFor, NOTHING_MADE } from './remarks';

const ROWS_AT_ONCE = 2000;

export function* linesOf(table: ItemTable, options: LineOptions): Work<{ lines: Line[]; notices: Notice[] }> {
  const [question] = table.questions;
  if (question) throw new EpqError(question.text);
  const inputsOf = inputReader(table, options.model);
  const groups = new Map<string, Omit<Line, 'lineData'>>();
  const [bought, unsold]: [string[], string[]] = [[], []];
  for (const [row, item] of table.items.entries()) {
    if (row % ROWS_AT_ONCE === 0) yield row / table.items.length;
    const inputs = item.problem ? new EpqError(item.problem) : attempt(() => inputsOf(row));
    if (!(inputs instanceof EpqError) && (isInstant(inputs.item) || inputs.item.demandRate === 0)) {
      (isInstant(inputs.item) ? bought : unsold).push(item.name);
      continue;
    }
    const group = groups.get(nameKey(item.line)) ?? { name: item.line, members: [], leftOut: [] };
    groups.set(nameKey(item.line), group);
    const product = inputs instanceof EpqError ? inputs : attempt(() => productFor(item, inputs));
    if (product instanceof EpqError) group.leftOut.push({ item, note: product.message });
    else group.members.push({ item, inputs: inputs as RowInputs, note: noteFor(item, inputs as RowInputs) });
  }
  if (groups.size === 0) throw new EpqError(NOTHING_MADE);
  checkLineCount(groups.size);

  const lines: Line[] = [];
  for (const group of groups.values()) {
    lines.push({ ...group, lineData: attempt(() => lineDataFor(group, options)) });
    yield 1;
  }
  const members = lines.flatMap((line) => line.members);
  const texts = lineRemarks({
    bought,
    unsold,
    lines: lines.map(({ name, leftOut }) => ({ name, leftOut: leftOut.map(({ item }) => item.name) })),
    members: members.map(({ item, inputs }) => ({ name: item.name, isTimed: inputs.setupTime > 0 })),
    hasChangeovers: options.changeovers !== undefined,
    areSetupsFree: members.every(({ inputs }) => inputs.item.setupCost === 0),
  });
  return { lines, notices: [...texts.map(plain), ...(options.changeovers?.remarks ?? [])] };
}
