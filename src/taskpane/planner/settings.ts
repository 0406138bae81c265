/** What the user typed and chose, as the reader and the schedule take it. */
import { EpqError, quote } from '../../model/errors';
import type { ScheduleOptions } from '../../planning/plant-problem';
import { readDate } from '../../tables/holidays';
import { parseNumber } from '../../tables/numbers';
import { CALENDAR_SETTINGS } from '../../plant/periods';
import type { Reading, PlantSettings } from '../../tables/reading';
import { readWeek } from '../../plant/working-week';
import type { Request } from './protocol';
import { linesIn } from './schedule-summaries';

export function numberIn(label: string, text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const parsed = parseNumber(text, text.includes(',') ? undefined : '.');
  if (parsed.kind === 'number' && !parsed.percent) return parsed.value;
  throw new EpqError(`${label} is ${quote(text)}. Enter a number, or leave it empty.`);
}

export function plantSettingsOf({
  answers,
  corrections,
  previous,
  purpose,
  choices,
}: Request): PlantSettings {
  return {
    daysPerYear: numberIn(CALENDAR_SETTINGS.daysPerYear.label, answers.daysPerYear),
    hoursPerDay: numberIn(CALENDAR_SETTINGS.hoursPerDay.label, answers.hoursPerDay),
    decimalMark: answers.decimalMark || undefined,
    values: answers.values.filter(([, text]) => text.trim() !== ''),
    purpose,
    corrections: corrections.filter(({ table }) => table !== previous),
    ...(purpose === 'schedule' &&
      choices.start && { start: readDate(choices.start, 'The start'), week: readWeek(choices.week) }),
  };
}

export function scheduleOptionsOf({ model, choices, previous }: Request, plant: Reading): ScheduleOptions {
  const { start, week, dayStarts, staysSetUp } = choices;
  return {
    model,
    days: numberIn('The days to schedule', choices.days) ?? 0,
    ...(start && { start: readDate(start, 'The start'), week, dayStarts }),
    setUpFor: linesIn(plant).flatMap(({ name, items }) => {
      const item = items.find((each) => each === choices.setUpFor[name]);
      return !item ? [] : name ? `${name}=${item}` : item;
    }),
    every: numberIn('The days between runs', choices.every),
    freeze: previous !== undefined ? numberIn('The days to freeze', choices.freeze) : undefined,
    staysSetUp,
    runsWithin: choices.runsWithin || undefined,
  };
}
