/** An item table for a plant that has none: the items in demand, or else those that have routes. */
import { EpqError } from '../../model/errors';
import { nameKey } from '../../model/names';
import { Table } from '../read/table';
import type { PlantSettings, RoleName } from '../reading';
import { guessRole, type Assigned } from './assign';
import { namesOf, NO_ITEMS } from './choose-items';
import { gathered, readAs } from './records';
import { Spellings } from './spellings';

export function listOfItems(all: Assigned[], settings: PlantSettings): Table {
  const open = all.filter(({ role, isChosen, isOutput }) => (isChosen ? role : !isOutput));
  const namedBy = (roles: RoleName[], known: string[]): string[] => {
    const spellings = new Spellings(known);
    const isItem = (name: string): boolean => spellings.of(name) !== undefined;
    const context = { settings, isItem, isLine: () => false };
    const { forecasts, histories, orders, routes } = gathered(
      open.flatMap(({ table, role = guessRole(table, context) }) =>
        role && roles.includes(role.name) ? readAs(role, table, context).records : [],
      ),
    );
    return [...new Set([...forecasts, ...histories, ...orders, ...routes].map(({ item }) => item))];
  };
  // A matrix shows itself only by names that are known from elsewhere.
  const listed = [...new Set(open.flatMap(({ table }) => namesOf(table)))];
  const routed = namedBy(['routes'], listed);
  const wanted = namedBy(['forecast', 'orders'], [...listed, ...routed]);
  const names = [wanted, routed, listed].find(({ length }) => length > 0);
  if (!names) throw new EpqError(NO_ITEMS);
  const spelt = new Spellings(routed);
  const unique = new Map(names.map((name) => spelt.of(name) ?? name).map((name) => [nameKey(name), name]));
  const rows = [['Item'], ...[...unique.values()].map((name) => [name])];
  return new Table({ name: 'the items', grid: { rows, top: 1, left: 1, source: 'sheet' } }, []);
}
