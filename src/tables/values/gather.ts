/** From a grid and its settings to the sources of figures. */
import { EpqError } from '../../model/errors';
import { holdsNumbers, SCHEDULE_ONLY } from '../columns';
import { Findings, named } from '../../plant/findings';
import { checkItemCount, type Grid } from '../grid';
import { findLayout } from '../layout/layout';
import { filledRows, withoutTotals } from '../layout/rows';
import type { Settings } from '../settings';
import { cellSays } from '../words/dictionary';
import { sumsHistory } from './history';
import { decimalMarkOf, readColumn, readSetting, type Cells } from './read';
import { ignore, type Source } from './source';

export function findCells(
  grid: Grid,
  renames: readonly (readonly [string, string])[],
  { decimalMark, purpose }: Settings,
  findings: Findings,
): Cells {
  const layout = findLayout(grid, renames);
  if (purpose !== 'schedule')
    for (const column of layout.columns)
      if (SCHEDULE_ONLY.includes(column.key) || column.trait === 'floor') column.key = undefined;
  // A safety stock by that name comes before a minimum, which may be a reorder level.
  const safeties = layout.columns.filter(({ key }) => key === 'safetyStock' || key === 'safetyTime');
  if (safeties.some(({ trait }) => trait !== 'floor'))
    for (const column of safeties) if (column.trait === 'floor') column.key = undefined;
  if (layout.isAcross) findings.say('The items run across the columns, with their headings down the side.');
  const filled = filledRows(grid, layout);
  const mark = decimalMark ?? decimalMarkOf({ grid, layout, rows: filled });
  const rows = withoutTotals(grid, layout, filled, mark, findings);
  checkItemCount(rows.length);
  if (rows.length === 0)
    throw new EpqError(
      layout.columns.length > 0
        ? 'The table has headings but no items. Include the rows below them.'
        : 'The table has no headings. Include the row that names its columns.',
    );
  return { grid, layout, rows, mark };
}

/** A column's findings count only once it is chosen, so each has its own. */
export function readSources(
  cells: Cells,
  values: NonNullable<Settings['values']>,
  findings: Findings,
): Map<Source, Findings> {
  const { columns } = cells.layout;
  const sources = new Map<Source, Findings>();
  for (const { key, ...column } of columns) {
    const own = new Findings();
    if (holdsNumbers(key)) sources.set(readColumn(cells, { ...column, key }, own), own);
  }
  const history = [...sources.keys()].find((source) => source.history);
  const total =
    history &&
    columns.find(
      ({ key, heading, readAs, index }) =>
        !key && !readAs && cellSays('total', heading) && index === (history.history?.indexes.at(-1) ?? 0) + 1,
    );
  if (
    total &&
    !sumsHistory(
      readColumn(
        cells,
        { ...history, ...total, key: 'demandRate', history: undefined, scale: history.scale },
        findings,
      ),
      history,
    )
  )
    sources
      .get(history)
      ?.ask(
        `${named(total)} is not the sum of ${named(history)}. Check that no month is missing, and leave out the one that is wrong.`,
        ignore(total),
        { kind: 'column', heading: total.heading, readAs: 'Demand per year' },
      );

  const settings = values.flatMap((pair) => readSetting(pair, cells, findings) ?? []);
  const twice = settings.find((one) =>
    settings.some((other) => other !== one && other.key === one.key && other.pack === one.pack),
  );
  if (twice) throw new EpqError(`There are two settings for what ${named(twice)} gives. Keep one.`);
  for (const setting of settings) sources.set(setting, new Findings());
  return sources;
}
