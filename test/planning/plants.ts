import { readText } from '../../src/files/read/text';
import { finish } from '../../src/model/work';
import { problemOfReading } from '../../src/planning/reading';
import { planSchedule } from '../../src/planning/schedule';
import { periodsOf } from '../../src/planning/schedule-report/periods';
import { scheduleTable } from '../../src/planning/schedule-report/runs';
import { readDate } from '../../src/tables/holidays';
import { readPlant } from '../../src/tables/read-plant';

export const LINE = 'Production per day,Setup time (minutes),Setup cost,Holding cost per year';
export const WEEKS = 'Item,2027-01-04,2027-01-11,2027-01-18,2027-01-25';
export const jam = (more = '', cells = '') => `Item,${LINE},On hand${more}\nJam,2000,30,100,5,1500${cells}`;

/** From tables as text, by their names. Unless told otherwise: 20 days of 8 hours from Monday 4 January 2027. */
export function problemFor(files, { calendar = { daysPerYear: 260, hoursPerDay: 8 }, ...given } = {}) {
  const options = { model: 'paper', days: 20, start: '2027-01-04', ...given };
  const tables = Object.entries(files).map(([name, text]) => ({
    name: `${name}.csv`,
    grid: readText(text.replace(/^ +/gm, '')),
  }));
  const start = options.start && readDate(options.start, 'The start');
  return problemOfReading(readPlant(tables, { ...calendar, start }), { ...options, start });
}

export const textOf = (notices) => notices.map(({ text }) => text).join('\n');

/** An item's demand in each period of the horizon. */
export function demandBy(length, { problem }, item = 0) {
  const { demand } = problem.items[item];
  return periodsOf(problem, length).map(({ from, until }) => Number(demand.between(from, until).toFixed(6)));
}

/** After a short search, which is enough for plants this small. `runs` are the printed rows. */
export function planFor(files, options) {
  const plan = finish(planSchedule(problemFor(files, options), { effort: 0.02 }));
  const [headings, ...rows] = scheduleTable(plan);
  const all = rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]])));
  const runs = all.filter(({ Batch }) => Batch !== '');
  const of = (item) => runs.filter(({ Item }) => Item === item);
  return {
    plan,
    rows: all,
    runs,
    alarms: plan.alarms.map(({ text }) => text),
    remarks: textOf(plan.remarks),
    made: (item) => of(item).reduce((sum, { Batch }) => sum + Batch, 0),
    firstRun: (item) => of(item)[0]['Starts at'].slice(0, 10),
  };
}
