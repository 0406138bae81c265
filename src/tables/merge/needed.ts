/** A plan and a wheel read only the tables that they need, so that no other can hold them up. */
import { nameKey } from '../../model/names';
import { someOf, type Findings } from '../../plant/findings';
import type { RoleName } from '../reading';
import type { Records } from '../records/records';
import type { Found } from '../settle';
import { groupBy } from './group';
import { linesIn, namesIn } from './rows';

export function isNeeded(role: RoleName, { settings: { purpose }, sources }: Found): boolean {
  if (purpose === 'schedule') return true;
  // The item table's own demand comes before the mean of a forecast, and keeps its period.
  if (role === 'forecast')
    return ![...sources.keys()].some(({ key, index }) => key === 'demandRate' && index >= 0);
  return role === 'changeovers' ? purpose === 'wheel' : role === 'routes' || role === 'lines';
}

/** Only a schedule shares an item among lines. Elsewhere a second route would count its demand twice. */
export function mainRoutes(routes: Records['routes'], found: Found, findings: Findings): Records['routes'] {
  if (found.settings.purpose === 'schedule') return routes;
  const lines = linesIn(found);
  const rows = namesIn(found).map((name, row) => ({ name, line: nameKey(lines[row] ?? '') }));
  const own = groupBy(
    rows.filter(({ line }) => line),
    ({ name }) => nameKey(name),
  );
  const shared: string[] = [];
  const kept = [...groupBy(routes, ({ item }) => nameKey(item))].flatMap(([key, all]) => {
    if (all.some(({ step }) => step)) return all;
    const named = own.get(key);
    const main = named
      ? all.filter((route) => named.some(({ line }) => line === nameKey(route.line)))
      : all.slice(0, 1);
    if (main.length < all.length) shared.push(all[0]?.item ?? '');
    return main;
  });
  if (shared.length > 0)
    findings.say(
      `Only a schedule shares an item among lines, so these stay on their own line, or else their first: ${someOf(shared)}.`,
    );
  return kept;
}
