import { writeCsv } from '../files/csv';
import type { ItemTable } from '../tables/item-table';
import { plural } from '../plant/measures';
import { readableTime } from '../plant/periods';
import { oneLine } from './output';

type Rows = (string | number)[][];
type Basis = Pick<ItemTable, 'period' | 'calendar' | 'items'>;

const KINDS: [RegExp, 'goods' | 'time' | 'money' | 'share'][] = [
  [
    /^(Batch|Good units|Peak stock|Decayed|Stock before|Safety stock|Reorder point|Demand|Made|Stock)$/,
    'goods',
  ],
  [/ time$|^(Start|Turn)$/, 'time'],
  [/ cost$|^(Saving|Lower bound)$/, 'money'],
  [/ load$/, 'share'],
];

/** CSV for a program, and a table for a person. */
export function printTable(rows: Rows, basis: Basis): void {
  process.stdout.write(process.stdout.isTTY ? alignedTable(rows, basis) : writeCsv(rows));
}

/** Columns that say nothing are left out, and notes follow the table, so that it fits a terminal. */
export function alignedTable([headings = [], ...body]: Rows, basis: Basis): string {
  const [nameAt, noteAt] = [headings.indexOf('Item'), headings.indexOf('Note')];
  const columns = headings.flatMap((heading, index) => {
    const values = body.map((row) => row[index] ?? '');
    const repeatsBatch = heading === 'Good units' && body.every((row) => row[index] === row[index - 1]);
    if (index === noteAt || repeatsBatch || values.every((value) => !value)) return [];
    const { unit, spell } = formatFor(String(heading), values, basis);
    const texts = [
      String(heading),
      unit,
      ...values.map((value) => (typeof value === 'number' ? spell(value) : oneLine(value))),
    ];
    const width = texts.reduce((widest, text) => Math.max(widest, widthOf(text)), 0);
    const isFigure = values.some((value) => typeof value === 'number');
    const padded = texts.map((text) =>
      isFigure ? ' '.repeat(width - widthOf(text)) + text : text + ' '.repeat(width - widthOf(text)),
    );
    return [[...padded.slice(0, 2), '─'.repeat(width), ...padded.slice(2)]];
  });
  const lines = Array.from({ length: body.length + 3 }, (_, line) =>
    columns
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  );
  const notes = [
    ...new Set(
      body.filter((row) => row[noteAt]).map((row) => oneLine(`${row[nameAt] || row[0]}: ${row[noteAt]}`)),
    ),
  ];
  return [...lines, '', ...notes, ...(notes.length > 0 ? [''] : []), ''].join('\n');
}

/** East Asian characters take two places, and accents none. */
function widthOf(text: string): number {
  const wide =
    text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu)?.length ??
    0;
  return [...text.replace(/\p{M}/gu, '')].length + wide;
}

function formatFor(
  heading: string,
  values: Rows[number],
  { period, calendar, items }: Basis,
): { unit: string; spell(value: number): string } {
  const kind = KINDS.find(([pattern]) => pattern.test(heading))?.[1];
  if (kind === 'share') return { unit: '', spell: (value) => `${(100 * value).toFixed(1)}%` };
  let [unit, scale] = ['', 1];
  if (kind === 'money') unit = `per ${period ?? 'period'}`;
  if (kind === 'goods') {
    const [measure = 'unit', other] = new Set(items.map((item) => item.measure ?? 'unit'));
    unit = other ? 'own unit' : plural(measure);
  }
  if (kind === 'time') ({ name: unit, scale } = readableTime(period, calendar));
  // One number of decimals for the column, enough for three digits of its middle figure.
  const sizes = values
    .flatMap((value) => (typeof value === 'number' && value ? Math.abs(value * scale) : []))
    .sort((one, other) => one - other);
  const digits = Math.min(
    8,
    Math.max(0, 2 - Math.floor(Math.log10(sizes[Math.floor(sizes.length / 2)] ?? 1))),
  );
  const format = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  const small = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });
  return {
    unit,
    spell: (value) =>
      (value && Math.abs(value * scale) < 10 ** -digits ? small : format).format(value * scale),
  };
}
