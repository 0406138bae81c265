import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { lineFile } from '../line/lines';
import { COMMAND, useCommand } from '../support/command';

const { run, path, failure } = useCommand();
const rowsOf = ({ stdout }) =>
  Papa.parse(stdout.trim(), { header: true, dynamicTyping: (heading) => !/ at$/.test(heading) }).data;
const HEAD = 'Item,Production per day,Setup time (minutes),Setup cost,Holding cost per year,On hand';
const DATED = ['--start', '2027-01-04', '--days-per-year', '260', '--hours-per-day', '8'];

function write(files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
  return Object.keys(files);
}

test('dates keep to the calendar, in any time zone', () => {
  write({
    't.csv': `${HEAD},Demand per day,Max batch\nJam,2000,30,100,5,300,700,900`,
    'h.txt': '2027-03-26 to 2027-03-29',
  });
  const args = [
    COMMAND,
    'schedule',
    path('t.csv'),
    '--days',
    '6',
    '--start',
    '2027-03-24',
    '--holidays',
    path('h.txt'),
  ];
  const [here, there] = ['America/Los_Angeles', 'Pacific/Kiritimati'].map((TZ) =>
    spawnSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, TZ } }),
  );
  expect(here.stdout).toMatch(
    /^Line,Item,Start,Setup time,Run time,Batch,Stock before,Starts at,Ends at,Note\r?\n/,
  );
  expect(there.stdout).toBe(here.stdout);
  const moments = rowsOf(here).flatMap((row) => [row['Starts at'], row['Ends at']]);
  const isOff = (moment) =>
    /03-2[6-9]/.test(moment) || moment.slice(11) < '08:00' || moment.slice(11) > '16:00';
  expect([moments.length >= 8, moments.filter(isOff)]).toEqual([true, []]);
});

test('several files come in any order, are listed with their roles, and can be printed by week', () => {
  const files = write({
    'a.csv': 'Item,Due date,Quantity\nJam,2027-01-13,1300',
    'b.csv': `${HEAD}\nJam,2000,30,100,5,1000`,
    'c.csv': 'Item,2027-01-04,2027-01-11,2027-01-18\nJam,1000,1000,0',
    'old.csv': 'Item,2027-01-04,2027-01-11\nJam,9000,9000',
  });
  const result = run('schedule', ...files, '--days', '10', ...DATED, '--table', 'old=ignore', '--by', 'week');
  expect(rowsOf(result)).toEqual([
    { Item: 'Jam', From: '2027-01-04', Demand: 1000, Made: 0, Stock: 0 },
    { Item: 'Jam', From: '2027-01-11', Demand: 1300, Made: 1300, Stock: 0 },
  ]);
  expect(result.stderr).toMatch(
    /^No item runs short\.\n.*"a.csv": orders, 1 row.*"b.csv": items.*"c.csv": forecast.*"old.csv": not used/s,
  );
});

test('--stays-set-up, --runs-within and --changeovers reach the runs', () => {
  write({
    't.csv': `${HEAD}\nJam,1000,60,100,5,0\nTea,1000,60,100,5,0`,
    'o.csv': 'Item,Due date,Quantity\nJam,2027-01-06,1500\nTea,2027-01-08,500',
    'w.csv': 'From,To,Setup time (hours)\nJam,Tea,2',
  });
  const flags = ['--stays-set-up', '--runs-within', 'day', '--changeovers', 'w.csv'];
  const rows = rowsOf(run('schedule', 't.csv', 'o.csv', '--days', '5', ...DATED, ...flags));
  expect(rows.map((row) => [row.Item, row['Setup time']])).toEqual([
    ['Jam', 0.125],
    ['Jam', 0],
    ['Tea', 0.25],
  ]);
  expect(rows.filter((row) => row['Starts at'].slice(0, 10) !== row['Ends at'].slice(0, 10))).toEqual([]);
});

test('goods that keep nine days are not made to wait through a shutdown', () => {
  write({
    't.csv': `${HEAD},Demand per day,Shelf life (days)\nCurd,2000,30,100,5,0,100,9`,
    'h.txt': '2027-01-11 to 2027-01-22',
  });
  const result = run('schedule', 't.csv', '--days', '8', ...DATED, '--holidays', 'h.txt');
  const [first, second] = rowsOf(result);
  expect([first.Batch <= 500, second['Ends at'].slice(0, 10)]).toEqual([true, '2027-01-25']);
  expect(result.stderr).not.toMatch(/written off/);
});

test('it leads with who runs short, from when and by how much', () => {
  const result = run(
    'schedule',
    lineFile('two-are-out.csv'),
    '--days',
    '5',
    '--start',
    '2027-01-02',
    '--set-up-for',
    'p4',
  );
  expect(result.stderr).toMatch(
    /^P2 runs short from Mon 4 Jan 2027 at 08:00, by \d+ units\..*no working hours.*is no working day/s,
  );
  expect(rowsOf(result)[0]).toMatchObject({ Item: 'P4', 'Setup time': 0 });
});

test('weights need not be whole, an empty stock is 0 and a negative one waits', () => {
  writeFileSync(
    path('t.csv'),
    'Item,UoM,Production per day,Demand per day,Setup cost,Holding cost per day,SOH\nA,kg,9,1.3,50,1,-2\nB,ea,9,1.3,50,1,',
  );
  const result = run('schedule', 't.csv', '--days', '5');
  const isWhole = (item) =>
    rowsOf(result)
      .filter((row) => row.Item === item)
      .every((row) => Number.isInteger(row.Batch));
  expect([isWhole('A'), isWhole('B')]).toEqual([false, true]);
  expect(result.stderr).toMatch(/A runs short from the start.*kg.*taken as 0, for B/s);
});

test.each([
  [[lineFile('busy.csv'), '--days', '9999'], /at most 3,000/],
  [[lineFile('busy.csv'), '--days', '9', '--week', 'Mon-Sat'], /need a start date/],
  [[lineFile('busy.csv'), '--days', '9', '--set-up-for', 'Q'], /"Q", which no line makes/],
  [[lineFile('busy.csv'), '--days', '9', '--holidays', 'h.txt'], /need a start date/],
  [[lineFile('busy.csv'), '--days', '9', '--by', 'month'], /Months need a start date/],
  [[lineFile('busy.csv'), '--days', '9', '--table', 'x=orders'], /no table "x"/],
  [[lineFile('busy.csv'), lineFile('busy.csv'), '--days', '9'], /given twice/],
])('refusal %# names its cause', (args, message) => {
  expect(run('schedule', ...args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a table with no stock is scheduled from zero', () => {
  expect(run('schedule', lineFile('mallya.csv'), '--days', '9')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('every item starts from zero'),
  });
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

test.each([['plan'], ['wheel'], ['schedule', '--days', '5']])(
  '%s refuses a bad --out before it reads a table',
  (...command) => {
    write({ 'mine.xlsx': 'mine' });
    const refusal = (out) => failure(...command, 'absent.csv', '--out', out);
    expect(refusal('mine.xlsx')).toMatch(/exists already/);
    expect(refusal('plan.csv')).toMatch(/ends in \.xlsx/);
    expect(refusal('absent/plan.xlsx')).toMatch(/Cannot write .*no such/);
    expect(readFileSync(path('mine.xlsx'), 'utf8')).toBe('mine');
  },
);

test.each(['', ' 2'])('a schedule’s own sheets are no input, with "%s" after their names', (number) => {
  const files = write({
    'items.csv': `${HEAD}\nJam,2000,30,100,5,1000`,
    'forecast.csv': 'Item,2027-01-04,2027-01-11\nJam,1000,3000',
    'orders.csv': 'Item,Due date,Quantity\nJam,2027-01-13,1300',
  });
  const schedule = (...more) => run('schedule', ...files, '--days', '10', ...DATED, ...more);
  schedule('--out', 'last.xlsx');
  const parts = unzipSync(readFileSync(path('last.xlsx')));
  parts['xl/workbook.xml'] = strToU8(
    strFromU8(parts['xl/workbook.xml']).replace(/(<sheet name="[^"]*)/g, `$1${number}`),
  );
  write({ 'last.xlsx': zipSync(parts) });
  const again = schedule('last.xlsx');
  expect([again.status, again.stdout]).toEqual([0, schedule().stdout]);
  for (const name of ['Summary', 'Runs', 'Weeks', 'Shop floor'])
    expect(again.stderr).toMatch(new RegExp(`${name}${number}[^:]*: not used`));
});

test('--previous takes the printed runs or their workbook, and says first what has changed', () => {
  const table = (stock) => `${HEAD},Demand per day\nJam,2000,30,100,5,${stock},300`;
  write({ 'then.csv': table(1500), 'now.csv': table(600) });
  const plan = (...args) => run('schedule', '--days', '10', ...DATED, ...args);
  write({ 'last.csv': plan('then.csv').stdout });
  plan('then.csv', '--out', 'last.xlsx');
  for (const last of ['last.csv', 'last.xlsx'])
    expect(plan('now.csv', '--previous', last).stderr).toMatch(
      /^No item runs short.\n.*still to come.*\nJam.*would have run short from Wed 6 Jan 2027/,
    );
  expect(failure('schedule', 'now.csv', '--days', '10', '--freeze', '5')).toMatch(
    /Give that with --previous/,
  );
});
