/** What the user has said about a table, kept for the next table with the same headings. */
import { attempt, EpqError } from '../../model/errors';
import type { Answer } from '../../plant/findings';
import type { Grid } from '../../tables/grid';
import { readHeading } from '../../tables/headings/headings';
import { findLayout } from '../../tables/layout/layout';
import type { DecimalMark } from '../../tables/numbers';
import { headingKey } from '../../tables/settings';

export const TABLES_KEY = 'epq.tables';
const VERSION = 1;
const MOST_TABLES = 50;

export type Pair = [string, string];

/** Texts are kept as typed. */
export interface Answers {
  columns: Pair[];
  values: Pair[];
  decimalMark: DecimalMark | '';
  daysPerYear: string;
  hoursPerDay: string;
}

export const NO_ANSWERS: Answers = {
  columns: [],
  values: [],
  decimalMark: '',
  daysPerYear: '',
  hoursPerDay: '',
};

export function withAnswer(answers: Answers, answer: Answer): Answers {
  const { columns, values } = answers;
  if (answer.kind === 'column')
    return {
      ...answers,
      columns: [
        ...columns.filter(([heading]) => heading !== answer.heading),
        [answer.heading, answer.readAs],
      ],
    };
  if (answer.kind !== 'value') return answers;
  const { key, pack } = readHeading(answer.heading);
  const isOther = ([heading]: Pair): boolean =>
    readHeading(heading).key !== key || readHeading(heading).pack !== pack;
  return { ...answers, values: [...values.filter(isOther), [answer.heading, answer.value ?? '']] };
}

export type Store = Pick<Storage, 'getItem' | 'setItem'>;

interface Stored {
  version: number;
  /** The latest first. */
  tables: { headings: string; answers: Answers }[];
}

export const isPairs = (pairs: unknown): pairs is Pair[] =>
  Array.isArray(pairs) &&
  pairs.every(
    (pair) => Array.isArray(pair) && pair.length === 2 && pair.every((text) => typeof text === 'string'),
  );

/** What tells one kind of table from another. */
export interface Headings {
  key: string;
  present: string[];
}

export function headingsOf(grid: Grid): Headings {
  const layout = attempt(() => findLayout(grid, []));
  const columns = layout instanceof EpqError ? [] : layout.columns;
  // Next month's export has a history that is one month on.
  const keys = columns.map(({ heading, history }) => (history ? '' : headingKey(heading)));
  return { key: keys.sort().join('\n'), present: columns.map(({ heading }) => heading) };
}

export class AnswerStore {
  /** `open` throws where the browser keeps no storage. The pane then works without a memory. */
  constructor(
    private readonly headings: Headings,
    private readonly open: () => Store,
    private readonly key = TABLES_KEY,
  ) {}

  recall(): Answers | undefined {
    const found = this.load()?.tables.find(({ headings }) => headings === this.headings.key)?.answers;
    if (!found || !isPairs(found.columns) || !isPairs(found.values)) return undefined;
    const text = (value: unknown): string => (typeof value === 'string' ? value : '');
    return {
      columns: found.columns.filter(([heading]) => this.headings.present.includes(heading)),
      values: found.values,
      decimalMark: found.decimalMark === ',' || found.decimalMark === '.' ? found.decimalMark : '',
      daysPerYear: text(found.daysPerYear),
      hoursPerDay: text(found.hoursPerDay),
    };
  }

  keep(answers: Answers): void {
    const others = this.load()?.tables.filter(({ headings }) => headings !== this.headings.key);
    const isEmpty = Object.values(answers).every((part) => part.length === 0);
    const tables = [...(isEmpty ? [] : [{ headings: this.headings.key, answers }]), ...(others ?? [])].slice(
      0,
      MOST_TABLES,
    );
    try {
      if (others) this.open().setItem(this.key, JSON.stringify({ version: VERSION, tables }));
    } catch {
      // The answers still hold for this table.
    }
  }

  /** Nothing for a later version's store, which is left as it is. */
  private load(): Stored | undefined {
    try {
      const stored = JSON.parse(this.open().getItem(this.key) ?? '{}') as Partial<Stored>;
      if ((stored.version ?? VERSION) > VERSION) return undefined;
      return {
        version: VERSION,
        tables: (stored.tables ?? []).filter((table) => typeof table?.headings === 'string'),
      };
    } catch {
      return { version: VERSION, tables: [] };
    }
  }
}
