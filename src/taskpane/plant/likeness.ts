/** Finds a table again after it has been renamed, or has gained a column. */
import { nameKey } from '../../model/names';

/** Stands among headings for all of a table's weeks or months, which move on with each export. */
export const PERIODS_HEADING = '';

/** A row, or a column down the side, that may hold a table's headings. */
export interface HeadingRow {
  /** As a correction says it: "3", or "A". */
  place: string;
  /** Each once, as `headingKey` spells it. */
  headings: string[];
  firstPeriod?: string;
}

/** A table that is open. Which of its rows holds the headings may be just what was corrected. */
export interface TableTop {
  name: string;
  file?: string;
  headingRows: HeadingRow[];
}

/** What a table is known by. Version 1 of the stored formats kept either a name or headings, and never both. */
export interface TableMark extends HeadingRow {
  name: string;
  file?: string;
}

export interface Recognised<Mark> {
  mark: Mark;
  /** Where its headings are now. */
  place: string;
}

/** Of all the headings of two tables, the share that both must have: under like names, and under any. */
const [LOOSELY_ALIKE, ALIKE] = [0.5, 0.75];
/** What tells apart tables with like headings. Each counts for more than any likeness of those, which is 1 at most. */
const POINTS = { sameFile: 6, sameName: 4, likeName: 2 };
const SAYS_NOTHING = /^(sheet|table|book|export|data|copy|of|tabelle|hoja|feuil|planilha)$/;

const runsDown = (place: string): boolean => /^[A-Z]/.test(place);

function wordsIn(name: string): string[] {
  const words = nameKey(name.replace(/\.\w{3,4}$/, '')).match(/\p{L}{2,}/gu) ?? [];
  return words.filter((word) => !SAYS_NOTHING.test(word));
}

/** As "stock.csv" and "Stock week 2.csv" are, but not "Sales orders" and "Purchase orders". */
function areLikeNames(one: string, other: string): boolean {
  const [fewer = [], more = []] = [wordsIn(one), wordsIn(other)].sort((a, b) => a.length - b.length);
  return fewer.length > 0 && fewer.every((word) => more.includes(word));
}

/** How surely it is the marked table, and where its headings are. Nothing if it is another. */
export function likenessOf(mark: TableMark, table: TableTop): { points: number; place: string } | undefined {
  const isSameName = nameKey(mark.name) === nameKey(table.name);
  const known = new Set(mark.headings);
  if (known.size === 0) return isSameName ? { points: POINTS.sameName, place: mark.place } : undefined;

  let best = { row: undefined as HeadingRow | undefined, shared: 0, share: 0 };
  for (const row of table.headingRows) {
    if (mark.name && runsDown(row.place) !== runsDown(mark.place)) continue;
    const shared = row.headings.filter((heading) => known.has(heading)).length;
    const share = shared / (known.size + row.headings.length - shared);
    if (share > best.share || (share === best.share && row.place === mark.place))
      best = { row, shared, share };
  }
  const { row, shared, share } = best;
  if (!row) return undefined;
  if (!mark.name) return share === 1 ? { points: share, place: row.place } : undefined;

  const isLikeName = areLikeNames(mark.name, table.name);
  // A forecast and last year's sales both have an item and months, but not the same months.
  const hasOtherPeriods = known.has(PERIODS_HEADING) && row.firstPeriod !== mark.firstPeriod;
  const isIt = isSameName
    ? share === 1 || (shared > 1 && share >= LOOSELY_ALIKE && shared >= ALIKE * known.size)
    : isLikeName
      ? shared > 1 && share >= (shared === known.size ? LOOSELY_ALIKE : ALIKE)
      : shared - Number(hasOtherPeriods) > 1 && share >= ALIKE;
  const forName = isSameName ? POINTS.sameName : isLikeName ? POINTS.likeName : 0;
  const forFile = mark.file !== undefined && mark.file === table.file ? POINTS.sameFile : 0;
  return isIt ? { points: share + forName + forFile, place: row.place } : undefined;
}

/**
 * By each open table's name, the mark that is its own. A mark goes to one table at most, and to none where two fit
 * equally well. Of two marks that fit a table equally well, one that `isSpare` gives way.
 */
export function recognise<Mark extends TableMark>(
  marks: Mark[],
  tables: TableTop[],
  isSpare: (mark: Mark) => boolean = () => false,
): Map<string, Recognised<Mark>> {
  let pairs = marks
    .flatMap((mark) =>
      tables.flatMap((table) => {
        const likeness = likenessOf(mark, table);
        return likeness ? { ...likeness, mark, table, isSpare: isSpare(mark) } : [];
      }),
    )
    .sort((one, other) => other.points - one.points || Number(one.isSpare) - Number(other.isSpare));
  const found = new Map<string, Recognised<Mark>>();
  for (let best; (best = pairs[0]);) {
    const { mark, table, place, points, isSpare } = best;
    const rivals = pairs.filter((pair) => pair.mark === mark || pair.table === table);
    const tied = rivals.filter((pair) => pair.points === points && pair.isSpare === isSpare);
    if (tied.length === 1) found.set(table.name, { mark, place });
    pairs = pairs.filter(
      (pair) => !tied.some((each) => each.mark === pair.mark || each.table === pair.table),
    );
  }
  return found;
}

/** Its headings are taken to be at `place`, or failing that in the row with the most texts. */
export function markOf({ name, file, headingRows }: TableTop, place?: string): TableMark {
  const fullest = headingRows
    .filter((row) => !runsDown(row.place))
    .reduce<HeadingRow>((best, row) => (row.headings.length > best.headings.length ? row : best), {
      place: '',
      headings: [],
    });
  return { name, file, ...(headingRows.find((row) => place && row.place === place) ?? fullest) };
}
