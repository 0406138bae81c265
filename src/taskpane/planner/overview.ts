/** What the user can check, and name, before any search. */
import { demandLoad } from '../../planning/demand-load';
import type { PlantProblem } from '../../planning/plant-problem';
import { COLUMN_KEYS, COLUMNS } from '../../tables/columns';
import type { NamedGrid, Reading } from '../../tables/reading';
import { Table } from '../../tables/read/table';
import { ALL_ROLES } from '../../tables/roles';
import type { Load, TableColumns } from './protocol';

export function loadOf({ problem, hoursPerDay }: PlantProblem): Load {
  const scale = hoursPerDay ?? 1;
  return {
    unit: hoursPerDay ? 'hour' : 'day',
    lines: demandLoad(problem).map((weeks, line) => ({
      name: problem.lines[line]!.name,
      weeks: weeks.map((week) => ({
        ...week,
        needed: week.needed * scale,
        available: week.available * scale,
      })),
    })),
  };
}

/** For each table in use: its headings, and what its role could read them as. */
export function nameableColumns(plant: Reading, grids: NamedGrid[]): TableColumns[] {
  return plant.tables.flatMap(({ name, role: roleName }) => {
    const role = ALL_ROLES.find((each) => each.name === roleName);
    const grid = grids.find((each) => each.name === name);
    if (!role || !grid) return [];
    const isItems = roleName === 'items';
    const columns = isItems ? plant.table.columns : new Table(grid, []).headingsFor(role.columns).all;
    const headings = [...new Set(columns.map(({ heading }) => heading).filter(Boolean))];
    const meanings = isItems ? COLUMN_KEYS.map((key) => COLUMNS[key]) : Object.values(role.columns);
    return { table: name, headings, meanings: [...new Set(meanings.map(({ label }) => label))] };
  });
}
