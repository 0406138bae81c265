/** What a column's cells hold, judged from a sample of its rows. */
import { textOf, type Cell } from '../grid';
import { markIn } from '../routes/names';
import { cellSays } from '../words/dictionary';
import { readingsIn } from './dates';

export type CellKind = 'text' | 'figure' | 'date' | 'time' | 'flag';

export const KIND_WORDS: Record<CellKind, string> = {
  text: 'text',
  figure: 'numbers',
  date: 'dates',
  time: 'times of day',
  flag: 'yes or no',
};

export interface ColumnProfile {
  /** The different texts in the sample, in their order, without those that say "none". */
  values: string[];
  /** What most of them are. 0 and 1 are both figures and flags, and 46394 both a figure and a date. */
  kinds: CellKind[];
}

/** The first rows, and as many again from the rest. */
const ROWS_SAMPLED = 100;
const FIGURE =
  /^[-−+(<>~≈]?\s*(?:\p{Sc}|[A-Z]{3} )?\s*-?[.,]?\d[\d.,'’\s]*(?:e[-+]?\d+)?(?:[^\d]{0,20}|\D{1,12}\d+\D{0,12})$/u;
const TIME = /^(?:\d\d?[:h]\d\d(?::\d\d)?\s?(?:[ap]m)?|\d\d?\s?[ap]m)$/i;

function kindsOf(text: string): CellKind[] {
  const flag: CellKind[] = markIn(text) === undefined ? [] : ['flag'];
  if (/^\d+$/.test(text))
    return ['figure', ...flag, ...(text.length > 4 && readingsIn(text) ? (['date'] as const) : [])];
  if (TIME.test(text)) return ['time', 'figure'];
  if (/\d/.test(text) && text.length < 40 && readingsIn(text))
    return /^[\d.]+$/.test(text) && !/\..*\./.test(text) ? ['date', 'figure'] : ['date'];
  if (/^\d{4}-?W\d\d$/i.test(text)) return ['date'];
  if (FIGURE.test(text) || cellSays('instant', text) || cellSays('noLimit', text)) return ['figure', ...flag];
  return flag.length > 0 ? flag : ['text'];
}

/** Small numbers are in any column, so that two tables share one proves nothing. */
export const isTellingName = (text: string): boolean => /\p{L}|\d{4}/u.test(text);

export function sampleOf(rows: Cell[][]): Cell[][] {
  const step = Math.ceil(rows.length / ROWS_SAMPLED);
  // An odd step does not keep meeting the same row of each item's block.
  return rows.filter((_, at) => at < ROWS_SAMPLED || at % (step | 1) === 0);
}

export function profileOf(sample: Cell[][], index: number): ColumnProfile {
  const texts = [...new Set(sample.map((cells) => textOf(cells[index])))];
  const values = texts.filter((text) => /[\p{L}\d✓✔]/u.test(text) && !/^#/.test(text) && !isNone(text));
  const counts = new Map<CellKind, number>();
  for (const kind of values.flatMap(kindsOf)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const isMost = (kind: CellKind, count: number): boolean =>
    kind === 'flag' ? count === values.length : 2 * count >= values.length;
  return { values, kinds: [...counts].flatMap(([kind, count]) => (isMost(kind, count) ? kind : [])) };
}

function isNone(text: string): boolean {
  return text.length < 15 && !/\d/.test(text) && cellSays('nothing', text) && !/^no?$/i.test(text);
}
