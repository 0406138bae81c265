import { number } from '../../formulas/terms';
import { INSTANT, INSTANT_WORD, type Model } from '../../model/inputs';
import { COLUMN_KEYS, COLUMNS, type NumberKey } from '../../tables/columns';
import { entryOf, labelOf, type Field } from '../../tables/fields';
import type { ItemTable } from '../../tables/item-table';
import { plural } from '../../plant/measures';
import { CALENDAR_SETTINGS, UNCHANGED, type Factor } from '../../plant/periods';
import { formula } from '../builder';
import { COLOR, STYLE } from '../look';
import type { Content } from '../spec';
import type { Table } from '../table';

/** The columns that hold the items' own figures, as they were given. */
export interface InputColumns {
  line: string;
  fields: (Field & { column: string })[];
  /** All the numeric ones, as a range in the same row. */
  numbers: string;
  /** The column in which a row may say "instant", if any row does. */
  instant?: string;
  style(): void;
}

/** These are always there, so that a planner can add one. */
const ALWAYS: NumberKey[] = [
  'defects',
  'decayCost',
  'decayRate',
  'unitCost',
  'minBatch',
  'maxBatch',
  'batchMultiple',
  'maxStock',
  'shelfLife',
  'setupTime',
  'currentBatch',
];

export const SHARE_FORMAT = '0.0#%';

/** The name of the cell that holds a table-wide value. */
export function tableWideName({ key }: Field): string {
  return `all_${key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)}`;
}

export function contentOf(entry: number | string | undefined): Content | undefined {
  return entry === INSTANT ? INSTANT_WORD : entry;
}

export function addInputColumns(table: Table, source: ItemTable, model: Model): InputColumns {
  const { items, period } = source;
  const blank = [...ALWAYS, ...(model === 'exact' ? (['stockEffect', 'margin'] as const) : [])]
    .filter((key) => !source.fields.some((field) => field.key === key))
    .map((key): Field => ({
      key,
      isShare: false,
      unit: COLUMNS[key].time && period,
      factor: UNCHANGED,
      entries: [],
    }));
  const shown = [...source.fields, ...blank].sort(
    (one, other) => COLUMN_KEYS.indexOf(one.key) - COLUMN_KEYS.indexOf(other.key),
  );

  const line = table.column(COLUMNS.line.label, (index) => items[index]?.line || undefined);
  const fields = shown.map((field) => {
    const follows = formula(tableWideName(field));
    const column = table.column(headingOf(field, source), (index) => {
      const entry = field.entries[index];
      return entry === null ? follows : contentOf(entry);
    });
    return { ...field, column };
  });
  const [first = line, last = line] = [fields[0]?.column, fields.at(-1)?.column];
  const instant = fields.find((field) => items.some((_, row) => entryOf(field, row) === INSTANT))?.column;

  return {
    line,
    fields,
    numbers: `${first}:${last}`,
    instant,
    style() {
      const { sheet } = table;
      sheet.style(table.span(line, last), STYLE.editable);
      sheet.style(table.span(first, last), { align: 'right' });
      sheet.typed(table.span(first, last));
      table.styleColumn(line, STYLE.left);
      for (const { column, isShare, entries } of fields) {
        const range = table.range(column);
        if (isShare) sheet.style(range, { numberFormat: SHARE_FORMAT });
        // The one yellow cell of a table-wide value is below the table.
        if (items.every((_, row) => entries[row] === null))
          sheet.style(range, { fill: COLOR.white, color: COLOR.muted });
        if (column === instant) continue;
        sheet.spec.validations.push({
          range,
          title: 'Item figure',
          message: 'Enter a number, 0 or more, or leave the cell empty.',
          rule: { atLeast: 0 },
        });
      }
      const cell = table.range(first, 0, 0);
      sheet.spec.highlights.push({
        range: table.span(first, last),
        when: `=IF(ISNUMBER(${cell}),${cell}<0,AND(NOT(ISBLANK(${cell})),IFERROR(${cell}<>"${INSTANT_WORD}",TRUE)))`,
        style: STYLE.warning,
      });
    },
  };
}

/** One that the reader knows, so that the sheet can be read back. */
export function headingOf(field: Field, { items }: ItemTable): string {
  const { key, unit } = field;
  const measure = items[0]?.measure;
  const isNamed =
    key === 'demandRate' && measure && measure !== 'unit' && items.every((item) => item.measure === measure);
  const time = unit && (COLUMNS[key].time?.kind === 'rate' ? `per ${unit}` : `${unit}s`);
  const details = [isNamed && plural(measure), time].filter(Boolean).join(' ');
  return labelOf(field) + (details && ` (${details})`);
}

/** A conversion as text to put after a term. It refers to the calendar's named cells. */
export function scaledBy({ scale, days, hours }: Factor): string {
  const by = (power: number, name: string): string =>
    power === 0 ? '' : (power > 0 ? '*' : '/') + (Number.isInteger(power) ? name : `SQRT(${name})`);
  const whole = Math.round(1 / scale);
  const byScale = Math.abs(whole * scale - 1) < 1e-14 ? `/${whole}` : `*${number(scale)}`;
  return (
    (scale === 1 ? '' : byScale) +
    by(days, CALENDAR_SETTINGS.daysPerYear.name) +
    by(hours, CALENDAR_SETTINGS.hoursPerDay.name)
  );
}
