/** Gives every table its role, once for the whole plant: the one that the planner chose, or that fits it best. */
import type { Findings } from '../../plant/findings';
import { holdsNumbers } from '../columns';
import { isOwnSheet } from '../layout/own-sheet';
import { hasKey, Table } from '../read/table';
import type { NamedGrid, PlantSettings } from '../reading';
import { ROLE } from '../roles';
import type { Look } from '../roles/role';
import { IGNORE, isIgnore } from '../settings';
import { leftOverTemplates } from '../template';
import type { Assigned } from './assigned';
import { checkCopies } from './copies';
import { renamesOf, whatWasSaid, type Said } from './corrections';
import { findHeadings, placeOf } from './heading-row';
import { chooseItemTable, DEMAND } from './items';
import { BARE, itemColumnOf, SharedNames } from './names';
import { isBesideThePoint, looksLikeLimit, OTHERS } from './relevance';
import { findDemand, setSpareAside } from './stand-ins';
import { fitsOf, FOR_A_NAME_ALONE, guessColumns } from './weigh';

/** A role is sure from this weight on, if the next is this far behind. It takes more if the table is named for another. */
const SURE = { weight: 2, lead: 2, despiteName: 4 };

export interface Matched {
  all: Assigned[];
  /** The item table, if there is one. */
  main?: Assigned;
  said: Map<Table, Said>;
  context: Look['context'];
}

export function matchTables(grids: NamedGrid[], settings: PlantSettings, findings: Findings): Matched {
  const said = new Map(
    [...whatWasSaid(grids, settings)].map(([source, own]) => {
      const table = tableOf(source, own, settings);
      // A table that was not used has no meanings, and they do not hold once it is given a role.
      const isBlank =
        own.savedColumns.length > 0 && table.headings.all.every(({ readAs }) => isIgnore(readAs ?? ''));
      return [
        isBlank && own.role !== IGNORE ? tableOf(source, { ...own, savedColumns: [] }, settings) : table,
        own,
      ];
    }),
  );
  const tables = [...said.keys()];
  const unread = whyUnread(tables);
  const toldOf = (table: Table): Said => said.get(table)!;
  const names = new SharedNames(
    tables.filter((table) => toldOf(table).role !== IGNORE && (toldOf(table).role ?? !unread.has(table))),
  );
  const context = { settings, isItem: names.isItem, isLine: names.isLine, isLabel: names.isLabel };

  const all = tables.map((table): Assigned => {
    const { role, isSaved } = toldOf(table);
    const start = {
      table,
      runnersUp: [],
      isSure: true,
      isChosen: role !== undefined,
      isOutput: unread.has(table),
    };
    if (role === undefined)
      return unread.has(table)
        ? { ...start, why: unread.get(table) ?? '' }
        : {
            ...start,
            ...proposalFor(table, { ...context, isItem: (name) => names.isItemBeside(table, name) }),
          };
    const kind = role === IGNORE ? undefined : role;
    if (kind) guessColumns(kind, table);
    return { ...start, kind, role: kind, isTold: true, isSaved, isOutput: false, why: 'You said so.' };
  });
  let main = chooseItemTable(all, settings);
  if (findDemand(all, main, context) && !main) main = chooseItemTable(all, settings);
  setSpareAside(all, main, context);
  checkCopies(all, findings);
  return { all, main, said, context };
}

function tableOf(source: NamedGrid, said: Said, settings: PlantSettings): Table {
  const renames = renamesOf(said, source.grid, settings);
  if (!said.headings) return new Table(source, renames, findHeadings(source.grid, renames));
  return new Table(
    { ...source, grid: { ...source.grid, headings: placeOf(said.headings, source) } },
    renames,
  );
}

/** The tables that hold no input, each with the reason. Runs that were copied to a sheet called Firm are one. */
function whyUnread(tables: Table[]): Map<Table, string> {
  const ours = tables.filter((table) => {
    const { name, file, grid } = table.source;
    const sheets = tables
      .filter(({ source }) => source.file === file)
      .map(({ source }) => source.grid.sheet ?? source.name);
    return isOwnSheet({ ...grid, sheet: grid.sheet ?? name }, sheets) && !table.isNamed(ROLE.firm.hints);
  });
  const inputs = tables.filter((table) => !ours.includes(table));
  const leftOver = leftOverTemplates(
    inputs.map(({ source }) => source),
    (grid) => inputs.some((table) => table.source === grid && itemColumnOf(table)),
  );
  return new Map([
    ...ours.map((table) => [table, 'It is a result of ours.'] as const),
    ...inputs
      .filter(({ source }) => leftOver.includes(source))
      .map((table) => [table, 'It is a template that is not filled in.'] as const),
  ]);
}

function proposalFor(
  table: Table,
  context: Look['context'],
): Pick<Assigned, 'kind' | 'role' | 'runnersUp' | 'isSure' | 'why'> {
  const fits = fitsOf(table, context);
  const runnersUp = fits.map(({ role }) => role.name);
  const [best, second] = fits;
  // Demand must not be left out for want of a column, so that is asked for.
  const asked = fits.filter(
    ({ role }) => DEMAND.includes(role.name) || role === ROLE.stock || role === ROLE.firm,
  );
  const isWhole = best !== undefined && best.weight > FOR_A_NAME_ALONE;
  const chosen = isWhole
    ? best
    : asked.length === 1 &&
        !table.isNamed(ROLE.counts.unless ?? '') &&
        !hasKey(table.headings, ['productionRate', 'setupCost'])
      ? asked[0]
      : undefined;
  if (!chosen) {
    const matters =
      best ??
      (looksLikeLimit(table.name) || (!isOfOthers(table) && (namesSomething(table) || hasFigures(table))));
    const why = best
      ? `It is named like ${best.role.title}, but lacks the columns.`
      : 'Its headings fit no role.';
    return { runnersUp, isSure: !matters, why };
  }
  const isClose = second && second.weight > FOR_A_NAME_ALONE && chosen.weight - second.weight < SURE.lead;
  // Its name may be right, and one of its headings unknown.
  const named = table.isNamed(chosen.role.hints)
    ? undefined
    : fits.find(({ role }) => table.isNamed(role.hints));
  const rival = isClose
    ? second
    : named?.weight === FOR_A_NAME_ALONE && chosen.weight < SURE.despiteName
      ? named
      : undefined;
  return {
    kind: chosen.role,
    role: chosen.role,
    runnersUp: runnersUp.filter((name) => name !== chosen.role.name),
    isSure: chosen.weight >= SURE.weight && !chosen.isGuess && !rival,
    why: chosen.why + (rival ? ` It could also be ${rival.role.title}.` : ''),
  };
}

const isOfOthers = (table: Table): boolean =>
  table.isNamed(OTHERS) && !table.headings.all.some((column) => table.sharedWith(column, 'item'));

/** A list of settings has one column of them, and a table of records has names beside. */
const hasFigures = (table: Table): boolean =>
  table.sample.length > 1 &&
  table.headings.all.length > 2 &&
  table.headings.all.some(
    (column) => table.profileOf(column).kinds.includes('figure') && !isBesideThePoint(column.heading),
  );

/** Whether it has items or lines, or a heading for one of an item's figures or for a limit. */
function namesSomething(table: Table): boolean {
  return table.headings.all.some(
    (column) =>
      holdsNumbers(column.key) ||
      holdsNumbers(column.perhaps) ||
      column.key === 'line' ||
      (column.key === 'item' && column.trait !== 'weak' && !BARE.test(column.heading)) ||
      looksLikeLimit(column.heading) ||
      (table.sharedWith(column, 'item') ?? table.sharedWith(column, 'line')),
  );
}
