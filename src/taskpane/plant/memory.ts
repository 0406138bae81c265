/** What the user has said about tables, as a workbook and a browser both store it. */
import { ROLES } from '../../tables/reading';
import { IGNORE } from '../../tables/settings';
import type { Answers, TextPair } from './answers';
import type { TableCorrection } from './corrections';
import type { TableMark } from './likeness';

export const TABLES_KEY = 'epq.tables';
/** Of `epq.tables` and of `epq.plant`. */
export const MEMORY_VERSION = 2;

export interface KnownTable extends TableMark {
  said: TableCorrection;
}

export interface KnownPlant extends TableMark {
  answers: Answers;
}

/** In each list, the latest come first. */
export interface Memory {
  /** Also those that stood beside a corrected one, so that its correction never passes to them. */
  tables: KnownTable[];
  /** Each under the mark of its item table. */
  plants: KnownPlant[];
}

export const NO_MEMORY: Memory = { tables: [], plants: [] };

export const partsOf = (stored: unknown): Record<string, unknown> =>
  typeof stored === 'object' && stored !== null ? (stored as Record<string, unknown>) : {};

const listOf = (stored: unknown): unknown[] => (Array.isArray(stored) ? stored : []);
const isText = (stored: unknown): stored is string => typeof stored === 'string';
const textIn = (stored: unknown): string | undefined => (isText(stored) ? stored : undefined);

const isPairs = (pairs: unknown): pairs is TextPair[] =>
  Array.isArray(pairs) &&
  pairs.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isText));

function markIn(stored: unknown): TableMark | undefined {
  const { name, file, place, headings, firstPeriod } = partsOf(stored);
  if (!isText(name) || !Array.isArray(headings) || !headings.every(isText)) return undefined;
  return { name, file: textIn(file), place: textIn(place) ?? '', headings, firstPeriod: textIn(firstPeriod) };
}

function tableIn(stored: unknown): KnownTable | [] {
  const mark = markIn(stored);
  const { role, headings, columns } = partsOf(partsOf(stored).said);
  const said = {
    role: [...ROLES, IGNORE].find((each) => each === role),
    headings: textIn(headings),
    columns: isPairs(columns) ? columns : undefined,
  };
  return mark ? { ...mark, said } : [];
}

function plantIn(stored: unknown): KnownPlant | [] {
  const mark = markIn(stored);
  const { columns, values, decimalMark, daysPerYear, hoursPerDay } = partsOf(partsOf(stored).answers);
  if (!mark || !isPairs(columns) || !isPairs(values)) return [];
  const answers: Answers = {
    columns,
    values,
    decimalMark: decimalMark === ',' || decimalMark === '.' ? decimalMark : '',
    daysPerYear: textIn(daysPerYear) ?? '',
    hoursPerDay: textIn(hoursPerDay) ?? '',
  };
  return { ...mark, answers };
}

/** Version 1 kept answers by the item table's headings, one to a line, and roles by a table's name. */
function fromVersion1({ tables, roles }: Record<string, unknown>): Record<keyof Memory, unknown[]> {
  return {
    tables: (isPairs(roles) ? roles : []).map(([name, role]) => ({ name, headings: [], said: { role } })),
    plants: listOf(tables)
      .map(partsOf)
      .map(({ headings, answers }) => ({ name: '', headings: textIn(headings)?.split('\n'), answers })),
  };
}

/** Whatever is sound in it. Nothing for a later version. */
export function restoreMemory(stored: unknown): Memory | undefined {
  const parts = partsOf(stored);
  if (typeof parts.version === 'number' && parts.version > MEMORY_VERSION) return undefined;
  const { tables, plants } = parts.version === MEMORY_VERSION ? parts : fromVersion1(parts);
  return { tables: listOf(tables).flatMap(tableIn), plants: listOf(plants).flatMap(plantIn) };
}

/** The memory in a browser's storage. Where that is blocked or full, the pane works without. */
export class BrowserMemory {
  constructor(
    private readonly key: string,
    private readonly open: () => Pick<Storage, 'getItem' | 'setItem'>,
  ) {}

  /** Nothing for a later version, which is left as it is. */
  load(): Memory | undefined {
    try {
      return restoreMemory(JSON.parse(this.open().getItem(this.key) ?? '{}'));
    } catch {
      return NO_MEMORY;
    }
  }

  /** Loads it afresh, since another window may have added to it. */
  update(change: (memory: Memory) => Partial<Memory>): void {
    const memory = this.load();
    if (!memory) return;
    const text = JSON.stringify({ version: MEMORY_VERSION, ...memory, ...change(memory) });
    try {
      this.open().setItem(this.key, text);
    } catch {
      // What was said still holds while the page is open.
    }
  }
}
