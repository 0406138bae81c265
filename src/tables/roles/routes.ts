import { nameKey } from '../../model/names';
import { textOf } from '../grid';
import { DATE_WORDS, ITEM, LINE, type RoleColumns } from '../read/columns';
import { RowReader } from '../read/rows';
import { hasKey, type Headings, type Table } from '../read/table';
import { choiceColumns, figuresWith, stepColumn } from '../routes/choices';
import { lineFigures } from '../routes/figures';
import { findMatrix, readMatrix } from '../routes/matrix';
import { linesListed, markIn, namesListed } from '../routes/names';
import type { ColumnReading } from '../layout/columns';
import { sidesIn } from '../words/dictionary';
import { OF_MAKING, type Context, type Records, type Role } from './role';

type Key = 'item' | 'line' | 'able' | 'from';

type Route = Records['routes'][number];

const ROWS_TRIED = 200;

const choicesIn = ({ all, at }: Headings, { grid }: Table): ColumnReading[] =>
  choiceColumns(all, grid.rows.slice(at + 1, at + ROWS_TRIED));

function isList(headings: Headings<Key>, table: Table): boolean {
  const { item, line } = headings.columns;
  return Boolean(item && (line ?? choicesIn(headings, table)[0]));
}

/** Item, Line, and what differs there; or a matrix of items and lines. */
export const routes: Role<Key> = {
  name: 'routes',
  title: 'routes',
  hints:
    'route, routing, capability, capabilities, eligibility, compatibility, arbeitsplan, arbeitspläne, ruta, gamme, roteiro',
  columns: {
    item: ITEM,
    line: LINE,
    from: {
      label: 'Valid from',
      isDate: true,
      words: `effective from, effective date, planning date, gültig ab, válido desde, valable du, ${DATE_WORDS}`,
    },
    able: {
      label: 'Able',
      words:
        'capable, is capable, can make, can run, can produce, eligible, is eligible, allowed, is allowed, enabled, enable, qualified, approved, compatible, feasible, possible, active, is active, möglich, geeignet, freigegeben, erlaubt, aktiv, apto, capaz, permitido, habilitado, apte, autorisé, actif',
    },
  },
  needs: [],
  hasOwnLayout: true,
  // Routes from an origin to a destination are those of lorries.
  isOther(table) {
    const { texts, columns } = table.headingsFor(this.columns);
    const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
    return !columns.line && has(/^(orig[ie][nm]|source|quelle|start)/i) && has(/^(destin|ziel)/i);
  },
  score(headings, table, context) {
    const isOfItems = hasKey(headings, [
      'demandRate',
      'onHand',
      'holdingCost',
      'shelfLife',
      'safetyStock',
      'date',
    ]);
    const isNamed = table.isNamed(this.hints);
    if (!isList(headings, table)) return !isOfItems && findMatrix(table, context, isNamed) ? 9 : 0;
    if (isOfItems || headings.all.some(({ history }) => history)) return 0;
    // A list of changeovers also has items, lines and setup times.
    const ofItems = headings.texts.filter((text) => !/date|valid|datum/i.test(text)).flatMap(sidesIn);
    if (ofItems.includes('from') && ofItems.includes('to') && !isNamed) return 0;
    // What a line is making now is not all that it can make.
    if (/current|running|aktuell|actual|actuel|atual/i.test(headings.columns.item?.heading ?? '')) return 0;
    const isBare = headings.all.every(
      ({ key, heading }) => key === 'item' || key === 'line' || /id$/i.test(heading),
    );
    const isSure = headings.columns.able ?? stepColumn(headings.all) ?? choicesIn(headings, table)[0];
    return isSure || hasKey(headings, OF_MAKING) || isBare || isNamed ? 4 : 0;
  },
  read(outer, context) {
    const { table, findings } = outer;
    const headings = table.headingsFor(this.columns);
    const matrix = isList(headings, table) ? undefined : findMatrix(table, context, true);
    if (matrix) return { routes: readMatrix(outer, matrix, context) };
    const records = readList(table, this.columns, headings, context);
    findings.add(records.findings);
    return { routes: records.routes };
  },
};

function readList(
  table: Table,
  declared: RoleColumns<Key>,
  headings: Headings<Key>,
  context: Context,
): Pick<Records, 'routes'> & Pick<RowReader, 'findings'> {
  const choices = choicesIn(headings, table);
  const step = stepColumn(headings.all);
  const columns = { ...headings.columns, line: headings.columns.line ?? choices[0] };
  if (!columns.line) delete columns.line;
  const reader = new RowReader(table, declared, { ...headings, columns }, context.settings.decimalMark);
  const { findings, layout, rows } = reader;
  for (const key of ['item', 'line'] as const) if (!reader.has(key)) reader.askForColumn(key, routes.title);
  if (!columns.item || !columns.line) return { routes: [], findings };

  const cells = { grid: table.grid, layout, rows, mark: context.settings.decimalMark };
  const lines = [...new Set([columns.line, ...choices])].map((column) => ({
    index: column.index,
    own: choices.includes(column) ? figuresWith(column, cells, findings) : [],
  }));
  const taken = new Set([step, ...lines, ...lines.flatMap(({ own }) => own)].map((column) => column?.index));
  reader.headings.all = headings.all.filter(({ index }) => !taken.has(index));
  const shared = lineFigures(reader);
  const sources = lines.map(({ own }) => [
    ...shared.filter(({ key }) => !own.some((each) => each.key === key)),
    ...own,
  ]);
  let above = '';
  const since = new Map<number, number | undefined>();
  const found = rows.flatMap((row, at) => {
    // A routing often names its item on the first step only.
    above = reader.text(row, 'item') || (step ? above : '');
    const flag = reader.text(row, 'able');
    const isAble = reader.has('able') ? markIn(flag) : true;
    if (isAble === undefined) reader.refuse(row, 'able', 'Enter Yes or No.');
    if (!isAble) return [];
    const items = namesListed(above || (reader.name(row, 'item') ?? ''), (name) => context.isItem(name));
    if (choices.length === 0) reader.name(row, 'line');
    since.set(reader.originOf(row).row, reader.date(row, 'from'));
    const origin = { ...reader.originOf(row), step: step && textOf(row.cells[step.index]) };
    return lines.flatMap(({ index }, choice) =>
      linesListed(textOf(row.cells[index]), (name) => context.isLine(name)).flatMap((line) =>
        (items.some((item) => context.isItem(item)) ? items : [above]).map((item) => ({
          ...origin,
          item,
          line,
          figures: { sources: sources[choice] ?? [], at },
        })),
      ),
    );
  });
  if (findings.questions.length === 0) reader.sayUnused();
  if (!columns.from) return { routes: found, findings };
  const current = inForce(found, ({ row }) => since.get(row) ?? -Infinity, context.settings.start);
  if (current.length < found.length)
    findings.say(
      `${table.title} has several dates for an item and line. The figures in force at the start hold throughout.`,
    );
  return { routes: current, findings };
}

/** Of each pair's rows, those with the last date up to the start, or else with the first. */
function inForce(all: Route[], dateOf: (route: Route) => number, start = Infinity): Route[] {
  const keyOf = ({ item, line, step = '' }: Route): string => [item, line, step].map(nameKey).join('\n');
  const dates = new Map<string, number>();
  for (const route of all) {
    const [date, best] = [dateOf(route), dates.get(keyOf(route))];
    if (best === undefined || (best > start ? date < best : date > best && date <= start))
      dates.set(keyOf(route), date);
  }
  return all.filter((route) => dateOf(route) === dates.get(keyOf(route)));
}
