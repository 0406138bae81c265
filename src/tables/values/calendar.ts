import { EpqError, quote } from '../../model/errors';
import { named, type Findings } from '../../plant/findings';
import { CALENDAR_KEYS, CALENDAR_SETTINGS, type Calendar } from '../../plant/periods';
import { figuresOf, ignore, type Source } from './source';

/** The calendar as it was given, with any gap filled from a column or setting that has one figure throughout. */
export function settleCalendar(given: Calendar, sources: Source[], findings: Findings): Calendar {
  const calendar: Calendar = {};
  for (const key of CALENDAR_KEYS) {
    const { label, most } = CALENDAR_SETTINGS[key];
    const source = sources.filter((each) => each.key === key).at(-1);
    const [own, alternative] = new Set(source ? figuresOf(source).map(({ number }) => number) : []);
    const value = given[key] ?? (alternative === undefined ? own : undefined);
    if (value !== undefined && !(value > 0 && value <= most))
      throw new EpqError(`${label} is ${quote(value)}. Enter a number above 0 and at most ${most}.`);
    if (source && value === undefined && alternative !== undefined)
      findings.say(
        `${named(source)} differs between rows and is not used: a plan has one calendar.`,
        ignore(source),
      );
    else if (source && own !== undefined && (alternative !== undefined || own !== value))
      findings.say(`${label} is ${value}, as given, although ${named(source)} says otherwise.`);
    if (value !== undefined) calendar[key] = value;
  }
  return calendar;
}
