/** From a plant's tables, in any order, to one value: its records, every assumption made and every question left. */
import { EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { Findings, someOf } from '../findings';
import { textOf } from '../grid';
import { findItems } from '../item-table';
import type { NamedGrid, Plant, PlantSettings } from '../plant';
import { isItemHeading, Table, type Renames } from '../read/table';
import { ALL_ROLES } from '../roles';
import { forecast } from '../roles/forecast';
import { items as itemsRole } from '../roles/items';
import { readPrevious } from '../roles/previous';
import type { Context } from '../roles/role';
import { sortPairs } from '../settings';
import type { Found } from '../settle';
import { routesOrAnyLine } from './any-line';
import { chosenRoles, guessRole, standsAlone, type Assigned } from './assign';
import { settleOnCalendar } from './calendar';
import { chooseItemTable } from './choose-items';
import { joinDemand, joinStock } from './demand';
import { joinItems } from './item-table';
import { itemsOf } from './items';
import { splitKeyFigures } from './key-figures';
import { firmRunsOf, linesOf } from './lines';
import { sayLimits } from './limits';
import { listOfItems } from './list-items';
import { withMoreFigures } from './more-figures';
import { setMaterialsAside, tablesThatAdd } from './other-tables';
import { ownStock } from './own-stock';
import { isNeeded, mainRoutes } from './needed';
import { Partners } from './partners';
import { gathered, readAs, rowCount, type Read } from './records';
import { lineNamesIn } from './rows';
import { Spellings } from './spellings';
import { demandTotals } from './totals';

/** Throws only where the item table or a setting cannot be read at all. The purpose is a schedule unless it is given. */
export function readPlant(grids: NamedGrid[], given: PlantSettings = {}): Plant {
  const [source, second] = grids.filter(({ role }) => role === 'previous');
  if (!source) return readInputs(grids, given);
  if (second)
    throw new EpqError(`"${source.name}" and "${second.name}" are both the previous schedule. Give one.`);
  const inputs = grids.filter((grid) => grid !== source);
  const plant = readInputs(inputs, given);
  const { records, reading, remarks, questions } = readPrevious(source, given);
  return {
    ...plant,
    tables: grids.map((grid) => (grid === source ? reading : plant.tables[inputs.indexOf(grid)]!)),
    previous: records,
    remarks: [...plant.remarks, ...remarks],
    questions: [...plant.questions, ...questions],
  };
}

function readInputs(grids: NamedGrid[], given: PlantSettings): Plant {
  const { columns, values } = sortPairs(given);
  const tables = grids.map((grid) => new Table(grid, columns));
  const assigned = chosenRoles(tables, given);
  const purpose = given.purpose ?? 'schedule';
  // A plan and a wheel take the mean of a forecast.
  const common = {
    ...given,
    purpose,
    start: purpose === 'schedule' ? given.start : undefined,
    pairs: [],
    values,
  };
  const chosen = chooseItemTable(assigned, given);
  const split = chosen && splitKeyFigures(chosen.table, columns);
  if (chosen && split) {
    chosen.table = split.items;
    assigned.push({ table: split.demand, role: forecast, isChosen: true, isOutput: false });
    tables.push(split.demand);
  }
  const listing = chosen?.table;
  const main = listing ?? listOfItems(assigned, common);
  if (main.source.refusal) throw new EpqError(main.source.refusal);
  const settings: PlantSettings = { ...common, columns: renamesFor(main, tables, columns) };
  const own = findItems(main.grid, settings);
  const context = contextOf(own, settings);
  const asides = new Findings();
  if (!listing) asides.say('No table lists the items, so they are those that the other tables name.');
  for (const each of assigned)
    if (!each.isChosen && !each.isOutput) each.role ??= guessRole(each.table, context);
  setMaterialsAside(assigned, own, context, asides);
  const more = tablesThatAdd(assigned, own, main, settings);

  for (;;) {
    const find = (hasChangeovers: boolean): Found =>
      [...more].reduce(
        (found, [{ table, role }, other]) =>
          role ? withMoreFigures(found, other, table, role !== itemsRole) : found,
        hasChangeovers ? findItems(main.grid, { ...settings, hasChangeovers }) : own,
      );
    const { plant, troubled } = join(assigned, find, main, settings);
    // A workbook whose item table needs no other sheet is not held up by one that we only guessed at.
    if (plant.questions.length === 0 || troubled.length === 0 || !standsAlone(main, assigned, settings))
      return {
        ...plant,
        tables: plant.tables.slice(0, grids.length),
        remarks: [...asides.remarks, ...plant.remarks],
      };
    for (const [each, reason] of troubled) {
      asides.say(`${each.table.title} is not used: ${reason}`);
      Object.assign(each, { role: undefined, isChosen: true });
    }
  }
}

/** The item table gets every setting that no other table has a use for, and so refuses those that fit none. */
function renamesFor(main: Table, tables: Table[], renames: Renames): Renames {
  return renames.filter(
    ([theirs, ours]) =>
      (main.hasHeading(theirs) && isItemHeading(ours)) ||
      !tables.some((table) => table !== main && table.hasHeading(theirs)),
  );
}

function contextOf(
  found: Found,
  settings: PlantSettings,
): Context & { lines: Set<string>; spellings: Spellings } {
  const { layout, rows } = found.cells;
  const naming = layout.columns.filter(
    ({ key, index }) => key === 'family' || index === found.texts.item?.index,
  );
  const spellings = new Spellings(
    naming.flatMap(({ index }) => rows.map(({ cells }) => textOf(cells[index]))),
  );
  const lines = new Set(lineNamesIn(found).map(nameKey));
  return {
    settings,
    lines,
    spellings,
    isItem: (name) => spellings.of(name) !== undefined,
    isLine: (name) => name !== '' && lines.has(nameKey(name)),
  };
}

function readOthers(assigned: Assigned[], found: Found, settings: PlantSettings): Map<Assigned, Read> {
  const context = contextOf(found, settings);
  const reads = new Map<Assigned, Read>();
  for (const role of ALL_ROLES.filter(({ name }) => name !== 'items' && isNeeded(name, found))) {
    for (const each of assigned.filter((one) => one.role === role)) {
      const read = readAs(role, each.table, context);
      context.spellings.respell(read.records, read.findings);
      reads.set(each, read);
      for (const { line } of [...(read.records.routes ?? []), ...(read.records.lines ?? [])])
        context.lines.add(nameKey(line));
    }
  }
  return reads;
}

/** `troubled` has the tables that were not chosen and raise a question, each with its first. */
function join(
  assigned: Assigned[],
  find: (hasChangeovers: boolean) => Found,
  main: Table,
  settings: PlantSettings,
): { plant: Plant; troubled: [Assigned, string][] } {
  const findings = new Findings();
  const first = find(false);
  const reads = readOthers(assigned, first, settings);
  const byName = new Map([...reads].map(([{ table }, read]) => [table.name, read.findings]));
  const findingsOf = (table: string): Findings => byName.get(table) ?? findings;
  const records = gathered([...reads.values()].map((read) => read.records));
  records.routes = mainRoutes(routesOrAnyLine(records, first, findings), first, findings);
  const isRead = (): boolean =>
    [findings, ...byName.values()].every(({ questions }) => questions.length === 0);
  const wasRead = isRead();

  // Families count only beside changeovers.
  const found = records.changeovers.length > 0 ? find(true) : first;
  const beside = ownStock(main, found, records.stock, findings);
  records.stock = [...records.stock, ...beside.lots];
  const joined = joinItems(found, records, settings.start, findings);
  const { table, changeovers } = settleOnCalendar(joined.found, records, settings, findings);
  // What a table with a question would have given is not asked of the item table.
  findings.add({ remarks: table.remarks, questions: wasRead ? table.questions : [] });
  if (changeovers instanceof EpqError)
    for (const { name } of records.changeovers) findingsOf(name).ask(changeovers.message);

  let joinedUp: Pick<Plant, 'items' | 'lines' | 'firmRuns'> | undefined;
  if (isRead()) {
    const items = itemsOf(table, joined, findings, main.name);
    const partners = new Partners(items, table, findingsOf);
    partners.named(records.routes);
    joinDemand(items, records, partners, findings);
    joinStock(items, table, records, partners, findings, beside.lots);
    const lines = linesOf(table, records, findingsOf);
    joinedUp = { items, lines, firmRuns: firmRunsOf(table, items, lines, records, partners) };
  }

  const unused = assigned.filter(({ role, isChosen, isOutput }) => !role && !isChosen && !isOutput);
  if (unused.length > 0)
    findings.say(
      `Not used, since the headings fit no role: ${someOf(
        unused.map((each) => each.table.title),
        30,
      )}.`,
    );
  for (const own of byName.values()) findings.add(own);
  const pairs = changeovers instanceof EpqError ? undefined : changeovers;
  findings.add({ remarks: pairs?.remarks ?? [], questions: [] });
  table.columns = table.columns.filter(
    ({ index, key }) => key ?? !beside.columns.some((each) => each.index === index),
  );
  if (settings.purpose === 'schedule') sayLimits(assigned, main, table, findings);
  const { remarks, questions } = findings;
  const periods = joined.forecast?.periods ?? [];
  const plant: Plant = {
    tables: assigned.map((each) => {
      const { name, file } = each.table.source;
      const reading = {
        name,
        file,
        role: each.role?.name,
        rows: rowCount(each.table),
        ...reads.get(each)?.reading,
      };
      if (each.table !== main) return reading;
      const [from, until] = [periods[0]?.from, periods.at(-1)?.until];
      return {
        ...reading,
        rows: found.cells.rows.length,
        dates: from && until ? [from, until - 1] : undefined,
      };
    }),
    table,
    ...((questions.length === 0 && joinedUp) || { items: [], lines: [], firmRuns: [] }),
    demandTotals: demandTotals((questions.length === 0 && joinedUp?.items) || [], table),
    changeovers: pairs,
    holidays: [...new Set(records.holidays)].sort((one, other) => one - other),
    remarks,
    questions,
  };
  const guessed = [...reads].filter(([{ isChosen }]) => !isChosen);
  const asking = guessed.filter(([, read]) => read.findings.questions.length > 0);
  // A question that only the join raises is put down to all of them.
  const troubled = (asking.length > 0 ? asking : guessed).map(([each, read]): [Assigned, string] => [
    each,
    (read.findings.questions[0] ?? questions[0])?.text ?? '',
  ]);
  if (asking.length === 0)
    for (const each of assigned)
      if (each.role === itemsRole && each.table !== main && !each.isChosen)
        troubled.push([each, questions[0]?.text ?? '']);
  return { plant, troubled };
}
