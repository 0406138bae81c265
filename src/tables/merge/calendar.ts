/** Settles the item table and its changeovers, with the working days and hours that a start date can supply. */
import { attempt, type EpqError } from '../../model/errors';
import type { Findings, Notice } from '../../plant/findings';
import {
  CALENDAR_KEYS,
  CALENDAR_SETTINGS,
  CalendarGap,
  missingFrom,
  unitsPerPeriod,
  type Calendar,
} from '../../plant/periods';
import { readWeek, USUAL_WEEK } from '../../plant/working-week';
import { readChangeovers, type ChangeoverTable } from '../changeovers/changeovers';
import { SCHEDULE_ONLY } from '../columns';
import { settleItems, type ItemTable } from '../item-table';
import type { PlantSettings } from '../reading';
import type { Records } from '../records/records';
import { asMatched } from '../roles/changeovers';
import type { Found } from '../settle';
import type { PlantKeys } from './rename';

const USUAL_HOURS = 8;
const WEEKS_A_YEAR = 52;

export interface Settled {
  table: ItemTable;
  changeovers?: ChangeoverTable | EpqError;
}

function settleWith(found: Found, calendar: Calendar, records: Records, keys: PlantKeys): Settled {
  const table = settleItems({ ...found, settings: { ...found.settings, ...calendar } });
  const grids = records.changeovers.map(asMatched);
  if (grids.length === 0 || table.questions.length > 0) return { table };
  return {
    table,
    changeovers: attempt(() =>
      readChangeovers(
        grids,
        table,
        found.settings.purpose,
        records.changeovers.map(({ name }) => name),
        keys,
      ),
    ),
  };
}

const askedIn = (notices: Notice[]): (keyof Calendar)[] =>
  notices.flatMap(({ answers }) =>
    answers.flatMap((answer) => (answer.kind === 'calendar' ? answer.setting : [])),
  );

/** A figure that nothing needs is not supplied, since it would turn costs per day into costs per calendar day. */
function gapsIn({ table, changeovers }: Settled, { joined }: Found): (keyof Calendar)[] {
  const { period, calendar, questions, remarks, columns } = table;
  const needsAll =
    joined?.hasDemand === true || columns.some(({ named, key }) => !key && SCHEDULE_ONLY.includes(named));
  const horizon = period && missingFrom(calendar, unitsPerPeriod('day', 'working', period, calendar));
  return [
    ...askedIn(questions),
    ...(needsAll ? askedIn(remarks) : []),
    ...(horizon ? [horizon] : []),
    ...(changeovers instanceof CalendarGap ? [changeovers.setting] : []),
  ];
}

export function settleOnCalendar(
  found: Found,
  records: Records,
  settings: PlantSettings,
  keys: PlantKeys,
  findings: Findings,
): Settled {
  const hours = records.lines.flatMap(({ hoursPerDay }) => hoursPerDay ?? []);
  const supplied: Calendar = {};
  if (hours.length > 0 && found.settings.hoursPerDay === undefined)
    supplied.hoursPerDay = hours.reduce((one, other) => Math.max(one, other));
  const days = new Set([
    ...(settings.week ?? readWeek(USUAL_WEEK)),
    ...records.lines.flatMap(({ week }) => week ?? []),
  ]).size;
  const usual = {
    daysPerYear: { value: WEEKS_A_YEAR * days, reason: `${WEEKS_A_YEAR} weeks of ${days} days` },
    hoursPerDay: { value: USUAL_HOURS, reason: 'one shift' },
  };
  for (;;) {
    const settled = settleWith(found, supplied, records, keys);
    const wanted = settings.start === undefined ? [] : gapsIn(settled, found);
    const gaps = CALENDAR_KEYS.filter((key) => wanted.includes(key) && !supplied[key]);
    if (gaps.length === 0) return settled;
    for (const setting of gaps) {
      const { value, reason } = usual[setting];
      supplied[setting] = value;
      findings.say(`${CALENDAR_SETTINGS[setting].label} are taken as ${value}, which is ${reason}.`, {
        kind: 'calendar',
        setting,
      });
    }
  }
}
