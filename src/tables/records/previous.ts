/**
 * An earlier schedule: as it was printed, as its Runs sheet with the planner's edits, or as the Schedule sheet of
 * earlier releases. No table gets this role by its looks, and it has no say in how the others are read.
 */
import { nameKey } from '../../model/names';
import { someOf, type Findings } from '../../plant/findings';
import { textOf, type Cell, type Grid } from '../grid';
import type { Row } from '../layout/layout';
import { unguarded } from '../merge/spellings';
import type { PreviousRecord } from '../../plant/plant';
import { ITEM, LINE, type RoleColumns } from '../read/columns';
import { RowReader } from '../read/rows';
import { Table } from '../read/table';
import type { NamedGrid, PlantSettings, TableReading } from '../reading';
import { firm } from '../roles/firm';

type Key = 'line' | 'item' | 'batch' | 'startsAt' | 'endsAt' | 'notBefore' | 'firm' | 'setup';

const COLUMNS: RoleColumns<Key> = {
  line: LINE,
  item: ITEM,
  batch: { label: 'Batch', isFigure: true },
  startsAt: { label: 'Starts at', isDate: true },
  endsAt: { label: 'Ends at', isDate: true },
  notBefore: { label: 'Not before', isDate: true },
  firm: { label: 'Firm' },
  setup: { label: 'Setup', words: 'setup time' },
};

/** A sheet's runs are in columns A to M. Its Gantt chart or its workings follow. */
const WIDTH = 13;
const ROWS_TO_HEADINGS = 200;
const LEEWAY = 1.5 / 1440;
const YES = /^(y|yes|x|true|1|firm|ja|oui|s[ií]|sim)$/i;
const NO = /^(|n|no|-|false|0|nein|non|não)$/i;

const has = (cells: Cell[], ...headings: string[]): boolean => {
  const keys = cells.slice(0, WIDTH).map((cell) => nameKey(textOf(cell)));
  return headings.every((heading) => keys.includes(nameKey(heading)));
};
const headsRuns = (cells: Cell[]): boolean => has(cells, 'Item', 'Batch', 'Starts at');
const headsBlock = (cells: Cell[]): boolean => has(cells, 'Item number', 'Not before');

/** Whether we wrote it as a schedule's runs. A copy on a sheet that is called Firm is an input. */
export function isPreviousSchedule(grid: Grid): boolean {
  return (
    grid.rows.slice(0, ROWS_TO_HEADINGS).some((cells) => headsRuns(cells) && has(cells, 'Stock before')) &&
    !new Table({ name: grid.sheet ?? '', grid: { ...grid, rows: [] } }, []).isNamed(firm.hints)
  );
}

/** Each schedule is written after the sheets that are there, and one in blocks is from an earlier release. */
export function newestSchedule(tables: NamedGrid[]): NamedGrid | undefined {
  const all = tables.filter(({ grid }) => isPreviousSchedule(grid));
  return (
    all.filter(({ grid }) => !grid.rows.slice(0, ROWS_TO_HEADINGS).some(headsBlock)).at(-1) ?? all.at(-1)
  );
}

/** One list under one row of headings, with every cell still in its place. */
function runsIn(grid: Grid): Grid | undefined {
  const at = grid.rows.slice(0, ROWS_TO_HEADINGS).findIndex(headsRuns);
  if (at < 0) return undefined;
  const cut = (cells: Cell[]): Cell[] => Array.from({ length: WIDTH }, (_, index) => cells[index] ?? null);
  const isInBlocks = headsBlock(grid.rows[at]!);
  let line: string | undefined;
  const rows = grid.rows.slice(at).map((cells, down) => {
    if (!isInBlocks) return grid.source === 'text' && !has(grid.rows[at]!, 'Why') ? cells : cut(cells);
    // Each line has a caption and its runs, and then a caption and its stock.
    if (headsRuns(cells)) {
      line = /^(.*): runs$/s.exec(textOf(grid.rows[at + down - 1]?.[0]))?.[1] ?? '';
      return down === 0 ? [...cut(cells), 'Line'] : [];
    }
    if (has(grid.rows[at + down + 1] ?? [], 'Item', 'On hand', 'Next run')) line = undefined;
    return line !== undefined && cells.slice(0, 2).some(textOf) ? [...cut(cells), line] : [];
  });
  return { ...grid, rows, top: grid.top + at, merges: [] };
}

export interface PreviousReading extends Pick<Findings, 'remarks' | 'questions'> {
  records: PreviousRecord[];
  reading: TableReading;
}

export function readPrevious(source: NamedGrid, { start, decimalMark }: PlantSettings): PreviousReading {
  const { name, file, refusal } = source;
  const grid = runsIn(source.grid);
  const table = new Table({ ...source, grid: grid ?? { ...source.grid, rows: [] } }, []);
  const reader = new RowReader(table, COLUMNS, table.headingsFor(COLUMNS), { decimalMark });
  if (refusal) reader.ask(`${table.title}: ${refusal}`);
  else if (!grid)
    reader.ask(
      `${table.title} is no schedule: it lacks the headings Item, Batch and Starts at. Give the runs as they were printed, or their workbook.`,
    );
  else if (start === undefined)
    reader.ask(`The previous schedule in ${table.title} is matched by its dates, so give a start date.`);
  const { remarks, questions } = reader.findings;
  const records = questions.length > 0 ? [] : recordsOf(reader);
  const reading = {
    name,
    file,
    isPrevious: true,
    rows: records.length,
    dates: reader.dates,
    ...{
      isSure: true,
      why: 'It was given as the previous schedule.',
      runnersUp: [],
      headings: String(grid?.top ?? 1),
      headingChoices: [],
      columns: [],
    },
  };
  return { records, reading, remarks, questions };
}

/** A row as it stands. `notBefore` is typed, and the other times follow from it if the sheet was recalculated. */
type Listed = Omit<PreviousRecord, 'startsAt'> & { startsAt?: number; notBefore?: number };

function recordsOf(reader: RowReader<Key>): PreviousRecord[] {
  const { title } = reader.table;
  const rows = reader.rows.filter((row) => reader.text(row, 'item') || reader.text(row, 'batch'));
  const isUndated = (row: Row): boolean =>
    (['startsAt', 'notBefore'] as const).every((key) => /^(\d{1,4}([.,]\d+)?)?$/.test(reader.text(row, key)));
  if (rows.some((row) => reader.text(row, 'batch')) && rows.every(isUndated)) {
    reader.ask(
      `The runs of ${title} have no dates, so they cannot be matched. Plan afresh, with a start date.`,
    );
    return [];
  }

  const empty: string[] = [];
  let notBefore: number | undefined;
  const listed = rows.flatMap((row): Listed[] => {
    const origin = reader.originOf(row);
    notBefore = reader.moment(row, 'notBefore') ?? notBefore;
    const batch = reader.amount(row, 'batch')?.quantity;
    if (!batch) {
      // A printed schedule ends with a row for each item that it could not plan.
      if (reader.has('notBefore') || !isUndated(row)) empty.push(`row ${origin.row}`);
      return [];
    }
    const stored = (key: Key): number | undefined =>
      reader.has('notBefore') && /^[#=]|^0$/.test(reader.text(row, key))
        ? undefined
        : reader.moment(row, key);
    const [item, startsAt, mark] = [reader.name(row, 'item'), stored('startsAt'), reader.text(row, 'firm')];
    if (!YES.test(mark) && !NO.test(mark)) reader.refuse(row, 'firm', 'Enter Yes, or leave it empty.');
    if (startsAt === undefined && notBefore === undefined && reader.findings.questions.length === 0)
      reader.refuse(
        row,
        reader.has('notBefore') ? 'notBefore' : 'startsAt',
        'Enter a date, as 2027-01-31 08:00.',
      );
    if (!item || (startsAt ?? notBefore) === undefined) return [];
    return [
      {
        ...origin,
        line: unguarded(reader.text(row, 'line')),
        item: unguarded(item),
        batch,
        startsAt,
        notBefore,
        endsAt: stored('endsAt'),
        isFirm: YES.test(mark),
        hasSetup: !/^0([.,]0*)?$/.test(reader.text(row, 'setup')),
      },
    ];
  });
  if (empty.length > 0)
    reader.findings.say(`Runs of ${title} without a Batch are left out: ${someOf(empty)}.`);

  const stale = staleAmong(listed);
  if (stale.size > 0)
    reader.findings.say(
      `In ${title}, Starts at is missing or out of date, so Not before is taken for ${someOf(
        listed.flatMap((run) => (stale.has(run) ? `row ${run.row}` : [])),
        5,
      )}. To bring it up to date, recalculate the workbook and save it.`,
    );
  return listed.map((run) => {
    const { notBefore: typed, startsAt, ...record } = run;
    return stale.has(run)
      ? { ...record, startsAt: typed!, endsAt: undefined, hasSetup: true }
      : { ...record, startsAt: startsAt! };
  });
}

/** The runs whose stored start cannot have come from their Not before. One that waits for no other starts then. */
function staleAmong(listed: Listed[]): Set<Listed> {
  const stale = new Set<Listed>();
  const opening = listed.reduce((first, { startsAt = Infinity }) => Math.min(first, startsAt), Infinity);
  const lastOn = new Map<string, Listed>();
  const typed = listed.filter(({ notBefore }) => notBefore !== undefined);
  for (const run of typed.sort((one, other) => one.notBefore! - other.notBefore!)) {
    const [{ startsAt = -Infinity, notBefore = 0 }, before] = [run, lastOn.get(nameKey(run.line))];
    const isHeldUp = before
      ? !stale.has(before) && (before.endsAt ?? Infinity) > notBefore
      : startsAt === opening;
    if (startsAt < notBefore - LEEWAY) stale.add(run);
    // It may only have waited for a night or a shutdown to end, and then Not before gives the same start.
    else if (!isHeldUp && startsAt > notBefore + LEEWAY)
      Object.assign(run, { startsAt: notBefore, endsAt: undefined });
    lastOn.set(nameKey(run.line), run);
  }
  return stale;
}
