/** An item table for a plant that has none: the items in demand, or else those that have routes. */
import { EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { gathered, readAs } from '../merge/records';
import { Spellings } from '../merge/spellings';
import { Table } from '../read/table';
import type { PlantSettings, RoleName } from '../reading';
import { namesOf } from './items';
import type { Matched } from './match';

export function listOfItems({ all, context: known }: Matched, settings: PlantSettings): Table {
  const context = { ...known, settings };
  const used = all.filter(({ role }) => role);
  const namedBy = (...roles: RoleName[]): string[] => {
    const tables = used.filter(({ role }) => role && roles.includes(role.name));
    const names = tables.flatMap(({ table, role }) => {
      const { forecasts, histories, orders, routes } = gathered([readAs(role!, table, context).records]);
      const read = [...forecasts, ...histories, ...orders, ...routes].map(({ item }) => item);
      // A table with a question gives no records, and its items still count.
      return read.length > 0 ? read : namesOf(table);
    });
    return [...new Set(names)];
  };
  const [routed, wanted] = [namedBy('routes'), namedBy('forecast', 'orders')];
  const names = [wanted, routed, used.flatMap(({ table }) => namesOf(table))].find(
    ({ length }) => length > 0,
  );
  if (!names)
    throw new EpqError('No table is left to list the items. Add one, or give one the role "items".');
  const spelt = new Spellings(routed);
  const unique = new Map(names.map((name) => spelt.of(name) ?? name).map((name) => [nameKey(name), name]));
  // In the order of the routes, as a table of items and lines would list them.
  const ordered = new Set([...routed.flatMap((name) => unique.get(nameKey(name)) ?? []), ...unique.values()]);
  const rows = [['Item'], ...[...ordered].map((name) => [name])];
  return new Table({ name: 'the items', grid: { rows, top: 1, left: 1, source: 'sheet' } }, []);
}
