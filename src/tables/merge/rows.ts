/** Gives the item table a row for each item and line, with the figures that routes and lines add. */
import { quote } from '../../model/errors';
import { nameKey } from '../../model/names';
import type { NumberKey } from '../columns';
import { Findings, someOf } from '../../plant/findings';
import { textOf } from '../grid';
import type { Figures, Records } from '../records/records';
import { USUAL_SHIFT } from '../routes/shifts';
import { headingKey } from '../settings';
import type { Found } from '../settle';
import { textsOf } from '../texts';
import type { Source } from '../values/source';
import { groupBy } from './group';
import { choicesOf, ownLines, stepOf } from './own-lines';
import { fasterSteps, paceOf } from './steps';

interface JoinedRow {
  /** The item table's row that it copies. */
  of: number;
  line: string;
  /** Whether that row names no other line, so that its own figures are for this one. */
  isOwn: boolean;
  /** What is said of this item on this line. */
  figures: Figures[];
}

/** The two ways to say how fast a line makes an item. */
const RATES: NumberKey[] = ['productionRate', 'unitTime'];

export function namesIn({ cells, texts }: Found): string[] {
  return textsOf(cells, 'item', texts.item, []);
}

export function linesIn({ cells, texts, settings }: Found): string[] {
  return textsOf(cells, 'line', texts.line, settings.values ?? []);
}

/** Every line that the item table names. */
export function lineNamesIn(found: Found): string[] {
  return ownLines(found, linesIn(found)).flatMap((own) => own.map(({ line }) => line));
}

/** Whether the item table's rows have to be made anew, for its own lists and steps or for other tables. */
export function needsRouting(found: Found, { routes, lines }: Records): boolean {
  return (
    routes.length + lines.length > 0 ||
    choicesOf(found).length > 0 ||
    stepOf(found) !== undefined ||
    ownLines(found, linesIn(found)).some((own) => own.length > 1)
  );
}

function rowsFor(found: Found, records: Records, findings: Findings): JoinedRow[] {
  const { lines } = records;
  const names = namesIn(found);
  const step = stepOf(found);
  const ofLine = groupBy(lines, ({ line }) => nameKey(line));
  const outputOf = (line: string, ...figures: (Figures | undefined)[]): number | undefined => {
    const own = ofLine.get(nameKey(line)) ?? [];
    const hours =
      own.find((each) => each.hoursPerDay)?.hoursPerDay ?? found.settings.hoursPerDay ?? USUAL_SHIFT;
    const pace = paceOf([...figures, ...own.map((each) => each.figures)], hours);
    return pace && pace * hours;
  };
  const listed = ownLines(found, linesIn(found), records, findings).flatMap((own, of) =>
    own.map(({ line, figures }) => ({
      of,
      line,
      // One rate for several lines gives way to each line's own.
      isOwn: own.length === 1,
      figures: figures ? [figures] : [],
      item: names[of] ?? '',
      step: step && line && textOf(found.cells.rows[of]?.cells[step.index]),
    })),
  );
  const sources = [...found.sources.keys()];
  const unplanned = fasterSteps(
    listed,
    (row) => outputOf(row.line, ...row.figures, { sources, at: row.of }),
    findings,
  );
  const rows: JoinedRow[] = listed.filter((row) => !unplanned.has(row));
  // A line that does one stage of the work makes that a step of every route through it.
  const stepped = records.routes.map((route) => ({
    ...route,
    step: route.step ?? ofLine.get(nameKey(route.line))?.find((each) => each.step)?.step,
  }));
  const pairOf = (item: string, line: string): string => `${nameKey(item)}\n${nameKey(line)}`;
  // One table may say that a line can make an item, and another how fast.
  const stepKey = ({ item, line, step }: (typeof stepped)[number]): string =>
    `${pairOf(item, line)}\n${step}`;
  const said = groupBy(stepped, stepKey);
  const faster = fasterSteps(
    stepped,
    (route) =>
      outputOf(route.line, ...(said.get(stepKey(route)) ?? []).map(({ figures }) => figures).reverse()),
    findings,
  );
  const passed = new Set([...faster].map(({ item, line }) => pairOf(item, line)));
  const routes = stepped.filter((route) => !faster.has(route));
  for (const { item, line } of routes) passed.delete(pairOf(item, line));
  for (const row of rows) if (passed.has(pairOf(names[row.of] ?? '', row.line))) row.line = '';
  const byItem = groupBy(rows, ({ of }) => nameKey(names[of] ?? ''));
  for (const route of routes) {
    const own = byItem.get(nameKey(route.item)) ?? [];
    const [first] = own;
    if (!first) continue;
    const row =
      own.find(({ line }) => nameKey(line) === nameKey(route.line)) ?? own.find(({ line }) => !line);
    const figures = route.figures ? [route.figures] : [];
    // Two tables may each say something of one pair, such as that it is possible and how fast.
    if (row) Object.assign(row, { line: row.line || route.line, figures: [...row.figures, ...figures] });
    else {
      const added = { of: first.of, line: route.line, isOwn: false, figures };
      own.push(added);
      rows.push(added);
    }
  }
  const [only] = lines;
  if (only && ofLine.size === 1 && rows.every(({ line }) => !line))
    for (const row of rows) row.line = only.line;
  const lineless = rows.filter(({ line }) => !line).map(({ of }) => quote(names[of]));
  if (routes.length > 0 && lineless.length > 0)
    findings.warn(
      `No line is said to make these items: ${someOf([...new Set(lineless)])}. Give each a route.`,
    );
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
    const alternativesOf = ({ key }: Source): Source[] =>
      columns.filter((other) => other.key === key || (RATES.includes(key) && RATES.includes(other.key)));
    const taken = given.filter(
      (source) =>
        (overrides && source.trait !== 'weak') || !alternativesOf(source).some(({ values }) => values[row]),
    );
    for (const alternative of taken.flatMap(alternativesOf)) alternative.values[row] = undefined;
    for (const source of taken) targetOf(source).values[row] = source.values[figures?.at ?? 0];
  };
  const lines = groupBy(records.lines, ({ line }) => nameKey(line));
  rows.forEach(({ line, isOwn, figures }, row) => {
    for (const each of lines.get(nameKey(line)) ?? []) apply(each.figures, row, !isOwn);
    for (const each of figures) apply(each, row, true);
  });
  const cells = { ...found.cells, rows: rows.flatMap(({ of }) => found.cells.rows[of] ?? []) };
  const naming = choicesOf(found).map((column) => ({ ...column, key: 'line' as const }));
  const alsoUsed = [...(found.alsoUsed ?? []), ...naming];
  return { ...found, alsoUsed, cells, sources, lines: rows.map(({ line }) => line) };
}
