/** From a plant's tables, in any order, to one value: its records, every assumption made and every question left. */
import { EpqError } from '../model/errors';
import { Findings } from '../plant/findings';
import { findItems } from './item-table';
import { chosenRoles, guessRole, standsAlone } from './merge/assign';
import { chooseItemTable } from './merge/choose-items';
import { splitKeyFigures } from './merge/key-figures';
import { listOfItems } from './merge/list-items';
import { contextOf, merge } from './merge/merge';
import { withMoreFigures } from './merge/more-figures';
import { setMaterialsAside, tablesThatAdd } from './merge/other-tables';
import { isItemHeading, Table, type Renames } from './read/table';
import type { NamedGrid, PlantSettings, Reading } from './reading';
import { readPrevious } from './records/previous';
import { forecast } from './roles/forecast';
import { items as itemsRole } from './roles/items';
import { sortPairs } from './settings';
import type { Found } from './settle';

/** Throws only where the item table or a setting cannot be read at all. The purpose is a schedule unless it is given. */
export function readPlant(grids: NamedGrid[], given: PlantSettings = {}): Reading {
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
    plant: { ...plant.plant, previous: records },
    remarks: [...plant.remarks, ...remarks],
    questions: [...plant.questions, ...questions],
  };
}

function readInputs(grids: NamedGrid[], given: PlantSettings): Reading {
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
    const { plant, troubled } = merge(assigned, find, main, settings);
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
