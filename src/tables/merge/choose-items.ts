/** Which of a plant's tables lists its items. */
import { EpqError } from '../../model/errors';
import { holdsNumbers } from '../columns';
import { textOf } from '../grid';
import { scoreWith } from '../layout/layout';
import { inputsOfPlanSheet } from '../layout/own-sheet';
import { LINE } from '../read/columns';
import type { Table } from '../read/table';
import type { PlantSettings, RoleName } from '../reading';
import type { ReadingContext } from '../records/records';
import { items } from '../roles/items';
import { BESIDE_STOCK } from '../roles/stock';
import { bestOf, fittingRole, OTHERS, standsAlone, type Assigned } from './assign';
import { looseKey } from './spellings';

export const MATERIALS =
  'raw, raw material, rm, component, ingredient, packaging, rohstoff, komponente, materia prima, materias primas, insumo, matière, composant';
const DEMAND: (RoleName | undefined)[] = ['forecast', 'orders'];

/** What stands in its column of items, if it has one. */
export function namesOf(table: Table): string[] {
  const { at, columns } = table.headingsFor(items.columns);
  const index = columns.item?.index;
  if (index === undefined) return [];
  return table.grid.rows.slice(at + 1).flatMap((cells) => textOf(cells[index]) || []);
}

class Candidate {
  readonly table: Table;
  /** The other role that it has or fits. */
  readonly other?: RoleName;
  readonly names: Set<string>;
  readonly repeats: boolean;
  readonly isEmpty: boolean;
  /** Its names stand under a bare "ID" or "No", so they could be of anything. */
  readonly isVague: boolean;
  /** How many of an item's columns it has. */
  readonly columns: number;

  constructor(
    readonly assigned: Assigned,
    context: ReadingContext,
  ) {
    const table = (this.table = assigned.table);
    const names = namesOf(table);
    const headings = table.headingsFor(items.columns);
    this.other = assigned.isChosen ? assigned.role?.name : fittingRole(table, context)?.name;
    this.names = new Set([...new Set(names)].map(looseKey));
    this.repeats = this.names.size < 0.7 * names.length && !table.headingsFor({ line: LINE }).columns.line;
    this.columns = items.score(headings, table, context);
    this.isVague = headings.columns.item?.trait === 'weak' && !table.isNamed(items.hints);
    this.isEmpty = table.grid.rows.slice(headings.at + 1).every((cells) => !cells.some(textOf));
  }

  /** A bare Name or Code is no more than a hint. */
  get hasNoItemHeading(): boolean {
    const heading = this.table.headingsFor(items.columns).columns.item?.heading ?? '';
    return /^(id|name|code)?$/i.test(heading) && !this.table.isNamed(items.hints);
  }

  get hasPeriods(): boolean {
    return this.table.headingsFor(items.columns).all.some(({ history }) => history);
  }

  /** Whether it would lose nothing by being read in its other role. */
  get isOnlyOther(): boolean {
    const { all } = this.table.headingsFor(items.columns);
    if (DEMAND.includes(this.other))
      return this.repeats || all.every(({ key }) => !holdsNumbers(key) || key === 'demandRate');
    if (this.other !== 'stock') return false;
    return all.every(({ key }) => !holdsNumbers(key) || key === 'onHand' || BESIDE_STOCK.includes(key));
  }
}

/** The table with the most of an item's columns, among those that have the items in demand. Nothing if all have other roles. */
export function chooseItemTable(all: Assigned[], settings: PlantSettings): Assigned | undefined {
  const chosen = all.filter(({ role }) => role === items);
  const among = chosen.length > 0 ? chosen : all.filter(({ isChosen }) => !isChosen);
  const best = all.length === 1 || chosen.length === 1 ? among[0] : bestAmong(among, all, settings);
  if (!best && !all.some(({ role, isChosen }) => (isChosen ? role : true))) throw new EpqError(NO_ITEMS);
  for (const other of chosen) Object.assign(other, { role: undefined, isForItems: true });
  if (best) best.role = items;
  return best;
}

export const NO_ITEMS = 'No table is left to list the items. Add one, or give one the role "items".';

function bestAmong(among: Assigned[], all: Assigned[], settings: PlantSettings): Assigned | undefined {
  const context = { settings, isItem: () => false, isLine: () => false };
  const candidates = all.map((each) => new Candidate(each, context));
  const isDemand = ({ other, assigned, table }: Candidate): boolean =>
    !assigned.isOutput &&
    (DEMAND.includes(other) ||
      (!assigned.isChosen &&
        !other &&
        OTHERS.some(({ name, hints }) => DEMAND.includes(name) && table.isNamed(hints))));
  const wanted = new Set(candidates.filter(isDemand).flatMap(({ names }) => [...names]));
  const covered = ({ names }: Candidate): number => [...names].filter((name) => wanted.has(name)).length;
  const open = candidates.filter(({ assigned }) => among.includes(assigned));
  const most = Math.max(0, ...open.filter((each) => !isDemand(each)).map(covered));
  const isCatalogue = (each: Candidate): boolean =>
    !each.other && !each.repeats && !isDemand(each) && most > 0 && covered(each) === most;

  const hasNamedList = open.some(
    ({ table, names, other }) =>
      !other && names.size > 0 && table.isNamed(items.hints) && !table.isNamed(MATERIALS),
  );

  const points = (each: Candidate): number => {
    const { table, columns, other } = each;
    // A plan sheet can be read back, where there is nothing better.
    if (each.assigned.isOutput) return columns > 0 && inputsOfPlanSheet(table.grid) ? 5 : 0.5;
    if (each.isEmpty) return 0.75;
    const isNamed = table.isNamed(items.hints) && !OTHERS.some(({ hints }) => table.isNamed(hints));
    const isOfMaterials =
      most > 0 ? each.names.size > 0 && covered(each) === 0 && !isDemand(each) : table.isNamed(MATERIALS);
    if (other === 'bom') return 0.9;
    const isVague = each.isVague || (each.hasNoItemHeading && columns <= 3);
    if (isVague && covered(each) === 0 && hasNamedList) return 2;
    if (columns === 0)
      return isCatalogue(each) ? 9 + Number(isNamed) / 2 : 1 + Number(isNamed) + 2 * Number(!other);
    const isNoMore =
      each.isOnlyOther || (other && each.names.size === 0) || (isDemand(each) && columns <= 2 && !other);
    if (isOfMaterials || (isNoMore && open.some(isCatalogue))) return 6 + columns / 100;
    return 10 + columns + (other && !isNamed ? 0 : 3) - (each.repeats && most > 0 ? 3 : 0);
  };
  const best = bestOf(open, points);
  // A workbook's fullest sheet is its item table whatever else it looks like, if it needs no other.
  const fullest = bestOf(open, ({ table, assigned, isEmpty }) =>
    assigned.isOutput || isEmpty ? 0 : scoreWith(table.grid, table.reader),
  );
  const isStranger = fullest && most > 0 && covered(fullest) === 0 && settings.purpose !== 'plan';
  if (fullest && fullest !== best && !isStranger && standsAlone(fullest.table, all, settings))
    return fullest.assigned;
  if (!best) return undefined;
  if (best.assigned.isChosen) return best.assigned;
  const isNoList = best.other
    ? best.repeats ||
      best.names.size === 0 ||
      (best.other === 'forecast' && best.isOnlyOther && !best.hasPeriods) ||
      !['forecast', 'stock', 'routes'].includes(best.other)
    : best.isEmpty || (best.columns === 0 && best.names.size === 0);
  const hasOtherList = candidates.some((each) => isDemand(each) || each.other === 'routes');
  return isNoList && hasOtherList && !standsAlone(best.table, all, settings) ? undefined : best.assigned;
}
