/** Finds the cells of a table of changeovers, which is a list with From and To, or matrices. */
import { textOf, type Cell, type Grid } from '../grid';
import { readHeading, type Meaning } from '../headings/headings';
import { CELL, wordsOf } from '../holidays/words';
import { plain, sidesIn } from '../words/dictionary';
import { downTheSide, type Down } from './sides';

/** What a column or a matrix holds. Without a key, nothing says. */
export type Quantity = Meaning & { heading: string; key?: 'setupTime' | 'setupCost'; isPermission?: boolean };

export interface Entry {
  from: string;
  to: string;
  line: string;
  quantity: Quantity;
  cell: Cell;
  /** Counted from 0. */
  row: number;
  column: number;
  /** In a matrix, what its rows are. */
  down?: Down;
  /** In a matrix, its corner and titles, which may name its line. */
  labels?: string[];
}

export interface Found {
  entries: Entry[];
  /** A list's headings that mean nothing here. */
  unused: string[];
}

const ROWS_TO_HEADINGS = 20;
export const ALLOWED =
  /^(is[ _]?)?(allowed|permitted|possible|feasible|erlaubt|zulassig|permitid[oa]|autorise|permis)\W*(\(.*\))?$/;

const isUsed = (quantity?: Quantity): boolean => Boolean(quantity?.key ?? quantity?.isPermission);

/** "Minutes" is enough here, since everything is about setups. */
function quantityOf(heading: string): Quantity {
  if (ALLOWED.test(plain(heading))) return { form: 'amount', rank: 0, scale: 1, heading, isPermission: true };
  // "A" is Spanish for "to", and no time in years.
  if (/^\p{L}$/u.test(heading) && sidesIn(heading).length > 0)
    return { form: 'amount', rank: 0, scale: 1, heading };
  const bare = heading
    .replace(/\b(matrix|table|changeovers)\b|[→↓\\>]/gi, ' ')
    .replace(/\bfrom\W*to\b/gi, ' ');
  for (const text of [bare, `Setup ${bare}`]) {
    const { key, perhaps, ...meaning } = readHeading(text);
    if (key === 'setupTime' || key === 'setupCost') return { ...meaning, key, heading };
    if (perhaps === 'setupTime' || perhaps === 'setupCost') {
      const aside = readHeading(
        `Setup ${perhaps === 'setupTime' ? 'time' : 'cost'} ${/\(.*\)|\bin \p{L}+/u.exec(bare)?.[0] ?? ''}`,
      );
      return { ...aside, key: perhaps, heading };
    }
  }
  return { form: 'amount', rank: 0, scale: 1, heading };
}

export function findChangeovers({ rows }: Grid, isKnown: (name: string) => boolean): Found {
  return findList(rows) ?? { entries: withPermissions(findMatrices(rows, isKnown)), unused: [] };
}

/** A matrix may hold Yes and No, or figures with a No among them. Of 1 and 0 only a label can say so. */
function withPermissions(entries: Entry[]): Entry[] {
  const says = ({ cell }: Entry): string => wordsOf(textOf(cell));
  const timed = new Set(entries.filter((entry) => /\d/.test(says(entry))).map(({ labels }) => labels));
  const worded = new Set(
    entries.filter((entry) => entry.from !== entry.to && isVerdict(says(entry))).map(({ labels }) => labels),
  );
  const counted = new Set(
    entries.filter((entry) => /[2-9]|\d.*\d/.test(says(entry))).map(({ labels }) => labels),
  );
  const permission = quantityOf('Allowed');
  return entries.flatMap((entry) => {
    const { labels = [], from, to } = entry;
    const isLabelled =
      !counted.has(labels) &&
      labels.some((label) =>
        wordsOf(label)
          .split(' ')
          .some((word) => ALLOWED.test(word)),
      );
    const isWhole = isLabelled || (worded.has(labels) && !timed.has(labels));
    if (!isWhole && !isVerdict(says(entry))) return entry;
    // An item that follows itself is no changeover.
    return from === to || textOf(entry.cell) === '-' ? [] : { ...entry, quantity: permission };
  });
}

export const FORBIDDEN =
  /^(not allowed|not possible|forbidden|prohibited|banned|never|verboten|nicht erlaubt|prohibido|interdit|proibido)$/;

const isVerdict = (says: string): boolean =>
  !/^[x\d]$/.test(says) && [CELL.yes, CELL.no, FORBIDDEN, ALLOWED].some((pattern) => pattern.test(says));

function findList(rows: Cell[][]): Found | undefined {
  for (const [top, cells] of rows.slice(0, ROWS_TO_HEADINGS).entries()) {
    const headings = cells.map(textOf);
    const quantities = headings.map(quantityOf);
    const [from = -1, to = -1] = ['from', 'to'].map((side) =>
      headings.findIndex((heading, index) => sidesIn(heading).join() === side && !quantities[index]?.key),
    );
    // A matrix may have an item called A, which is also Spanish for "to".
    if (from < 0 || to < 0 || !quantities.some(isUsed)) continue;
    const line = headings.findIndex((heading) => readHeading(heading).key === 'line');
    const entries = rows.slice(top + 1).flatMap((row, down) => {
      const names = { from: textOf(row[from]), to: textOf(row[to]), line: textOf(row[line]) };
      if (names.from === headings[from] && names.to === headings[to]) return [];
      return quantities.flatMap((quantity, column) =>
        isUsed(quantity)
          ? [{ ...names, quantity, cell: row[column] ?? null, row: top + 1 + down, column }]
          : [],
      );
    });
    const unused = headings.filter(
      (heading, index) => heading && ![from, to, line].includes(index) && !isUsed(quantities[index]),
    );
    return { entries, unused };
  }
  return undefined;
}

/** Each has a row of names, whose corner or title may say what it holds. Several may stand under each other. */
function findMatrices(rows: Cell[][], isKnown: (name: string) => boolean): Entry[] {
  const entries: Entry[] = [];
  let matrix:
    | { side: number; names: string[]; quantity: Quantity; down: Down; labels: string[]; lineAt: number }
    | undefined;
  let titles: string[] = [];
  let line = '';
  rows.forEach((cells, row) => {
    const texts = cells.map(textOf);
    const first = texts.findIndex(isKnown);
    const name = matrix ? (texts[matrix.side] ?? '') : '';
    // Items may have numbers for names, so within a matrix only the same names again start another.
    const startsMatrix = matrix
      ? !isKnown(name) && (texts[first] === matrix.names[first] || /\p{L}/u.test(texts[first] ?? ''))
      : true;
    if (first > 0 && startsMatrix) {
      const below = rows
        .slice(row + 1, row + 6)
        .map((next) => next.map(textOf).findIndex(isKnown))
        .find((at) => at >= 0);
      const next = rows.slice(row + 1, row + 6).map((each) => each.map(textOf));
      // A family or a number may stand before the names, which are those that stand across too.
      const matches = texts
        .slice(0, first)
        .map((_, at) => next.filter((each) => each[at] && texts.includes(each[at], first)).length);
      const most = Math.max(...matches);
      const side = most > 1 ? matches.indexOf(most) : Math.min(below ?? 0, first - 1);
      const isDescription = (at: number): boolean =>
        at < first && ['description', 'family', 'item'].includes(readHeading(texts[at] ?? '').key ?? '');
      const names = texts.map((text, at) => (isDescription(at) ? '' : text));
      const corner = texts
        .slice(0, side + 1)
        .join(' ')
        .trim();
      const named = [corner, ...titles, ...texts.slice(0, side + 1).filter(Boolean)].map(quantityOf);
      const quantity =
        named.find(({ key, unit }) => key === 'setupCost' || unit) ??
        named.find(({ key }) => key) ??
        quantityOf(corner);
      const labelsIn = (some: Cell[][], from: number, to?: number): string[] =>
        some.flatMap((next) => next.slice(from, to).map(textOf)).filter((text) => !isKnown(text));
      const down = downTheSide({
        corner,
        titles,
        above: labelsIn(rows.slice(Math.max(0, row - 2), row), side + 1),
        beside: labelsIn(rows.slice(row + 1, row + texts.length - side + 1), 0, side + 1).filter(
          (text) => text !== corner,
        ),
      });
      const lineAt = texts.slice(0, side).findIndex((text) => readHeading(text).key === 'line');
      matrix = { side, names, quantity, down, labels: [corner, ...titles], lineAt };
      line = '';
      titles = [];
    } else if (matrix && name && texts.slice(matrix.side + 1).some(Boolean)) {
      const { side, names, quantity, down, labels, lineAt } = matrix;
      line = texts[lineAt] || line;
      names.forEach((other, column) => {
        const [from, to] = down === 'to' ? [other, name] : [name, other];
        if (column > side && other)
          entries.push({ from, to, line, quantity, cell: cells[column] ?? null, row, column, down, labels });
      });
    } else if (texts.some(Boolean)) titles.unshift(texts.filter(Boolean).join(' '));
  });
  return entries;
}
