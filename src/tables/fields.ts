/** Sources of figures as the columns of a plan: one for each input, form and unit that occurs. */
import { COLUMN_KEYS, COLUMNS, type NumberKey } from './columns';
import type { Calendar, Factor, TimeUnit } from '../plant/periods';
import { factorFor } from './values/periods';
import { isFigure, isTimed, type Source } from './values/source';

export interface Field {
  key: NumberKey;
  isShare: boolean;
  unit?: TimeUnit;
  /** What brings its figures to the demand's period. */
  factor: Factor;
  /** For each item. A cell that could not be read keeps its text, and `null` follows `tableWide`. */
  entries: (number | string | null | undefined)[];
  tableWide?: number;
}

export function fieldsOf(sources: Source[], period: TimeUnit | undefined, calendar: Calendar): Field[] {
  const fields: Field[] = [];
  for (const { key, values, setting, unit: usual, form } of sources) {
    const typical = values.find(
      (value) => isFigure(value) && value.number !== 0 && Number.isFinite(value.number),
    );
    // A setting in pallets comes to something else for each item.
    const isTableWide =
      setting !== undefined && new Set(values.filter(isFigure).map(({ number }) => number)).size === 1;
    values.forEach((value, row) => {
      if (!value) return;
      const like =
        isFigure(value) && value.number !== 0 && Number.isFinite(value.number)
          ? value
          : isFigure(typical)
            ? typical
            : { isShare: form !== 'amount', unit: usual };
      const isShare = like.isShare ?? false;
      const unit = period && isTimed(key, isShare) ? (like.unit ?? period) : undefined;
      let field = fields.find((each) => each.key === key && each.isShare === isShare && each.unit === unit);
      if (!field)
        fields.push(
          (field = { key, isShare, unit, factor: factorFor(key, unit, period, calendar), entries: [] }),
        );
      if (isTableWide && isFigure(value)) field.tableWide = value.number;
      field.entries[row] = isTableWide ? null : isFigure(value) ? value.number : value.text;
    });
  }
  // A row's own figure comes before a table-wide one.
  return fields.sort(
    (one, other) =>
      COLUMN_KEYS.indexOf(one.key) - COLUMN_KEYS.indexOf(other.key) ||
      Number('tableWide' in one) - Number('tableWide' in other),
  );
}

export function entryOf({ entries, tableWide }: Field, row: number): number | string | undefined {
  const entry = entries[row];
  return entry === null ? tableWide : entry;
}

export function labelOf({ key, isShare }: Pick<Field, 'key' | 'isShare'>): string {
  return COLUMNS[key].label + (isShare ? ' %' : '');
}
