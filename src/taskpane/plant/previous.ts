/** What follows for the roles and the settings when there is an earlier schedule. */
import { spellMoment, weekdayOf } from '../../calendar/dates';
import type { ScheduleTitle } from '../../excel/schedule-title';
import { attempt, EpqError } from '../../model/errors';
import { IGNORE } from '../../tables/settings';
import { readWeek } from '../../plant/working-week';
import type { EarlierSchedule, LineChoices } from '../planner/protocol';
import type { Pair } from './answers';

export const PREVIOUS = 'previous';

/** One table is the previous schedule, and the other schedules are not used unless they have a role. */
export function withPrevious(roles: Pair[], schedules: EarlierSchedule[], previous?: string): Pair[] {
  const all = new Map([...schedules.map(({ name }): Pair => [name, IGNORE]), ...roles]);
  if (previous !== undefined) all.set(previous, PREVIOUS);
  return [...all];
}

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
  const start = spellMoment(first).slice(0, 10);
  // What a line was set up for held on the old date only.
  return kept.start && kept.start >= start ? choices : { ...choices, start, setUpFor: {} };
}
