/** What a row's inputs no longer show: the unit in which a figure was given, and a life in calendar days. */
import type { NumberKey } from '../../tables/columns';
import { entryOf, type Field } from '../../tables/fields';
import type { ItemTable } from '../../tables/item-table';
import { missingFrom, unitsPerPeriod, valueOf, type TimeUnit } from '../../plant/periods';

/** The field that gives a row its figure above 0, with that figure as it was written. */
export function givenAs(
  { fields }: ItemTable,
  row: number,
  key: NumberKey,
  isShare = false,
): (Field & { figure: number }) | undefined {
  for (const field of fields) {
    const figure = field.key === key && field.isShare === isShare ? entryOf(field, row) : undefined;
    if (typeof figure === 'number' && figure > 0) return { ...field, figure };
  }
  return undefined;
}

/** Such a figure means the same on every line, while a day is each line's own. */
export function isByTheClock(unit: TimeUnit | undefined): boolean {
  return unit === 'hour' || unit === 'minute' || unit === 'second';
}

/** So many of the table's periods on a shelf, in calendar days, if that can be told. */
export function inCalendarDays(periods: number, { period = 'day', calendar }: ItemTable): number | undefined {
  const factor = unitsPerPeriod('day', 'calendar', period, calendar);
  // Without the noise of a figure that was divided and multiplied back.
  return missingFrom(calendar, factor)
    ? undefined
    : Number((periods * valueOf(factor, calendar)).toPrecision(12));
}

/** The calendar days of life that customers need to be left. */
export function remainingLifeOf(table: ItemTable, row: number): number {
  const daysOf = (key: NumberKey): number => {
    const given = givenAs(table, row, key);
    return (given && inCalendarDays(given.figure * valueOf(given.factor, table.calendar), table)) ?? 0;
  };
  return (
    daysOf('remainingLife') || (givenAs(table, row, 'remainingLife', true)?.figure ?? 0) * daysOf('shelfLife')
  );
}
