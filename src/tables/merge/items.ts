/** The item table's rows as a plant's items: rows for several lines with the same demand and stock are one. */
import { nameKey } from '../../model/names';
import { entryOf } from '../fields';
import type { Findings } from '../../plant/findings';
import { textOf } from '../grid';
import type { ItemTable } from '../items';
import { plural } from '../../plant/measures';
import type { ForecastPeriod } from '../../plant/plant';
import type { MergedItem } from './plant';
import { checkRepeats } from '../values/checks';
import { isFigure } from '../values/source';
import type { JoinedItems } from './item-table';
import { namesIn } from './rows';
import { ratioTo } from './units';

const DESCRIBES = /desc|name|text|bezeichnung|nom|libell/i;
/** Keeps the time in step with the rows, however often a name is repeated. */
const MOST_COMPARED = 50;

/** For each row of the table, the row that it was read from. A history down the rows is gathered into its first. */
function placesOf({ items }: ItemTable, { found }: JoinedItems): number[] {
  const names = namesIn(found);
  if (names.length === items.length) return names.map((_, row) => row);
  const firsts = new Map(names.map((name, row) => [name, row] as const).reverse());
  return items.map(({ name }) => firsts.get(name) ?? -1);
}

export function itemsOf(
  table: ItemTable,
  joined: JoinedItems,
  findings: Findings,
  tableName: string,
): MergedItem[] {
  const { found, forecast } = joined;
  const places = placesOf(table, joined);
  const packs = [...found.sources.keys()].filter(({ key }) => key === 'packUnits');
  const describing = found.cells.layout.columns.find(
    ({ key, index, heading }) =>
      key === 'item' && index !== found.texts.item?.index && DESCRIBES.test(heading),
  );
  const groups = (['demandRate', 'onHand'] as const).map((key) =>
    table.fields.filter((field) => field.key === key),
  );
  const items: MergedItem[] = [];
  const known = new Map<string, { item: MergedItem; figures: string[]; lines: Set<string> }[]>();

  table.items.forEach((row, at) => {
    const place = places[at] ?? -1;
    const values = forecast?.columns.map((column) => column[place]) ?? [];
    const figures = [
      ...groups.map((fields) => fields.map((field) => entryOf(field, at))),
      values.map((value) => (isFigure(value) ? value.number : value?.text)),
    ].map((entries) => (entries.some((entry) => entry !== undefined) ? entries.join() : ''));
    const namesakes = known.get(nameKey(row.name)) ?? [];
    known.set(nameKey(row.name), namesakes);
    // A later row may leave out what the first has said.
    const same = namesakes
      .slice(-MOST_COMPARED)
      .find(
        (each) =>
          !each.lines.has(nameKey(row.line)) &&
          figures.every((text, index) => !text || text === each.figures[index]),
      );
    if (same) {
      same.item.rows.push(at);
      same.lines.add(nameKey(row.line));
      return;
    }
    const item: MergedItem = { name: row.name, rows: [at], forecast: [], orders: [], stock: [] };
    const description = textOf(found.cells.rows[place]?.cells[describing?.index ?? -1]);
    if (description) item.description = description;
    const sizes = packs.flatMap(({ pack, measure, values: each }) => {
      const size = each[place];
      if (!pack || !isFigure(size) || size.number <= 0) return [];
      return [{ name: pack, size: size.number, measure }];
    });
    // Twice, since a pallet may be given in cases before the case is given in units.
    for (const { name, size, measure } of [...sizes, ...sizes]) {
      const units = size * (ratioTo(measure, row.measure, item) ?? NaN);
      if (name !== row.measure && units > 0 && !item.packs?.some((pack) => pack.name === name))
        item.packs = [...(item.packs ?? []), { name, units }];
    }
    if (values.some(Boolean))
      item.forecast = (forecast?.periods ?? []).map((period, index): ForecastPeriod => {
        const value = values[index];
        if (!isFigure(value)) row.problem ??= value?.problem;
        else if (value.number < 0) row.problem ??= 'Its forecast has a negative figure. Correct it.';
        const ratio = isFigure(value) ? ratioTo(value.measure, row.measure, item) : 1;
        if (ratio === undefined)
          row.problem ??= `Its forecast is not in ${plural(row.measure ?? 'unit')}. Convert it.`;
        return { ...period, quantity: isFigure(value) ? Math.max(0, value.number * (ratio ?? 0)) : 0 };
      });
    const late = forecast?.pastDue?.values[place];
    if (!isFigure(late)) row.problem ??= late?.problem;
    else if (late.number !== 0) {
      const quantity = late.number * (ratioTo(late.measure, row.measure, item) ?? NaN);
      const origin = { table: tableName, row: found.cells.grid.top + (found.cells.rows[place]?.at ?? 0) };
      if (quantity > 0) item.orders.push({ ...origin, due: -Infinity, quantity });
      else
        row.problem ??= `Its "${forecast?.pastDue?.heading}" is negative, or not in ${plural(row.measure ?? 'unit')}. Correct it.`;
    }
    namesakes.push({ item, figures, lines: new Set([nameKey(row.line)]) });
    items.push(item);
  });

  const repeated = checkRepeats(
    items.map(({ name }) => name),
    findings,
  );
  for (const row of table.items)
    if (repeated.has(nameKey(row.name))) row.caveats.push('The item is listed more than once.');
  return items;
}
