import { EpqError } from '../model/errors';
import type { Plant } from '../plant/plant';
import { CALENDAR_SETTINGS, missingFrom, unitsPerPeriod, valueOf } from '../plant/periods';

/** How many of the plant's periods make so many working days. One that names no period counts in its own. */
export function periodsIn(days: number, { period, calendar }: Plant, what: string): number {
  if (!period) return days;
  const factor = unitsPerPeriod('day', 'working', period, calendar);
  const missing = missingFrom(calendar, factor);
  if (missing)
    throw new EpqError(
      `${what} counts working days and the demand counts ${period}s. Give the ${CALENDAR_SETTINGS[missing].label.toLowerCase()}.`,
    );
  return days / valueOf(factor, calendar);
}
