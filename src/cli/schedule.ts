import { EpqError } from '../model/errors';
import { finish } from '../model/work';
import { planSchedules } from '../planning/schedule';
import { scheduleTable } from '../planning/schedule-results';
import { USUAL_START, USUAL_WEEK } from '../tables/working-week';
import { checkSheetSize, scheduleSheet } from '../sheets/schedule/sheet';
import { holidayScore } from '../tables/holidays';
import { modelFlag, numberFlag, type Command } from './command';
import { CHANGEOVER_FLAGS, changeoversFlag } from './lines';
import { oneLine, saveSheet } from './output';
import { printNotices, readGrid, readTable, TABLE_FLAGS } from './table';
import { printTable } from './terminal';

export const scheduleCommand: Command = {
  name: 'schedule',
  operand: 'FILE',
  summary:
    'Says what each line should run next, when and how much, from the stock on hand. Prints it, or writes a live sheet with --out.',
  flags: [
    { name: 'days', help: 'the working days to schedule', required: true },
    { name: 'start', help: 'the first date, such as 2027-01-04; without it the runs have no dates' },
    { name: 'week', help: `the working days of the week (default ${USUAL_WEEK})` },
    { name: 'day-starts', help: `when a working day starts (default ${USUAL_START})` },
    { name: 'holidays', help: 'a file with a date on each row, or the first and last day of a shutdown' },
    { name: 'set-up-for', help: 'the item that a line is set up for now; may be repeated', repeats: true },
    ...CHANGEOVER_FLAGS,
    ...TABLE_FLAGS,
  ],
  async run(given) {
    const { flags, lists } = given;
    const model = modelFlag(given);
    const table = await readTable(given, 'schedule');
    const options = {
      model,
      days: numberFlag(given, 'days') ?? 0,
      start: flags.start,
      week: flags.week,
      dayStarts: flags['day-starts'],
      holidays:
        flags.holidays === undefined ? undefined : await readGrid(flags.holidays, undefined, holidayScore),
      checkSize: flags.out === undefined ? undefined : checkSheetSize,
      setUpFor: lists['set-up-for'],
      changeovers: await changeoversFlag(given, table),
    };
    const plan = finish(planSchedules(table, options));
    for (const { text } of plan.alarms) console.error(oneLine(text));
    const isPlanned = plan.lines.some(({ schedule }) => !(schedule instanceof EpqError));
    if (isPlanned && flags.out === undefined) printTable(scheduleTable(plan, table), table);
    else if (isPlanned) await saveSheet(scheduleSheet(table, plan, model), given);
    printNotices(table, [...plan.remarks, ...plan.notices]);
    if (!isPlanned) throw new EpqError('No line has a schedule, for the reasons above.');
  },
};
