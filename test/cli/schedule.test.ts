import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { lineFile } from '../line/lines';
import { COMMAND, useCommand } from '../support/command';
import { EXAMPLE_FILE } from '../support/plan-tables';

const { run, path } = useCommand();
const rowsOf = ({ stdout }) =>
  Papa.parse(stdout.trim(), { header: true, dynamicTyping: (heading) => !/ at$/.test(heading) }).data;
const EXAMPLE = [
  'schedule',
  EXAMPLE_FILE,
  '--days-per-year',
  '240',
  '--hours-per-day',
  '8',
  '--days',
  '70',
  '--start',
  '2027-01-04',
];

test('dates keep to the calendar, in any time zone', () => {
  const args = [COMMAND, ...EXAMPLE, '--holidays', EXAMPLE_FILE.replace('items', 'holidays')];
  const [here, there] = ['America/Los_Angeles', 'Pacific/Kiritimati'].map((TZ) =>
    spawnSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, TZ } }),
  );
  expect(here.stdout).toMatch(
    /^Line,Item,Start,Setup time,Run time,Batch,Stock before,Starts at,Ends at,Note\r?\n/,
  );
  expect([there.stdout, /The calendar has/.test(here.stderr)]).toEqual([here.stdout, false]);
  const moments = rowsOf(here).flatMap((row) => [row['Starts at'], row['Ends at']]);
  const isOff = (moment) =>
    [0, 6].includes(new Date(`${moment.slice(0, 10)}T00:00Z`).getUTCDay()) ||
    /03-2[69]/.test(moment) ||
    moment.slice(11) < '08:00' ||
    moment.slice(11) > '16:00';
  expect([moments.length > 40, moments.filter(isOff)]).toEqual([true, []]);
});

test('goods that keep nine days are sold within nine calendar days, unless a shutdown is marked on the run', () => {
  writeFileSync(path('h.txt'), '2027-02-01 to 2027-02-12');
  const [plain, shut] = [[], ['--holidays', 'h.txt']].map((more) => run(...EXAMPLE, ...more));
  expect(plain.stderr).toMatch(/calendar has 261 working days .* are 240/);
  // Nine days can take in two weekends, and then hold five working days' demand.
  const peaks = rowsOf(plain)
    .filter((row) => /Hummus/.test(row.Item))
    .map((row) => row['Stock before'] + 0.98 * row.Batch - 300_000 * row['Run time']);
  expect(Math.max(...peaks)).toBeLessThanOrEqual(5 * 1250);
  expect(shut.stderr).toMatch(/outlast its shelf life: .*Hummus 250 g on \w+ \d+ Jan 2027/);
  expect([
    /outlast/.test(plain.stdout + plain.stderr),
    /Hummus.*outlast its shelf life/.test(shut.stdout),
  ]).toEqual([false, true]);
});

test('it leads with who runs short, from when and by how much', () => {
  const result = run(
    'schedule',
    lineFile('two-are-out.csv'),
    '--days',
    '30',
    '--start',
    '2027-01-02',
    '--set-up-for',
    'p4',
  );
  expect(result.stderr).toMatch(
    /^P2 runs short from Mon 4 Jan 2027 at 08:00, by up to \d+ units\.\n.*no working hours.*is no working day/s,
  );
  expect(rowsOf(result)[0]).toMatchObject({ Item: 'P4', 'Setup time': 0 });
});

test('weights need not be whole, an empty stock is 0 and a negative one waits', () => {
  writeFileSync(
    path('t.csv'),
    'Item,UoM,Production per day,Demand per day,Setup cost,Holding cost per day,SOH\nA,kg,9,1.3,50,1,-2\nB,ea,9,1.3,50,1,',
  );
  const result = run('schedule', 't.csv', '--days', '30');
  const isWhole = (item) =>
    rowsOf(result)
      .filter((row) => row.Item === item)
      .every((row) => Number.isInteger(row.Batch));
  expect([isWhole('A'), isWhole('B')]).toEqual([false, true]);
  expect(result.stderr).toMatch(/A runs short from the start.*kg.*taken as 0, for B/s);
});

test.each([
  [[lineFile('mallya.csv'), '--days', '9'], /No column was found for On hand/],
  [[lineFile('busy.csv'), '--days', '9999'], /at most 3,000/],
  [[lineFile('busy.csv'), '--days', '9', '--week', 'Mon-Sat'], /need a start date/],
  [[lineFile('busy.csv'), '--days', '9', '--set-up-for', 'Q'], /"Q", which no line makes/],
])('refusal %# names its cause', (args, message) => {
  expect(run('schedule', ...args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a week’s demand falls within that week, whatever the working days per year', () => {
  writeFileSync(
    path('t.csv'),
    'Item,Demand per week,Production per day,Setup cost,Holding cost per year,Max batch,On hand\nJam,5000,4000,5,20,500,10500',
  );
  const result = run('schedule', 't.csv', '--days', '20', '--start', '2027-01-04', '--days-per-year', '220');
  expect(rowsOf(result)[0]['Starts at']).toBe('2027-01-18 12:00');
});

test('a sheet that would be too large is refused before the search', () => {
  const rows = Array.from({ length: 100 }, (_, index) => `P${index},1,1000,5,20,0`);
  writeFileSync(
    path('t.csv'),
    ['Item,Demand per day,Production per day,Setup cost,Holding cost per day,On hand', ...rows].join('\n'),
  );
  // The search would first have named the items that start short.
  expect(run('schedule', 't.csv', '--days', '2500', '--out', 's.xlsx').stderr).toMatch(
    /^epq: .*limit[^\n]*\n$/,
  );
});
