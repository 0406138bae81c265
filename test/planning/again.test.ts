import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { spellMoment } from '../../src/calendar/dates';
import { readAllTables } from '../../src/files/read/read-file';
import { readText } from '../../src/files/read/text';
import { finish } from '../../src/model/work';
import { problemOfReading } from '../../src/planning/reading';
import { planSchedule } from '../../src/planning/schedule';
import { scheduleTable } from '../../src/planning/schedule-report/runs';
import { readDate } from '../../src/tables/holidays';
import { readPlant } from '../../src/tables/read-plant';
import { isPreviousSchedule, newestSchedule } from '../../src/tables/records/previous';
import { textOf } from './plants';

const HEAD =
  'Item,Line,Demand per day,Production rate per day,Setup cost,Holding cost per day,Setup time (days),On hand';
const items = ([jam, tea, oil] = [500, 600, 300]) =>
  `${HEAD}\nJam,L1,100,600,80,0.02,0.2,${jam}\nTea,L1,50,500,60,0.02,0.2,${tea}\nOil,L2,80,400,60,0.02,0.1,${oil}`;
const RUNS = 'Line,Item,Batch,Not before,Firm,Starts at,Ends at,Setup (hours),Run (hours),Stock before';
const sheet = (...rows) => [RUNS, ...rows].join('\n');

function problemWith(previous, { table = items(), firm, ...given } = {}) {
  const options = { model: 'paper', days: 15, start: '2027-01-04', ...given };
  const grid = typeof previous === 'string' ? readText(previous) : previous;
  const tables = [
    { name: 'items.csv', grid: readText(table) },
    firm && { name: 'firm.csv', grid: readText(firm) },
    grid && { name: 'last', grid, role: 'previous' },
  ].filter(Boolean);
  const start = options.start && readDate(options.start, 'Start');
  return problemOfReading(readPlant(tables, { start }), { ...options, start });
}
const planWith = (...given) => finish(planSchedule(problemWith(...given), { effort: 0.01 }));
const printed = (plan) => Papa.unparse(scheduleTable(plan));
const listed = ({ problem }, runs) =>
  runs.map(
    ({ item, batch, start }) =>
      `${problem.items[item].name} ${batch} ${spellMoment(problem.calendar.momentOf(start)).slice(5)}`,
  );

describe('reading', () => {
  test('the Schedule sheet of an earlier release has a block of runs for each line', async () => {
    const bytes = readFileSync(join(__dirname, '../fixtures/schedule-sheet-1.xlsx'));
    const tables = await readAllTables(bytes, 'old.xlsx');
    const read = problemWith(newestSchedule(tables).grid);
    expect(listed(read, read.problem.previousRuns)).toEqual([
      'Oil 775 01-07 13:12',
      'Jam 972 01-08 14:24',
      'Tea 567 01-19 14:24',
      'Oil 775 01-21 10:42',
      'Jam 1008 01-22 12:09',
    ]);
    expect(read.plant.previous.map(({ line }) => line)).toEqual(['L1', 'L1', 'L1', 'L2', 'L2']);
    const newer = { name: 'Runs', grid: readText(RUNS) };
    expect(newestSchedule([newer, ...tables])).toBe(newer);
  });

  test('no table is taken for one by its looks, or is one if it is called firm', () => {
    const grid = readText(sheet('L1,Jam,900,2027-01-08 08:00'));
    expect([grid, { ...grid, sheet: 'Firm runs' }, readText(items())].map(isPreviousSchedule)).toEqual([
      true,
      false,
      false,
    ]);
    const tables = [
      { name: 'items', grid: readText(items()) },
      { name: 'previous', grid },
    ];
    expect(readPlant(tables, { start: 20_822 }).previous).toBeUndefined();
  });

  test('Starts at counts where a run waits for another, and Not before where it is stale or missing', () => {
    const read = problemWith(
      sheet(
        'L1,Tea,500,2027-01-05 09:00,,2027-01-06 12:00,2027-01-07 13:00',
        'L1,Jam,900,2027-01-04 14:00,Yes,2027-01-04 14:00,2027-01-06 12:00',
        'L2,Oil,700,2027-01-12 08:00,,2027-01-07 08:00,2027-01-08 16:00',
        'L1,Jam,800,2027-01-20 10:00,,#REF!,',
        'L1,Tea,400,,,,',
      ),
    );
    expect(listed(read, read.problem.firmRuns)).toEqual(['Jam 900 01-04 14:00']);
    expect(listed(read, read.problem.previousRuns)).toEqual([
      'Tea 500 01-06 12:00',
      'Oil 700 01-12 08:00',
      'Jam 800 01-20 10:00',
      'Tea 400 01-20 10:00',
    ]);
    expect(textOf(read.remarks) + textOf(read.assumed)).toMatch(
      /Not before is taken for row 4, row 5, row 6/,
    );
  });

  test.each([
    [items(), {}, /"last" is no schedule/],
    ['Item,Batch,Starts at\nJam,900,', {}, /have no dates/],
    [sheet('L1,Jam,900,2027-01-08 08:00'), { start: undefined }, /give a start date/],
    [sheet('L1,Jam,900,2027-01-08 08:00,perhaps'), {}, /cell E2.*Enter Yes/],
    [sheet('L1,Jam,lots,2027-01-08 08:00'), {}, /cell C2/],
    [RUNS, { freeze: -1 }, /frozen days are -1/],
  ])('what cannot be matched is refused: %#', (previous, options, message) => {
    expect(() => problemWith(previous, options)).toThrow(message);
  });
});

test('a run that has ended is past, and one under way goes on, also when that Monday is planned twice', () => {
  const previous = sheet('L1,Tea,500,2027-01-04 08:00', 'L2,Oil,800,2027-01-08 08:00');
  const monday = { start: '2027-01-11' };
  const first = planWith(previous, monday);
  const rest = [{ item: 2, batch: expect.closeTo(440), isUnderWay: true }];
  expect(first.problem).toMatchObject({ firmRuns: rest, previousRuns: [] });
  expect(problemWith(printed(first), monday).problem.firmRuns).toMatchObject(rest);
});

test('a line stays set up for its last run', () => {
  const { problem } = problemWith(sheet('L1,Tea,500,2027-01-04 08:00'), {
    start: '2027-01-11',
    staysSetUp: true,
  });
  expect(problem.lines.map(({ setUpFor }) => setUpFor)).toEqual([1, undefined]);
});

test('a run that a Firm table has too counts once', () => {
  const firm = 'Line,Item,Starts at,Batch\nL1,Jam,2027-01-07,950';
  const read = problemWith(sheet('L1,Jam,900,2027-01-07 09:00,Yes'), { firm });
  expect(listed(read, [...read.problem.firmRuns, ...read.problem.previousRuns])).toEqual([
    'Jam 950 01-07 08:00',
  ]);
});

test('a firm run that causes a shortage stays, and is named', () => {
  const plan = planWith(sheet('L1,Tea,4000,2027-01-04 08:00,Yes'));
  expect(plan.evaluation.runs[0]).toMatchObject({ item: 1, batch: 4000, start: 0 });
  expect(textOf(plan.alarms)).toMatch(
    /^Jam runs short[^]*firm run of Tea on L1 from Mon 4 Jan 2027 at 08:00 stays, although Jam/,
  );
});

describe('against a first schedule', () => {
  const first = planWith(undefined);
  const { length } = first.evaluation.runs;

  test('the same tables change nothing', () => {
    expect(first.changes).toBeUndefined();
    expect(planWith(printed(first)).changes).toEqual({
      headline: `All ${length} runs still to come stay as they were.`,
      runs: [],
    });
  });

  test('frozen days keep their runs through a shortage', () => {
    const plan = planWith(printed(first), { table: items([100, 600, 300]), freeze: 10 });
    const early = (each) =>
      listed(
        each,
        each.evaluation.runs.filter(({ start }) => start < 10),
      );
    expect(early(plan)).toEqual(early(first));
    expect(textOf(plan.alarms)).toMatch(
      /frozen through Fri 15 Jan 2027, so none is added or changed in time for Jam/,
    );
  });

  test('each change has its reason', () => {
    const { changes } = planWith(printed(first), { table: items([200, 5000, 300]).replace(/\nOil.*/, '') });
    const of = (name) => changes.runs.find(({ item }) => item === name);
    expect(of('Jam').why).toBe('It would have run short from Wed 6 Jan 2027.');
    expect(of('Tea')).toMatchObject({
      kinds: ['dropped'],
      why: expect.stringMatching(/No demand|not needed/),
    });
    expect(of('Oil')).toMatchObject({ kinds: ['dropped'], why: 'The item is not in the tables.' });
  });
});

test('through a year of Mondays whose sales differ from the forecast, nothing runs short and most runs stay', () => {
  let seed = 7;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const rates = [100, 50, 80];
  const withSafety = (stock) =>
    items(stock)
      .split('\n')
      .map((row, at) => `${row},${at === 0 ? 'Safety stock' : 2 * rates[at - 1]}`)
      .join('\n');
  let [stock, previous, coming, changed] = [[700, 700, 500], undefined, 0, 0];
  for (let week = 0; week < 52; week++) {
    const start = spellMoment(readDate('2027-01-04', 'Start') + 7 * week).slice(0, 10);
    const plan = planWith(previous, { table: withSafety(stock), start, days: 20, freeze: previous && 2 });
    const { items: stocks, shortages, brokenRules } = plan.evaluation;
    expect([week, shortages.filter(({ outFrom }) => outFrom !== undefined), brokenRules]).toEqual([
      week,
      [],
      [],
    ]);
    coming += plan.previous?.coming.length ?? 0;
    changed += plan.changes?.runs.length ?? 0;
    // Each week sells up to a tenth more or less than was forecast.
    stock = stocks.map((each, item) => Math.round(each.stock.after(5) + rates[item] * (random() - 0.5)));
    expect(Math.min(...stock)).toBeGreaterThan(0);
    expect(Math.max(...stock)).toBeLessThan(2000);
    previous = printed(plan);
  }
  expect(changed / coming).toBeLessThan(0.25);
});
