import { columnLetters } from '../column-letters';
import { readHeading, type Meaning } from '../headings/headings';
import { headingKey, isIgnore, readOurHeading } from '../settings';
import { readPeriodLabels, timelineOf, type PeriodLabel } from './dates';

/** Numbers count from a schedule's first date. */
export const DATE_FORMS = [
  'day number',
  'week number',
  'hour number',
  'minute number',
  'day first',
  'month first',
] as const;
export type DateForm = (typeof DATE_FORMS)[number];

export interface HeadedColumn extends Meaning {
  /** Among a row's cells, from 0. */
  index: number;
  /** Unique in its table, so that a setting can name it. */
  heading: string;
  /** The heading that the user gave it, or `IGNORE`. */
  readAs?: string;
  /** How its cells give dates, where they do not show it by themselves. */
  dates?: DateForm;
  /** A run of months or weeks counts as one column, whose figure is their mean. */
  history?: { indexes: number[]; perUnit: number };
}

/** Fewer than this are more likely rivals, such as last year and this. */
const SHORTEST_HISTORY = 3;
const UNUSED: Meaning = { form: 'amount', rank: Infinity, scale: 1 };

/** Reads rows of headings, each heading only once: finding the right row tries many. */
export class HeadingReader {
  private readonly meanings = new Map<string, Meaning>();
  private readonly renamed: Map<string, string>;

  constructor(columns: readonly (readonly [string, string])[]) {
    this.renamed = new Map(columns.map(([theirs, ours]) => [headingKey(theirs), ours]));
  }

  meaningOf(heading: string): Meaning & Pick<HeadedColumn, 'readAs'> {
    const readAs = this.renamed.get(headingKey(heading));
    if (readAs !== undefined) {
      const told = isIgnore(readAs) ? UNUSED : readOurHeading(readAs);
      // To confirm that an ordering cost is the setup cost is not to deny that the item is bought.
      const isOrdering = told.key === 'setupCost' && readHeading(heading).trait === 'ordering';
      return { ...told, ...(isOrdering && { trait: 'ordering' }), readAs };
    }
    if (!/[\p{L}%#]/u.test(heading)) return UNUSED;
    const meaning = this.meanings.get(heading) ?? readHeading(heading);
    this.meanings.set(heading, meaning);
    return meaning;
  }

  /** `nameOf` names a place in the row, for a heading that stands twice. */
  columnsOf(
    headings: string[],
    nameOf = (index: number): string => `column ${columnLetters(index + 1)}`,
  ): HeadedColumn[] {
    const runs = new Map<string, { index: number; periodLabel: PeriodLabel }[]>();
    const periodLabels = readPeriodLabels(headings);
    headings.forEach((heading, index) => {
      const periodLabel = heading && !this.renamed.has(headingKey(heading)) ? periodLabels[index] : undefined;
      if (!periodLabel) return;
      const run = runs.get(`${periodLabel.unit} ${periodLabel.rest}`) ?? [];
      runs.set(`${periodLabel.unit} ${periodLabel.rest}`, run);
      run.push({ index, periodLabel });
    });
    const histories = [...runs.values()]
      .filter((run) => run.length >= SHORTEST_HISTORY)
      .map((run) => this.historyOf(run, headings));
    const taken = new Set(histories.flatMap(({ history }) => history?.indexes ?? []));

    const seen = new Set<string>();
    const single = headings.flatMap((text, index) => {
      if (!text || taken.has(index)) return [];
      const heading = seen.has(headingKey(text)) ? `${text} (${nameOf(index)})` : text;
      seen.add(headingKey(text));
      const isRenamed = this.renamed.has(headingKey(heading));
      return [
        { index, heading, ...(isRenamed || heading === text ? this.meaningOf(heading) : readHeading(text)) },
      ];
    });
    return [...single, ...histories].sort((one, other) => one.index - other.index);
  }

  private historyOf(run: { index: number; periodLabel: PeriodLabel }[], headings: string[]): HeadedColumn {
    const indexes = run.map(({ index }) => index);
    const [index = 0, last = 0] = [indexes[0], indexes.at(-1)];
    const heading = `${headings[index]} to ${headings[last]}`;
    const meaning = this.renamed.has(headingKey(heading))
      ? this.meaningOf(heading)
      : readHeading(`Demand ${run[0]?.periodLabel.rest}`);
    const { unit, perUnit } = timelineOf(run.map(({ periodLabel }) => periodLabel));
    // "Weekly demand 2024" is per week, whatever the years say.
    const isOwn = meaning.unit !== undefined && meaning.unit !== unit;
    return {
      ...meaning,
      index,
      heading,
      unit: meaning.unit ?? unit,
      history: { indexes, perUnit: isOwn ? 1 : perUnit },
    };
  }
}
