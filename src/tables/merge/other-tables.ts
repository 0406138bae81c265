/** What the tables beside the item table hold, once its items are known. */
import type { Findings } from '../../plant/findings';
import { hasKey, type Table } from '../read/table';
import type { PlantSettings } from '../reading';
import type { ReadingContext } from '../records/records';
import { items } from '../roles/items';
import { BESIDE_STOCK, stock } from '../roles/stock';
import type { Found } from '../settle';
import type { Assigned } from './assign';
import { MATERIALS, namesOf } from './choose-items';
import { addsTo, foundIn } from './more-figures';

/** A stock table with none of the items is of materials, if its name says so or another has the items' stock. */
export function setMaterialsAside(
  all: Assigned[],
  found: Found,
  context: ReadingContext,
  findings: Findings,
): void {
  const stocks = all.filter(({ role }) => role === stock);
  const strangers = stocks.filter(({ table }) => {
    const names = namesOf(table);
    return names.length > 0 && !names.some((name) => context.isItem(name));
  });
  const hasOther = strangers.length < stocks.length;
  const hasOwn = [...found.sources.keys()].some(({ key }) => key === 'onHand');
  for (const each of strangers) {
    const isNamed = each.table.isNamed(MATERIALS) || (hasOwn && each.table.isNamed('material'));
    if (each.isChosen || !(hasOther || isNamed)) continue;
    findings.say(
      `${each.table.title} has none of the items, so it is taken as stock of materials, which are not planned.`,
    );
    Object.assign(each, { role: undefined, isChosen: true });
  }
}

/** The tables with more of the items' figures. Those that had no role get that of items. */
export function tablesThatAdd(
  all: Assigned[],
  own: Found,
  main: Table,
  settings: PlantSettings,
): Map<Assigned, Found> {
  const adding = new Map<Assigned, Found>();
  for (const each of all) {
    const { table, role, isChosen, isOutput } = each;
    const isStock = role === stock && hasKey(table.headingsFor(stock.columns), BESIDE_STOCK);
    const isOpen = !role && !isOutput && (!isChosen || each.isForItems === true);
    if (table === main || table.source.refusal || !(isStock || isOpen)) continue;
    const found = foundIn(table, settings);
    if (!found || !(isStock || isChosen || addsTo(own, found))) continue;
    each.role ??= items;
    adding.set(each, found);
  }
  return adding;
}
