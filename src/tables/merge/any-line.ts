/** Where only the lines have a rate, and nothing says which makes what, each can make every item. */
import { nameKey } from '../../model/names';
import type { Findings } from '../../plant/findings';
import type { Records } from '../records/records';
import type { Found } from '../settle';
import type { Source } from '../values/source';
import { linesIn, namesIn } from './rows';

const MOST_ROUTES = 20_000;

const isRate = ({ key }: Source): boolean => key === 'productionRate' || key === 'unitTime';

export function routesOrAnyLine(
  { routes, lines }: Records,
  found: Found,
  findings: Findings,
): Records['routes'] {
  if (routes.length > 0 || linesIn(found).some(Boolean) || [...found.sources.keys()].some(isRate))
    return routes;
  const rated = lines.filter(({ figures }) =>
    figures?.sources.some((each) => isRate(each) && each.values[figures.at]),
  );
  const able = [...new Map(rated.map((each) => [nameKey(each.line), each])).values()];
  const items = [...new Set(namesIn(found))].filter(Boolean);
  if (able.length < 2 || able.length * items.length > MOST_ROUTES) return routes;
  findings.say(
    'No table says which line makes what, so every line is taken to make every item. If not, add a table of Item and Line.',
  );
  return items.flatMap((item) => able.map(({ table, row, line }) => ({ table, row, item, line })));
}
