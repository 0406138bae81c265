/** What follows for the settings when there is an earlier schedule. */
import { isoDate, weekdayOf } from '../../calendar/dates';
import type { ScheduleTitle } from '../../excel/schedule-title';
import { attempt, EpqError } from '../../model/errors';
import { readWeek } from '../../plant/working-week';
import type { LineChoices } from '../planner/protocol';

export const PREVIOUS = 'previous';

/** The settings to go on with. `kept` are those that the user gave, and `today` is in days since 1970. */
export function choicesAfter(
  previous: ScheduleTitle,
  kept: Partial<LineChoices>,
  usual: LineChoices,
  today: number,
): LineChoices {
  const choices = { ...usual, days: String(previous.days), ...kept };
  const week = attempt(() => readWeek(choices.week));
  let first = Math.max(today, previous.start ?? today);
  while (!(week instanceof EpqError) && !week.includes(weekdayOf(first))) first++;
  const start = isoDate(first);
  // What a line was set up for held on the old date only.
  return kept.start && kept.start >= start ? choices : { ...choices, start, setUpFor: {} };
}
