/** Gives the item table a row for each item and line, with the figures that routes and lines add. */
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import type { NumberKey } from '../columns';
import { Findings } from '../findings';
import type { Figures, Records } from '../roles/role';
import { headingKey } from '../settings';
import type { Found } from '../settle';
import { textsOf } from '../texts';
import type { Source } from '../values/source';

interface JoinedRow {
  /** The item table's row that it copies. */
  of: number;
  line: string;
  /** Whether that row names no other line, so that its own figures are for this one. */
  isOwn: boolean;
  route?: Records['routes'][number];
}

/** The two ways to say how fast a line makes an item. */
const RATES: NumberKey[] = ['productionRate', 'unitTime'];

export function namesIn({ cells, texts }: Found): string[] {
  return textsOf(cells, 'item', texts.item, []);
}

export function linesIn({ cells, texts, settings }: Found): string[] {
  return textsOf(cells, 'line', texts.line, settings.values ?? []);
}

export function groupBy<Each>(all: Each[], keyOf: (each: Each, at: number) => string): Map<string, Each[]> {
  const groups = new Map<string, Each[]>();
  all.forEach((each, at) => {
    const key = keyOf(each, at);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  });
  return groups;
}

function rowsFor(found: Found, { routes, lines }: Records, findings: Findings): JoinedRow[] {
  const names = namesIn(found);
  const rows = linesIn(found).map((line, of): JoinedRow => ({ of, line, isOwn: true }));
  const byItem = groupBy(rows, (_, at) => nameKey(names[at] ?? ''));
  for (const route of routes) {
    const own = byItem.get(nameKey(route.item)) ?? [];
    const [first] = own;
    if (!first) continue;
    const row =
      own.find(({ line }) => nameKey(line) === nameKey(route.line)) ?? own.find(({ line }) => !line);
    if (row?.route)
      findings.ask(
        `Rows ${row.route.row} and ${route.row} of "${route.table}" both put ${quote(route.item)} on ${quote(route.line)}. Keep one.`,
      );
    else if (row) Object.assign(row, { route, line: row.line || route.line });
    else {
      const added = { of: first.of, line: route.line, isOwn: false, route };
      own.push(added);
      rows.push(added);
    }
    if (findings.questions.length > 0) break;
  }
  const [only, second] = lines;
  if (only && !second && rows.every(({ line }) => !line)) for (const row of rows) row.line = only.line;
  return rows.sort((one, other) => one.of - other.of);
}

/** A route's figure comes first. Then comes the item's on its own line, and the line's on any other. */
export function withRoutes(found: Found, records: Records, findings: Findings): Found & { lines: string[] } {
  const rows = rowsFor(found, records, findings);
  const sources = new Map<Source, Findings>(
    [...found.sources].map(([source, own]) => [
      { ...source, values: rows.map(({ of }) => source.values[of]) },
      own,
    ]),
  );
  const columns = [...sources.keys()].filter(({ setting }) => setting === undefined);
  const targets = new Map<Source, Source>();
  const targetOf = (source: Source): Source => {
    let target =
      targets.get(source) ??
      columns.find(
        ({ key, heading }) => key === source.key && headingKey(heading) === headingKey(source.heading),
      );
    if (!target) {
      // As good as named by the user, since no column of the item table may displace it.
      const [index, readAs] = [
        found.cells.layout.headings.length + columns.length,
        source.readAs ?? source.heading,
      ];
      target = { ...source, index, readAs, values: rows.map(() => undefined) };
      columns.push(target);
      sources.set(target, new Findings());
    }
    targets.set(source, target);
    return target;
  };
  const apply = (figures: Figures | undefined, row: number, overrides: boolean): void => {
    const given = figures?.sources.filter(({ values }) => values[figures.at]) ?? [];
    const rivalsOf = ({ key }: Source): Source[] =>
      columns.filter((other) => other.key === key || (RATES.includes(key) && RATES.includes(other.key)));
    const taken = given.filter((source) => overrides || !rivalsOf(source).some(({ values }) => values[row]));
    for (const rival of taken.flatMap(rivalsOf)) rival.values[row] = undefined;
    for (const source of taken) targetOf(source).values[row] = source.values[figures?.at ?? 0];
  };
  const lines = new Map(records.lines.map((line) => [nameKey(line.line), line]));
  rows.forEach(({ line, isOwn, route }, row) => {
    apply(lines.get(nameKey(line))?.figures, row, !isOwn);
    apply(route?.figures, row, true);
  });
  const cells = { ...found.cells, rows: rows.flatMap(({ of }) => found.cells.rows[of] ?? []) };
  return { ...found, cells, sources, lines: rows.map(({ line }) => line) };
}
