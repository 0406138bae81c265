/** What the other tables hold, and what the item table's columns are, once its items are known. */
import type { Findings } from '../../plant/findings';
import { holdsNumbers } from '../columns';
import { readHeading } from '../headings/headings';
import { addsTo, foundIn } from '../merge/more-figures';
import { namesIn } from '../merge/rows';
import { looseKey } from '../merge/spellings';
import { rankOf } from '../read/columns';
import { hasKey, isItemHeading, type Renames, type Table } from '../read/table';
import type { PlantSettings } from '../reading';
import type { ReadingContext } from '../records/records';
import { ROLE } from '../roles';
import { pairsIn } from '../roles/changeovers';
import { BESIDE_STOCK } from '../roles/stock';
import { IGNORE } from '../settings';
import type { Found } from '../settle';
import { setAside, type Assigned } from './assigned';
import { MATERIALS, namesOf } from './items';
import type { Matched } from './match';
import { itemPairing, keysOf, namesUnder } from './names';
import { isTellingName } from '../read/profile';

/** A meaning for one of the item table's columns that its heading alone would not give. */
export interface Proposal {
  heading: string;
  readAs: string;
  why: string;
}

/** Cells outrank headings: text is no figure, and a column with the names that other tables use is their key. */
export function proposalsFor(table: Table, { all, context }: Matched): Proposal[] {
  const proposals = table.misnamed.map(({ heading, key }) => ({
    heading,
    readAs: IGNORE,
    why: holdsNumbers(key) ? 'It holds words, and no figures.' : 'It holds figures, and no units.',
  }));
  const item = itemPairing(table);
  const isUnread = (item?.column.key !== 'item' || item.column.trait === 'weak') && item?.basis !== 'told';
  if (item && isUnread && (item.isShared ?? (item.basis !== 'last' && !hasKey(table.headings, ['item']))))
    proposals.push({ heading: item.column.heading, readAs: 'Item', why: item.why });

  const sides = all
    .filter(({ role }) => role === ROLE.changeovers)
    .flatMap((each) => pairsIn(each.table, context.isLabel).entries.flatMap(({ from, to }) => [from, to]));
  const wanted = keysOf(sides);
  const columns = table.headings.all.filter(
    ({ history, key }) => !history && !holdsNumbers(key) && key !== 'line',
  );
  const covers =
    wanted.size === 0
      ? []
      : columns.map(
          (column) => [...keysOf(namesUnder(table, column))].filter((key) => wanted.has(key)).length,
        );
  const isKey = (at: number): boolean =>
    ['item', 'family'].includes(columns[at]?.key ?? '') || columns[at] === item?.column;
  const best = covers.indexOf(Math.max(...covers));
  const column = columns[best];
  const isTold = table.headings.all.some(({ readAs, key }) => readAs !== undefined && key === 'family');
  if (
    column &&
    column.readAs === undefined &&
    !isTold &&
    (covers[best] ?? 0) > 1 &&
    covers.every((cover, at) => !isKey(at) || cover === 0)
  )
    proposals.push({ heading: column.heading, readAs: 'Family', why: 'Its values label the changeovers.' });
  return proposals;
}

/** What the reader of an item table is told. Columns that others read, such as Reserved, are not for it. */
export function renamesForItems(
  table: Table,
  headings: (heading: string) => boolean,
  proposals: Proposal[] = [],
): Renames {
  const told = table.renames.flatMap(([theirs, ours]): Renames => {
    if (!headings(theirs)) return [];
    const declared = Object.values(ROLE.items.columns).find(
      (each) => rankOf(each, { heading: ours, rank: 0 }) === 0,
    );
    if (!declared || declared.key || ['Date', 'Unit of measure'].includes(declared.label))
      return isItemHeading(ours) ? [[theirs, ours]] : [];
    const own = { ...readHeading(theirs), heading: theirs };
    const agrees =
      rankOf(declared, own) < Infinity || (declared === ROLE.items.columns.description && own.key === 'item');
    return agrees ? [] : [[theirs, IGNORE]];
  });
  return [
    ...proposals
      .filter(({ heading }) => headings(heading))
      .map(({ heading, readAs }) => [heading, readAs] as const),
    ...told,
  ];
}

const isOpenToDoubt = ({ isTold, isSaved }: Assigned): boolean => !isTold || isSaved === true;

/** Sets aside the stock of materials, and changeovers that name none of the items. */
export function setStrangersAside(
  { all, context: { isLabel } }: Matched,
  found: Found,
  context: ReadingContext,
  findings: Findings,
): void {
  const stocks = all.filter(({ role }) => role === ROLE.stock);
  const strangers = stocks.filter(({ table }) => {
    const columns = table.headings.all.filter((column) =>
      table.profileOf(column).values.some((name) => isTellingName(name) && context.isItem(name)),
    );
    const names = namesOf(table);
    return names.length > 0 && columns.length === 0 && !names.some((name) => context.isItem(name));
  });
  const hasOwn = [...found.sources.keys()].some(({ key }) => key === 'onHand');
  const components = keysOf(
    all.flatMap(({ table, kind }) => {
      const column = kind === ROLE.bom ? table.headingsFor(kind.columns).columns.component : undefined;
      return column ? namesUnder(table, column) : [];
    }),
  );
  for (const each of strangers.filter(isOpenToDoubt)) {
    const { table } = each;
    const isNamed = table.isNamed(MATERIALS) || (hasOwn && table.isNamed('material'));
    if (!(
      strangers.length < stocks.length ||
      isNamed ||
      namesOf(table).some((name) => components.has(looseKey(name)))
    ))
      continue;
    findings.say(
      `${table.title} has none of the items, so it is taken as stock of materials, which are not planned.`,
    );
    setAside(each, 'It has none of the items, and is not used.');
  }

  const items = namesIn(found).map(looseKey);
  // A product's code may begin with its grade.
  const isKnown = (name: string): boolean =>
    isLabel(name) || (name !== '' && items.some((item) => item.startsWith(looseKey(name))));
  for (const each of all.filter((one) => one.role === ROLE.changeovers && isOpenToDoubt(one))) {
    if (pairsIn(each.table, isLabel).entries.some(({ from, to }) => isKnown(from) && isKnown(to))) continue;
    findings.warn(
      `The changeovers in ${each.table.title} name no item or family of the plant, and are not used.`,
    );
    setAside(each, 'It names none of the items, and is not used.');
  }
}

/** The tables with more of the items' figures. Those that had no role get that of items. */
export function tablesThatAdd(all: Assigned[], own: Found, settings: PlantSettings): Map<Assigned, Found> {
  const adding = new Map<Assigned, Found>();
  for (const each of all) {
    const { table, role, kind, isChosen, isOutput } = each;
    const isStock = role === ROLE.stock && hasKey(table.headings, BESIDE_STOCK);
    const isOpen = role === ROLE.items || (!kind && !isOutput && !isChosen);
    if (table.source.refusal || !(isStock || isOpen)) continue;
    const found = foundIn(table, {
      ...settings,
      columns: renamesForItems(table, (heading) => table.hasHeading(heading)),
    });
    if (!found || !(isStock || role || addsTo(own, found))) {
      if (role === ROLE.items) each.role = undefined;
      continue;
    }
    // A row for each item with a date and a figure may as well be an order.
    const isDated = table.headings.all.some((column) => table.holdsOnly(column, 'date'));
    if (!role && isDated && found.sources.size === 0) continue;
    if (!role)
      Object.assign(each, {
        kind: ROLE.items,
        role: ROLE.items,
        isSure: !isDated,
        why: `It has more figures of the same items.${isDated ? ' But it has dates, as orders do.' : ''}`,
      });
    adding.set(each, found);
  }
  return adding;
}
