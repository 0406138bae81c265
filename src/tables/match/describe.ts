/** Says how a table and each of its columns was understood, and why. */
import { holdsNumbers } from '../columns';
import { textOf } from '../grid';
import type { HeadedColumn } from '../layout/columns';
import { readPeriodLabels } from '../layout/dates';
import { WEIGHT } from '../read/evidence';
import type { ColumnReading } from '../reading';
import { FIGURES } from '../roles/meanings';
import type { Look } from '../roles/role';
import { isIgnore } from '../settings';
import type { Assigned } from './assigned';

import { ofFound, ofPairing, ofUnused, TOLD, type Meant } from './column-reasons';
import { ofItemColumn, type AsItems } from './item-reasons';
import { runIn } from './runs';

const EXAMPLES = 3;
export function columnsOf(
  { table, kind, role, isSure }: Assigned,
  context: Look['context'],
  asItems?: AsItems,
): ColumnReading[] {
  const shown = kind ?? role;
  const run = shown ? runIn(table, shown, context) : [];
  const { chosen = [], all = [] } = shown ? table.match(shown.columns) : {};
  const own = (heading: string): HeadedColumn | undefined =>
    table.headings.all.find((column) => column.heading === heading);

  function meantBy(column: HeadedColumn): Meant {
    const read = asItems?.columns.find(({ heading }) => heading === column.heading);
    const { readAs = read?.readAs } = own(column.heading) ?? {};
    const pairing = chosen.find((each) => each.column.heading === column.heading);
    const isForOthers = pairing && shown?.columns[pairing.key]?.key === undefined;
    const asItem =
      asItems && read && !(isForOthers && pairing.weight >= WEIGHT.name - 1)
        ? ofItemColumn(read, asItems, table)
        : undefined;
    if (asItem) return asItem;
    if (readAs !== undefined && isIgnore(readAs)) return { meaning: '', ...TOLD };
    if (!shown) return { meaning: '', isSure, why: 'The table is not used.' };
    const isCorner = run.length > 0 && column.index < (run[0]?.index ?? 0);
    const isRowNames =
      isCorner && (pairing?.basis === 'misfit' || (pairing?.basis === 'values' && holdsNumbers(column.key)));
    if (pairing && !(asItems && !isForOthers) && !isRowNames) return ofPairing(pairing, shown, table);
    const found = ofFound({ ...column, readAs }, asItems ? [] : shown.figures, table);
    if (found) return found;
    if (isCorner && !chosen.some((each) => each.column.index < column.index))
      return {
        meaning: FIGURES,
        isSure: true,
        why: 'It names the rows of the matrix, and its heading may say what the figures are.',
      };
    return ofUnused(
      read ? { ...read, key: read.named } : column,
      shown,
      table,
      own(column.heading) !== undefined,
    );
  }

  const examplesOf =
    asItems?.examplesOf ??
    ((index: number) => table.sample.slice(0, 30).map((cells) => textOf(cells[index])));
  const reading = (column: HeadedColumn, meant: Meant, heading = column.heading): ColumnReading => ({
    heading,
    ...meant,
    // A column is no surer than its table.
    isSure: meant.isSure && (isSure || meant.isTold === true),
    runnersUp: all
      .flatMap((each) => (each.column.heading === heading && shown?.columns[each.key]?.label) || [])
      .filter((label) => label !== meant.meaning),
    examples: [...new Set(examplesOf(column.index))].filter(Boolean).slice(0, EXAMPLES),
  });
  const listed = asItems
    ? [
        ...asItems.columns,
        ...table.headings.all.filter(
          (column) =>
            chosen.some((each) => each.column === column) &&
            !asItems.columns.some(({ index }) => index === column.index),
        ),
      ].sort((one, other) => one.index - other.index)
    : table.headings.all;
  return listed.flatMap((column) => {
    if (!run.includes(column)) return reading(column, meantBy(column));
    if (column !== run[0]) return [];
    const heading = run.length > 1 ? `${column.heading} to ${run.at(-1)?.heading}` : column.heading;
    const isOfPeriods = column.history ?? readPeriodLabels([column.heading])[0];
    const { quantity } = shown?.columns ?? {};
    const meaning = (isOfPeriods && (quantity?.shownAs ?? quantity?.label)) || FIGURES;
    return reading(
      column,
      { meaning, isSure: true, why: `Its headings are ${isOfPeriods ? 'periods' : 'names'}.` },
      heading,
    );
  });
}
