/** Reads each table's records, and merges them with the item table. */
import { EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { Findings, someOf, type Answer } from '../../plant/findings';
import { UnitGap } from '../changeovers/changeovers';
import { isNamedForecast } from '../demand/coming';
import { textOf } from '../grid';
import type { Assigned } from '../match/assigned';
import type { Table } from '../read/table';
import type { PlantSettings, Reading } from '../reading';
import type { ReadingContext } from '../records/records';
import { ALL_ROLES } from '../roles';
import { items as itemsRole } from '../roles/items';
import { IGNORE } from '../settings';
import type { Found } from '../settle';
import { routesOrAnyLine } from './any-line';
import { settleOnCalendar } from './calendar';
import { withoutContradictions } from './contradictions';
import { joinDemand, joinStock } from './demand';
import { joinItems } from './item-table';
import { itemsOf } from './items';
import { firmRunsOf, linesOf } from './lines';
import { isNeeded, mainRoutes } from './needed';
import { withoutUnableRows } from './own-able';
import { ownStock } from './own-stock';
import { Partners } from './partners';
import { plantOf, type MergedRecords } from './plant';
import { gathered, readAs, type Read } from './records';
import { renameByKeys, type ReadTable } from './rename';
import { lineNamesIn } from './rows';
import { itemSpellings, type Spellings } from './spellings';
import { demandTotals, totalsSoFar } from './totals';

export function contextOf(
  found: Found,
  settings: PlantSettings,
): ReadingContext & { lines: Set<string>; spellings: Spellings } {
  const { layout, rows } = found.cells;
  const families = layout.columns
    .filter(({ key }) => key === 'family')
    .flatMap(({ index }) => rows.map(({ cells }) => textOf(cells[index])));
  const spellings = itemSpellings(found, families);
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
      const read = readAs(role, each.table, { ...context, isRoleTold: each.isTold && each.kind === role });
      context.spellings.respell(read.records, read.findings);
      reads.set(each, read);
      for (const { line } of [...(read.records.routes ?? []), ...(read.records.lines ?? [])])
        context.lines.add(nameKey(line));
    }
  }
  return reads;
}

/** Any table but the only one of demand can be done without, so no question about it is a dead end. */
function offerToIgnore(tables: ReadTable[]): void {
  const ofDemand = tables.filter(({ role }) => role.name === 'forecast' || role.name === 'orders');
  for (const read of tables.filter((each) => ofDemand.length > 1 || each !== ofDemand[0]))
    for (const { answers } of read.findings.questions)
      if (answers.length === 0) answers.push({ kind: 'table', table: read.table.name, role: IGNORE });
}

function unitsFor(table: Table, error: EpqError): Answer[] {
  if (!(error instanceof UnitGap && error.heading && table.hasHeading(error.heading))) return [];
  const { heading, meanings } = error;
  return [
    ...meanings.map((readAs): Answer => ({ kind: 'column', table: table.name, heading, readAs })),
    { kind: 'table', table: table.name, role: IGNORE },
  ];
}

export interface Merged extends Omit<Reading, 'tables'> {
  /** For each table that was read. */
  counts: Map<Assigned, Read['reading']>;
}

/** `troubled` has the tables that were not chosen and raise a question, each with its first. */
export function merge(
  assigned: Assigned[],
  find: (hasChangeovers: boolean) => Found,
  { table: main, assigned: listing }: { table: Table; assigned?: Assigned },
  settings: PlantSettings,
): Merged & { troubled: [Assigned, string][] } {
  const findings = new Findings();
  const first = withoutUnableRows(find(false), main, findings);
  const reads = readOthers(assigned, first, settings);
  const byName = new Map([...reads].map(([{ table }, read]) => [table.name, read.findings]));
  const findingsOf = (table: string): Findings => byName.get(table) ?? findings;
  const tables = [...reads].flatMap(([{ table, role }, read]) => (role ? { ...read, table, role } : []));
  const keys = renameByKeys(tables, first, main, findings);
  const records = gathered(tables.map((read) => read.records));
  Object.assign(records, withoutContradictions(records, findingsOf));
  records.routes = mainRoutes(routesOrAnyLine(records, first, findings), first, findings);
  const isRead = (): boolean =>
    [findings, ...byName.values()].every(({ questions }) => questions.length === 0);
  const wasRead = isRead();

  // Families count only beside changeovers.
  const found = records.changeovers.length > 0 ? withoutUnableRows(find(true), main, findings) : first;
  const beside = ownStock(main, found, records.stock, settings.start, findings);
  records.stock = [...records.stock, ...beside.lots];
  const joined = joinItems(
    found,
    records,
    { start: settings.start, isForecast: isNamedForecast(main) },
    findings,
  );
  const { table, changeovers } = settleOnCalendar(joined.found, records, settings, keys, findings);
  // What a table with a question would have given is not asked of the item table.
  findings.add({ remarks: table.remarks, questions: wasRead ? table.questions : [] });
  if (changeovers instanceof EpqError)
    for (const each of records.changeovers)
      findingsOf(each.name).ask(changeovers.message, ...unitsFor(each, changeovers));

  let joinedUp: MergedRecords | undefined;
  if (isRead()) {
    const items = itemsOf(table, joined, findings, main.name);
    const partners = new Partners(items, table, findingsOf);
    partners.named(records.routes);
    joinDemand(items, records, partners, findings);
    joinStock(items, table, records, partners, findings, beside.lots);
    const lines = linesOf(table, records, findingsOf);
    joinedUp = { items, lines, firmRuns: firmRunsOf(table, items, lines, records, partners) };
  }

  const unused = assigned.filter(
    ({ role, isChosen, isOutput, isSure }) =>
      !role && !isChosen && !isOutput && (isSure || settings.purpose !== 'schedule'),
  );
  if (unused.length > 0)
    findings.say(
      `Not used, since the headings fit no role: ${someOf(
        unused.map((each) => each.table.title),
        30,
      )}.`,
    );
  for (const read of tables) read.sayUnused();
  offerToIgnore(tables);
  for (const own of byName.values()) findings.add(own);
  const pairs = changeovers instanceof EpqError ? undefined : changeovers;
  findings.add({ remarks: pairs?.remarks ?? [], questions: [] });
  table.columns = table.columns.filter(
    ({ index, key }) => key ?? !beside.columns.some((each) => each.index === index),
  );
  const { remarks, questions } = findings;
  const periods = joined.forecast?.periods ?? [];
  const counts = new Map([...reads].map(([each, { reading }]) => [each, reading]));
  const [from, until] = [periods[0]?.from, periods.at(-1)?.until];
  if (listing)
    counts.set(listing, {
      rows: found.cells.rows.length,
      dates: from && until ? [from, until - 1] : undefined,
    });
  const merged: Merged = {
    counts,
    table,
    plant: plantOf(table, {
      ...((questions.length === 0 && joinedUp) || { items: [] }),
      changeovers: pairs,
      holidays: [...new Set(records.holidays)].sort((one, other) => one - other),
      hasForecastTable: assigned.some(({ role }) => role?.name === 'forecast'),
    }),
    demandTotals:
      questions.length === 0 && joinedUp?.items
        ? demandTotals(joinedUp.items, table)
        : totalsSoFar(records, joined),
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
      if (each.role === itemsRole && each !== listing && !each.isChosen)
        troubled.push([each, questions[0]?.text ?? '']);
  return { ...merged, troubled };
}
