/** Reads only the tables that a result needs, so that no other can hold it up. */
import { readPlant } from '../../tables/join/read-plant';
import type { NamedGrid, Plant, PlantSettings, TableReading } from '../../tables/plant';
import type { Purpose } from '../../tables/settings';

const FOR_A_SCHEDULE = ['orders', 'stock', 'downtime', 'holidays', 'firm'];
const NOT_NEEDED: Record<Purpose, string[]> = {
  plan: [...FOR_A_SCHEDULE, 'changeovers'],
  wheel: FOR_A_SCHEDULE,
  schedule: [],
};

/** `guesses` has the roles that the tables get unless the settings give them one. */
export function readNeeded(tables: NamedGrid[], guesses: TableReading[], settings: PlantSettings): Plant {
  const { purpose = 'schedule', tables: chosen = [] } = settings;
  const roles = new Map([...guesses.map(({ name, role }) => [name, role ?? ''] as const), ...chosen]);
  function readWithout(left: string[]): Plant {
    const isKept = (name: string): boolean => !left.includes(roles.get(name) ?? '');
    return readPlant(
      tables.filter(({ name }) => isKept(name)),
      { ...settings, tables: chosen.filter(([name]) => isKept(name)) },
    );
  }
  // The item table's own demand comes before the mean of a forecast, and keeps its period.
  if (purpose !== 'schedule' && [...roles.values()].includes('forecast')) {
    const plant = readWithout([...NOT_NEEDED[purpose], 'forecast']);
    if (plant.table.columns.some(({ key }) => key === 'demandRate')) return plant;
  }
  return readWithout(NOT_NEEDED[purpose]);
}
