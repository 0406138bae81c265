/** A working week and a time of day, as people type them. */
import { DAY_NAMES } from '../calendar/dates';
import { EpqError, quote } from '../model/errors';

export const USUAL_WEEK = 'Mon-Fri';
export const USUAL_START = '08:00';

/** Of "Mon-Fri", "Sun-Thu" or "Mon, Wed, Fri". */
export function readWeek(text: string): number[] {
  const dayNamed = (word: string): number => {
    const day =
      word.length < 2 ? -1 : DAY_NAMES.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase()));
    if (day < 0)
      throw new EpqError(`The working week is ${quote(text)}. Write it as Mon-Fri, or Mon,Wed,Sat.`);
    return day;
  };
  return text
    .trim()
    .replace(/\s*[-–]\s*|\s+to\s+/g, '-')
    .split(/[\s,;]+/)
    .flatMap((part) => {
      const [from = 0, to = from] = part.split('-').map(dayNamed);
      return Array.from({ length: ((to - from + 7) % 7) + 1 }, (_, step) => (from + step) % 7);
    });
}

/** In hours after midnight. */
export function readTimeOfDay(text: string): number {
  const [, hours = '24', minutes = '0'] = /^(\d\d?)(?:[:.]([0-5]\d))?$/.exec(text.trim()) ?? [];
  if (Number(hours) > 23)
    throw new EpqError(`The start of the day is ${quote(text)}. Write it as 06:00 or 14:30.`);
  return Number(hours) + Number(minutes) / 60;
}
