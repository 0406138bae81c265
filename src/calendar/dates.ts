/**
 * Dates are days since 1970, with the time on the plant's own clock as their fraction, so neither the machine's
 * time zone nor daylight saving has a say.
 */
export const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const SECONDS_A_DAY = 86_400;

/** By this computer's clock. */
export function today(): number {
  const now = new Date();
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / (1000 * SECONDS_A_DAY);
}

/** From 0 for Sunday. */
export const weekdayOf = (date: number): number => (((date + 4) % 7) + 7) % 7;

/** The Monday on or before a date. */
export const mondayOf = (date: number): number => date - ((weekdayOf(date) + 6) % 7);

/** The first day of a date's month, or of the month so many later. */
export function monthStartOf(date: number, later = 0): number {
  const day = toDate(date);
  return Date.UTC(day.getUTCFullYear(), day.getUTCMonth() + later) / (1000 * SECONDS_A_DAY);
}

/** To the second, of which a reader sees only the whole minutes, as on a sheet. */
function toDate(moment: number): Date {
  return new Date(Math.round(moment * SECONDS_A_DAY) * 1000);
}

/** As 2027-01-04 08:00. */
export function spellMoment(moment: number): string {
  return toDate(moment).toISOString().slice(0, 16).replace('T', ' ');
}

/** As 2027-01-04. */
export const isoDate = (moment: number): string => spellMoment(moment).slice(0, 10);

/** As Mon 4 Jan 2027. */
export function spellDate(moment: number): string {
  const date = toDate(moment);
  return `${DAY_NAMES[date.getUTCDay()]?.slice(0, 3)} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}
