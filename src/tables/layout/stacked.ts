/** Headings that take more than one row: a group above its columns, or units below. */
import type { Merge } from '../grid';
import { readPeriodLabel } from './dates';
import type { HeadingReader } from './columns';

/** What a pivot table writes over its figures, whatever they count. */
const PIVOT_VALUES = /^(Σ ?)?(values|werte|valores|valeurs)$/i;

/** The upper row with each group's name over all its columns. Without merged cells, a name holds until the next. */
export function spreadGroups(upper: string[], lower: string[], merges: Merge[]): string[] {
  // Where a name stands twice, as under "Units" and "Values", the group does tell money from goods.
  const isOnce = (name = ''): boolean => lower.indexOf(name) === lower.lastIndexOf(name);
  return spread(upper, lower, merges).map((group, index) =>
    PIVOT_VALUES.test(group) && isOnce(lower[index]) ? '' : group,
  );
}

function spread(upper: string[], lower: string[], merges: Merge[]): string[] {
  if (merges.length > 0) {
    const over = (index: number): number =>
      merges.find(({ left, right }) => left <= index && index <= right)?.left ?? index;
    return lower.map((_, index) => upper[over(index)] ?? '');
  }
  let group = '';
  return lower.map((name, index) => {
    const own = upper[index] ?? '';
    if (own || !name) group = name ? own : '';
    return own || group;
  });
}

/** Whether a row can be part of the headings: it has words, and no figures but dates or a count from 1. */
export function isWordy(texts: string[]): boolean {
  const figures = texts.filter(
    (text) => /^[-+(\p{Sc} ]*[\d.,]*\d/u.test(text) && !/^\(?1?[,.]?000/.test(text) && !readPeriodLabel(text),
  );
  const isCount = figures.length > 2 && figures.every((text, index) => Number(text) === index + 1);
  return texts.some(Boolean) && (figures.length === 0 || isCount);
}

export function joinHeadings(reader: HeadingReader, upper: string, lower: string): string {
  if (!upper || !lower || upper === lower) return upper || lower;
  const isKnown = (heading: string): boolean => {
    const { key, readAs, unknown } = reader.meaningOf(heading);
    return readAs !== undefined || (key !== undefined && !unknown);
  };
  const [both, withUnit] = [`${upper} ${lower}`, `${upper} (${lower.replace(/^[([]|[)\]]$/g, '')})`];
  if (readPeriodLabel(lower)) return both;
  // "Item" over "Code" is one name, and "Demand" over "kg" a name and its unit.
  if (isKnown(withUnit) && isKnown(upper)) return withUnit;
  if (isKnown(both)) return both;
  if (isKnown(lower)) return lower;
  return isKnown(upper) ? withUnit : both;
}
