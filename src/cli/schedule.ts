import { EpqError } from '../model/errors';
import { planSchedule } from '../planning/schedule';
import { changesInWords } from '../planning/schedule-report/changes';
import { PERIOD_LENGTHS, periodsOf, periodTable } from '../planning/schedule-report/periods';
import { scheduleTable } from '../planning/schedule-report/runs';
import { demandAsRead, problemOfReading } from '../planning/reading';
import { checkWorkbookSize, scheduleWorkbook } from '../sheets/schedule/workbook';
import { USUAL_START, USUAL_WEEK } from '../plant/working-week';
import { readDate } from '../tables/holidays';
import { choiceFlag, modelFlag, numberFlag, type Command } from './command';
import { CHANGEOVER_FLAGS } from './lines';
import { checkOut, saveSheet } from './output';
import { readPlantFiles } from './plant';
import { withProgress } from './progress';
import { say, TABLE_FLAGS } from './table';
import { printTable } from './terminal';

export const scheduleCommand: Command = {
  name: 'schedule',
  operand: 'FILE',
  takesSeveral: true,
  summary: 'Say what each line should run next, when and how much',
  details:
    'The files hold the items, and any forecast, orders or stock. The runs are printed, or written as live sheets with --out.',
  example:
    'examples/items.csv examples/forecast.csv examples/orders.csv --days 20 --start 2027-01-04 --days-per-year 240 --hours-per-day 8',
  flags: [
    { name: 'days', help: 'the working days to schedule', required: true },
    { name: 'start', help: 'the first date, such as 2027-01-04; without it the runs have no dates' },
    { name: 'week', help: `the working days of the week (default ${USUAL_WEEK})` },
    { name: 'day-starts', help: `when a working day starts (default ${USUAL_START})` },
    { name: 'holidays', help: 'a file with a date on each row, or the first and last day of a shutdown' },
    {
      name: 'set-up-for',
      help: 'the item that a line is set up for now, as ITEM or "LINE=ITEM"; may be repeated',
      repeats: true,
    },
    {
      name: 'previous',
      help: 'the last schedule, as printed or as its workbook; its runs change only for a reason',
    },
    { name: 'freeze', help: 'the working days in which the runs of --previous stay as they are' },
    { name: 'stays-set-up', help: 'a run after one of the same item needs no setup', isSwitch: true },
    { name: 'runs-within', help: 'week or day: no run is left unfinished over a weekend, or a night' },
    {
      name: 'every',
      help: 'how many working days apart an item should run, where there are no costs (default 10)',
    },
    {
      name: 'by',
      help: 'day, week or month: print each item’s demand, output and stock instead of the runs',
    },
    ...CHANGEOVER_FLAGS,
    ...TABLE_FLAGS,
  ],
  async run(given) {
    checkOut(given);
    const { flags, lists } = given;
    const by = choiceFlag(given, 'by', PERIOD_LENGTHS);
    const options = {
      model: modelFlag(given),
      days: numberFlag(given, 'days') ?? 0,
      start: flags.start === undefined ? undefined : readDate(flags.start, 'The start'),
      week: flags.week,
      dayStarts: flags['day-starts'],
      setUpFor: lists['set-up-for'],
      staysSetUp: flags['stays-set-up'] !== undefined,
      runsWithin: choiceFlag(given, 'runs-within', ['week', 'day']),
      every: numberFlag(given, 'every'),
      freeze: numberFlag(given, 'freeze'),
    };
    if (options.freeze && flags.previous === undefined)
      throw new EpqError('--freeze keeps the runs of an earlier schedule. Give that with --previous.');
    const plant = await readPlantFiles(given);
    const plantProblem = problemOfReading(plant, options);
    // What cannot be shown is refused before the search.
    if (by) periodsOf(plantProblem.problem, by);
    if (flags.out !== undefined) checkWorkbookSize(plantProblem);

    const plan = withProgress('Scheduling', planSchedule(plantProblem));
    say([...plan.alarms, ...changesInWords(plan)]);
    if (by) printTable(periodTable(plan, by), plant.table);
    else if (flags.out === undefined) printTable(scheduleTable(plan), plant.table);
    if (flags.out !== undefined) await saveSheet(scheduleWorkbook(plan), given);
    say([...plan.remarks, ...plan.assumed, ...demandAsRead(plant)]);
  },
};
