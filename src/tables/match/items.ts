/** Which of a plant's tables lists its items. It is chosen last, since that depends on what the others are. */
import { holdsNumbers } from '../columns';
import { textOf } from '../grid';
import { findLayout, scoreWith, type Layout } from '../layout/layout';
import { inputsOfPlanSheet } from '../layout/own-sheet';
import { hasKey, type Table } from '../read/table';
import type { PlantSettings, RoleName } from '../reading';
import { items } from '../roles/items';
import type { Assigned } from './assigned';
import { itemColumnOf, keysOf, namesUnder } from './names';
import { OTHER_ROLES } from './weigh';

export const MATERIALS =
  'raw, raw material, rm, component, ingredient, packaging, rohstoff, komponente, materia prima, materias primas, insumo, matière, composant';
export const DEMAND: (RoleName | undefined)[] = ['forecast', 'orders'];
/** A table of these may be the item table too, if it has more of an item's columns than that role takes. */
const MAY_LIST: (RoleName | undefined)[] = [
  'forecast',
  'sales',
  'counts',
  'stock',
  'routes',
  'lines',
  'uses',
  'log',
];

/** The weights of the evidence. Each of an item's columns adds 1 to a table of figures. */
const FOR = {
  figures: 10,
  catalogue: 9,
  fewOfThem: 7,
  planSheet: 5,
  name: 3,
  noOtherRole: 3,
  repeats: -3,
  strangers: 2,
  lastResort: 0.5,
};
/** A list has a row for most of its names, unless they are on several lines. */
const FEWEST_NAMES = 0.7;

/** More than a table with its headings down the side may have. */
const ROWS_TO_TELL = 1300;

interface Listing {
  each: Assigned;
  weight: number;
  why: string;
  isSure: boolean;
}

/** As the reader of an item table would find it. */
export function layoutOf({ source: { grid } }: Table): Layout {
  return findLayout({ ...grid, rows: grid.rows.slice(0, ROWS_TO_TELL) }, []);
}

export function namesOf(table: Table): string[] {
  const column = itemColumnOf(table);
  return column ? namesUnder(table, column) : [];
}

const isOfLines = ({ headings }: Table): boolean => headings.all.some(({ key }) => key === 'line');

/** The item's columns for which its other role has no use. */
function extrasOf({ table, kind }: Assigned): number {
  const taken = kind ? table.match(kind.columns).chosen.map(({ column }) => column) : [];
  return table.headings.all.filter((column) => {
    const { key, history } = column;
    if (!(holdsNumbers(key) || key === 'line' || key === 'family') || taken.includes(column)) return false;
    // A second column for the line, such as its name beside its number, says nothing more.
    if (key === 'line' && taken.some((each) => each.key === 'line')) return false;
    // Lines such as M01 and M02 look like months.
    return history
      ? kind?.columns.quantity === undefined && kind?.name !== 'routes'
      : !kind?.figures?.some((own) => own === key);
  }).length;
}

/** How many of the names that are wanted it has, by code or by name. */
function coverOf(table: Table, wanted: Set<string>): number {
  const first = itemColumnOf(table);
  const naming = table.headings.all.filter((column) => column === first || column.key === 'item');
  return Math.max(
    0,
    ...naming.map((column) => [...keysOf(namesUnder(table, column))].filter((key) => wanted.has(key)).length),
  );
}

function listingOf(
  each: Assigned,
  wanted: Set<string>,
  hasDemand: boolean,
  hasRoutes: boolean,
): Listing | undefined {
  const { table, kind } = each;
  const hasOtherList = hasDemand || hasRoutes;
  const listing = (weight: number, why: string, isSure = false): Listing => ({ each, weight, why, isSure });
  const lastResort = hasOtherList ? undefined : listing(FOR.lastResort, 'No other table lists items.');
  // Dates or codes down the side could pass for the periods of a table that is turned.
  const isTurned =
    hasOtherList &&
    !table.place.isDown &&
    !table.headings.all.some(({ key }) => holdsNumbers(key)) &&
    layoutOf(table).isAcross;
  const figures = isTurned ? 0 : scoreWith(table.source.grid, table.reader);
  if (each.isOutput)
    return figures > 0 && inputsOfPlanSheet(table.grid)
      ? listing(FOR.planSheet, 'It is a plan sheet.', true)
      : lastResort;
  if (!table.sample.some((cells) => cells.some(textOf))) return lastResort;

  const names = namesOf(table);
  const repeats = keysOf(names).size < FEWEST_NAMES * names.length && !isOfLines(table);
  const isNamed =
    table.isNamed(items.hints) &&
    !table.isNamed(MATERIALS) &&
    !OTHER_ROLES.some(({ hints }) => table.isNamed(hints));
  const extras = extrasOf(each);
  // Only routes can say that a line is not able.
  if (
    kind?.name === 'routes' &&
    table.match(kind.columns).chosen.some(({ key }) => key === 'able') &&
    !isNamed
  )
    return undefined;
  if (kind && !(MAY_LIST.includes(kind.name) && names.length > 0 && !repeats && (isNamed || extras > 0)))
    return undefined;

  const cover = coverOf(table, wanted);
  const isStranger =
    wanted.size > 0 ? cover === 0 && (names.length > 0 || isOfLines(table)) : table.isNamed(MATERIALS);
  const hasRates = hasKey(table.headings, ['productionRate', 'unitTime']);
  if (isStranger) {
    return isNamed || (hasRates && !kind && names.length > 0) || !hasOtherList
      ? listing(
          FOR.strangers + figures / 100,
          'It looks like a list of items, but has none that is in demand.',
        )
      : undefined;
  }
  const named = isNamed ? ', and its name says so' : '';
  if (figures === 0) {
    const isCatalogue = !repeats && !isTurned && 2 * cover >= Math.max(1, wanted.size);
    if (isCatalogue)
      return listing(
        FOR.catalogue + Number(isNamed) / 2,
        `It lists each item that is in demand${named}.`,
        isNamed,
      );
    if (isNamed && cover > 0 && !hasRoutes)
      return listing(FOR.strangers, 'Its name says so, but it has few of the items that are in demand.');
    return lastResort && { ...lastResort, weight: 1 + Number(isNamed) + Number(names.length > 0) };
  }
  if (2 * cover < wanted.size && names.length > 0 && !isNamed && !hasRates)
    return listing(FOR.fewOfThem + figures / 100, 'It has figures of some of the items that are in demand.');
  if (repeats && wanted.size > 0 && !isNamed && !hasRates)
    return listing(FOR.fewOfThem + figures / 100, 'It has figures of each item, on several rows.');
  const weight =
    FOR.figures +
    figures +
    (isNamed ? FOR.name : 0) +
    (kind ? 0 : FOR.noOtherRole) +
    (repeats && wanted.size > 0 ? FOR.repeats : 0);
  const isNamedOtherwise = !kind && !isNamed && each.runnersUp.length > 0;
  const isSure =
    !isNamedOtherwise &&
    (isNamed || (!repeats && extras > (kind ? 1 : 0))) &&
    (names.length > 0 || figures > 2);
  return listing(weight, `It has the figures of each item${named}.`, isSure);
}

/** Nothing if every table is better read as something else. The items are then those that the others name. */
export function chooseItemTable(
  all: Assigned[],
  { purpose = 'schedule' }: PlantSettings,
): Assigned | undefined {
  const told = all.filter(({ kind, isTold }) => isTold && kind === items);
  const inputs = all.filter(({ isOutput }) => !isOutput);
  const demand = inputs
    .filter(({ role }) => DEMAND.includes(role?.name))
    .map((one) => ({ one, keys: [...keysOf(namesOf(one.table))] }));
  const open = told.length > 0 ? told : all.filter(({ isChosen }) => !isChosen);
  const [best, second] = open
    .flatMap((each) => {
      const others = demand.filter(({ one }) => one !== each);
      const wanted = new Set(others.flatMap(({ keys }) => keys));
      const hasRoutes = inputs.some((one) => one !== each && one.role?.name === 'routes');
      return (
        listingOf(
          told.length > 0 ? { ...each, kind: undefined } : each,
          wanted,
          others.length > 0,
          hasRoutes,
        ) ?? []
      );
    })
    .sort((one, other) => other.weight - one.weight);
  // One table alone is an item table, unless it is an order book that can be scheduled as it is.
  const isAlone =
    all.length === 1 && !(purpose === 'schedule' && all[0]?.kind && !MAY_LIST.includes(all[0].kind.name));
  const chosen =
    open.find(({ table }) => table === best?.each.table) ??
    (isAlone || told.length > 0 ? open[0] : undefined);
  if (!chosen) return undefined;
  if (!chosen.isTold) {
    chosen.runnersUp = [...(chosen.kind ? [chosen.kind.name] : []), ...chosen.runnersUp];
    chosen.why = best?.why ?? 'It is the only table.';
    chosen.isSure = best !== undefined && best.isSure && best.weight !== second?.weight;
  }
  return Object.assign(chosen, { kind: items, role: items });
}
