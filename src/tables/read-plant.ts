/** From a plant's tables, in any order, to one value: its records, how each table was read, and every question left. */
import { attempt, EpqError } from '../model/errors';
import { Findings, type Notice } from '../plant/findings';
import { textOf } from './grid';
import { findItems, readItemTable } from './item-table';
import type { ItemTable } from './items';
import { setAside, type Assigned } from './match/assigned';
import {
  proposalsFor,
  renamesForItems,
  setStrangersAside,
  tablesThatAdd,
  type Proposal,
} from './match/beside-items';
import { TOLD } from './match/column-reasons';
import { readConfirming, type IsConfirmed } from './match/confirmations';
import { checkColumns } from './match/corrections';
import { columnsOf } from './match/describe';
import type { AsItems } from './match/item-reasons';
import { headingChoices, spellPlace } from './match/heading-row';
import { layoutOf } from './match/items';
import { listOfItems } from './match/list-items';
import { matchTables, type Matched } from './match/match';
import { OTHERS } from './match/relevance';
import { warnOf } from './match/warnings';
import { splitKeyFigures } from './merge/key-figures';
import { contextOf, merge, type Merged } from './merge/merge';
import { withMoreFigures } from './merge/more-figures';
import { plantOf } from './merge/plant';
import { rowCount } from './merge/records';
import type { Table } from './read/table';
import type { NamedGrid, PlantSettings, Reading, TableReading } from './reading';
import { readPrevious } from './records/previous';
import { ROLE } from './roles';
import { headingKey, sortPairs } from './settings';
import type { Found } from './settle';
import { withoutExamples } from './template';

/**
 * Throws only where a correction fits nothing, or a lone table cannot be read at all. The purpose is a schedule unless
 * it is given.
 */
export function readPlant(grids: NamedGrid[], given: PlantSettings = {}): Reading {
  const [source, second] = grids.filter(({ role }) => role === 'previous');
  if (!source) return readConfirming(grids, given, readInputs);
  if (second)
    throw new EpqError(`"${source.name}" and "${second.name}" are both the previous schedule. Give one.`);
  const inputs = grids.filter((grid) => grid !== source);
  const plant = readConfirming(inputs, given, readInputs);
  const { records, reading, remarks, questions } = readPrevious(source, given);
  return {
    ...plant,
    tables: grids.map((grid) => (grid === source ? reading : plant.tables[inputs.indexOf(grid)]!)),
    plant: { ...plant.plant, previous: records },
    remarks: [...plant.remarks, ...remarks],
    questions: [...plant.questions, ...questions],
  };
}

/** What became of the item table, and of the tables that add to it. */
interface ItemsRead {
  found: Map<Assigned, Found>;
  proposals: Proposal[];
}

function readInputs(grids: NamedGrid[], given: PlantSettings, isConfirmed: IsConfirmed): Reading {
  const { columns, values } = sortPairs(given);
  const purpose = given.purpose ?? 'schedule';
  // A plan and a wheel take the mean of a forecast.
  const settings = { ...given, purpose, columns, values, pairs: [] };
  const findings = new Findings();
  const own = withoutExamples(grids);
  findings.add({ remarks: own.remarks, questions: [] });
  const matched = matchTables(own.tables, settings, findings);
  for (const { table, kind, isTold } of matched.all)
    checkColumns(matched.said.get(table)!, table, () => headingsOf(table), isTold ? kind : undefined);

  const read: ItemsRead = { found: new Map(), proposals: [] };
  const outcome = attempt(() =>
    mergeTables(
      matched,
      { ...settings, start: purpose === 'schedule' ? given.start : undefined },
      read,
      findings,
    ),
  );
  if (outcome instanceof EpqError && grids.length < 2) throw outcome;
  const { counts, ...merged } = outcome instanceof EpqError ? withNothingBut(outcome) : outcome;

  // What is missing may be in any table that is not used.
  if (merged.questions.length > 0)
    for (const each of matched.all)
      if (!each.kind && !each.isChosen && !each.isOutput && !each.table.isNamed(OTHERS)) each.isSure = false;
  const tables = matched.all.slice(0, grids.length).map((each): [Assigned, TableReading] => {
    const reading = { ...describe(each, matched, read, merged.table), ...counts.get(each) };
    const columns = reading.columns.map((column) =>
      isConfirmed(reading.name, column.heading) ? { ...column, ...TOLD } : column,
    );
    return [each, { ...reading, columns }];
  });
  const warnings = new Findings();
  warnOf(tables, purpose, warnings);
  const about = (notices: Notice[]): Notice[] =>
    grids.length > 1 ? notices.map((notice) => naming(matched, notice)) : notices;
  return {
    ...merged,
    ...(findings.questions.length > 0 && { plant: plantOf(merged.table, { items: [] }) }),
    tables: tables.map(([, reading]) => reading),
    remarks: about([...warnings.remarks, ...findings.remarks, ...merged.remarks]),
    questions: about([...findings.questions, ...merged.questions]),
  };
}

/** An answer about a column that names no table is about the item table, or else one that adds to it. */
function naming({ all, main }: Matched, notice: Notice): Notice {
  const used = [main ?? [], all.filter(({ role }) => role)].flat();
  const answers = notice.answers.map((answer) => {
    if (answer.kind !== 'column' || answer.table) return answer;
    const owner = used.find(({ table }) => table.hasHeading(answer.heading)) ?? main;
    return { ...answer, table: owner?.table.name };
  });
  return { ...notice, answers };
}

/** The tables can still be shown and corrected. */
function withNothingBut({ message }: EpqError): Merged {
  const table: ItemTable = { items: [], fields: [], calendar: {}, columns: [], remarks: [], questions: [] };
  const questions = [{ text: message, answers: [] }];
  return { table, plant: plantOf(table), demandTotals: [], remarks: [], questions, counts: new Map() };
}

/** Those that an item table has once its rows of headings are joined. */
const laidOutHeadings = (table: Table): string[] => layoutOf(table).columns.map(({ heading }) => heading);

function headingsOf(table: Table, laidOut = laidOutHeadings(table)): string[] {
  return [...new Set([...table.headings.all.map(({ heading }) => heading), ...laidOut])];
}

function mergeTables(matched: Matched, common: PlantSettings, read: ItemsRead, findings: Findings): Merged {
  const { all, main: chosen } = matched;
  const split = chosen && splitKeyFigures(chosen.table);
  if (split)
    all.push({ ...chosen, table: split.demand, kind: ROLE.forecast, role: ROLE.forecast, isChosen: true });
  const main = split?.items ?? chosen?.table ?? listOfItems(matched, common);
  if (main.source.refusal) throw new EpqError(main.source.refusal);
  if (!chosen) findings.say('No table lists the items, so they are those that the other tables name.');

  const laidOut = laidOutHeadings(main);
  const own = new Set([...main.headings.texts, ...headingsOf(main, laidOut)].map(headingKey));
  // The item table refuses a heading that no table has.
  const strays = (common.columns ?? []).filter(
    ([theirs]) => !own.has(headingKey(theirs)) && !all.some(({ table }) => table.hasHeading(theirs)),
  );
  read.proposals = (chosen ? proposalsFor(chosen.table, matched) : []).filter(({ heading }) =>
    laidOut.includes(heading),
  );
  const columns = [
    ...renamesForItems(main, (heading) => own.has(headingKey(heading)), read.proposals),
    ...strays,
  ];
  const settings = { ...common, columns };
  const found = findItems(main.source.grid, settings);
  setStrangersAside(matched, found, contextOf(found, settings), findings);
  const more = tablesThatAdd(
    all.filter((each) => each !== chosen),
    found,
    settings,
  );
  read.found = new Map([...more, ...(chosen ? [[chosen, found] as const] : [])]);

  const find = (hasChangeovers: boolean): Found =>
    [...more].reduce(
      (sofar, [{ table, role }, other]) =>
        role ? withMoreFigures(sofar, other, table, role !== ROLE.items) : sofar,
      hasChangeovers ? findItems(main.source.grid, { ...settings, hasChangeovers }) : found,
    );
  for (;;) {
    const { troubled, ...merged } = merge(all, find, { table: main, assigned: chosen }, settings);
    // A workbook whose item table needs no other sheet is not held up by one that we only guessed at.
    if (merged.questions.length === 0 || troubled.length === 0 || !standsAlone(main, all, settings))
      return merged;
    for (const [each, reason] of troubled) {
      findings.warn(`${each.table.title} is not used: ${reason}`);
      setAside(each, `It is not used: ${reason}`);
    }
  }
}

/** Whether all tables are sheets of one workbook, in which this one has its own demand, stock and costs. */
function standsAlone({ source: { file, grid } }: Table, all: Assigned[], settings: PlantSettings): boolean {
  if (file === undefined || all.some(({ table }) => table.source.file !== file)) return false;
  const table = attempt(() => readItemTable(grid, settings));
  return !(table instanceof EpqError) && table.questions.length === 0;
}

function describe(
  each: Assigned,
  matched: Matched,
  { found, proposals }: ItemsRead,
  merged: ItemTable,
): TableReading {
  const { table, kind, role, isSure, isTold, why, runnersUp } = each;
  const { name, file, grid } = table.source;
  const cells = kind === ROLE.items ? found.get(each)?.cells : undefined;
  const isMain = each === matched.main;
  const asItems: AsItems | undefined = cells && {
    columns: cells.layout.columns.flatMap((column) => {
      const settled = merged.columns.find(
        ({ heading, index }) => heading === column.heading && (!isMain || index === column.index),
      );
      return { ...column, sample: '', named: column.key, ...settled, index: column.index, key: settled?.key };
    }),
    examplesOf: (index) => cells.rows.slice(0, 30).map((row) => textOf(row.cells[index])),
    proposals: isMain ? proposals : [],
  };
  const place = cells
    ? { at: (cells.layout.body[0]?.at ?? 1) - 1, isDown: cells.layout.isAcross }
    : table.place;
  return {
    ...{ name, file, isSure, isTold, why, runnersUp },
    role: kind?.name,
    isSetAside: kind !== undefined && !role,
    rows: rowCount(table),
    headings: spellPlace(place, grid),
    areHeadingsTold: grid.headings !== undefined,
    headingChoices: headingChoices(grid, place),
    columns: columnsOf(each, matched.context, asItems),
  };
}
