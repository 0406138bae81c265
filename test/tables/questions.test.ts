import { planWarnings, unusedColumns } from '../../src/planning/notices';
import { numberReader } from '../../src/tables/cell-format';
import { answering, asked, batches, CAP, capWith, planOf, read, said } from '../support/typed-tables';

const [DEMAND, RATE, SETUP, HOLDING] = Object.keys(CAP).slice(1);

test.each([
  [capWith({}, RATE), /Production rate.*"instant"/, 0, '', Math.sqrt(2 * 45 * 48_000)],
  [capWith({ 'Setup (min)': 45 }, SETUP), /an hour of setup/, 0, '60', 2400],
  [capWith({ Price: 5 }, HOLDING), /Holding cost.*percentage of the unit cost/, 0, '20', 2400],
  [capWith({ [HOLDING]: '20%', 'Selling price': 9 }), /No column was found for Unit cost/, 0, '5', 2400],
  [capWith({ 'Demand Leeds': 48_000 }, DEMAND), /It may be "Demand Leeds"/, 0, '', 2400],
  [capWith({ 'Max stock (pallets)': 12 }), /in pallets, and the demand is in units/, 0, '75', 1200],
  [capWith({ 'Max stock (pallets)': 12 }), /is in pallets/, 2, '', 2400],
  [capWith({ 'Max stock': '12 pallets' }), /"Max stock" is in pallets/, 0, '75', 1200],
  [
    capWith({ 'Annual demand (cases)': 4000, 'Bottles per hour': 100 }, DEMAND, RATE),
    /in bottles, and the demand is in cases/,
    0,
    '12',
    2400 / Math.sqrt(12),
  ],
  [capWith({ 'Output (kg/h)': 100 }, RATE), /in kg, and the demand is in units/, 0, '', 2400],
  [capWith({ 'Max stock (stillages)': 12 }), /unit that we do not know: "stillages"/, 1, '', 2400],
  [capWith({ 'Output per shift': 800 }, RATE), /"Output per shift" cannot be converted/, 0, '', 2400],
  [capWith({ 'Annual sales ($)': 48_000 }, DEMAND), /is in money/, 0, '', 2400],
  [capWith({ 'Annual usage value': 48_000 }, DEMAND), /is in money/, 0, '', 2400],
  [capWith({ [DEMAND]: numberReader('[$€-407]#,##0')(48_000) }), /is in money/, 0, '', 2400],
  [capWith({ 'Annual sales': 150_000.25, Quantity: 48_000 }, DEMAND), /may be money/, 0, '', 2400],
  [capWith({ [SETUP]: '45 €', [HOLDING]: '$1' }), /in € and .* in \$/, 0, '', 2400],
  [capWith({ 'Shelf life': 10 }), /"Shelf life" names no unit of time/, 0, '', 48_000 / 36.5 / 0.75],
  [capWith({ 'Setup time': 45 }), /"Setup time" names no unit of time/, 0, '', 2400],
  [capWith({ 'Time per piece': 36 }, RATE), /names no unit of time/, 0, '', 2400],
  [capWith({ 'Max Qty': 500 }), /"Max Qty" may be .* stock level/, 0, '', 2400],
  [capWith({ 'Max Qty': 500 }), /"Max Qty"/, 1, '', 500],
  [
    capWith({ 'Monthly demand': 9000 }),
    /both look like Demand rate, but for "Cap" they come to 48000 and 108000 per year/,
    0,
    '',
    2400,
  ],
  [capWith({ 'Unit cost': 5, 'Holding cost % per year': 30 }), /both look like Holding cost/, 0, '', 2400],
  [
    capWith({ Jan: 4000, Feb: 4000, Mar: 4000, Total: 48_000 }, DEMAND),
    /"Total" is not the sum/,
    0,
    '',
    2400,
  ],
  [
    {
      Item: 'Cap',
      Jan: 4000,
      Feb: 4000,
      Mar: 4000,
      'Setup cost': 45,
      'Production rate': 'instant',
      'Holding cost': 1,
    },
    /"Holding cost" names no period/,
    0,
    '',
    Math.sqrt(2 * 45 * 48_000),
  ],
  [
    {
      Item: 'Cap',
      'Demand 2026': 48_000,
      'Output per day': 800,
      'Setup cost': 45,
      'Holding cost per day': 1 / 365,
    },
    /names a year but no period/,
    0,
    '',
    2400,
  ],
])('%j is asked %p, and answer %i settles it', (table, question, index, typed, batch) => {
  expect(asked(table)).toMatch(question);
  expect(read(table).items).toEqual([]);
  expect(batches(table, answering(table, index, typed))).toBeNear({ Cap: batch });
});

test('all questions come at once', () => {
  const questions = read(
    { Item: 'A', 'Annual demand': 5, 'Shelf life': 3, 'Output per hour': 9 },
    { daysPerYear: undefined, hoursPerDay: undefined },
  ).questions;
  expect(questions.map(({ answers }) => answers[0].heading ?? answers[0].setting)).toEqual([
    'Setup cost',
    'Holding cost per year',
    'Shelf life',
    'daysPerYear',
    'hoursPerDay',
  ]);
});

test.each([
  [{ Item: 'A', Demand: 200, Output: 800, 'Setup cost': 45, 'Holding cost': 1 / 240, 'Shelf life': 3 }],
  [
    {
      Item: 'A',
      'Daily demand': 200,
      'Daily output': 800,
      'Setup cost': 45,
      'Holding cost': 1 / 240,
      'Shelf life': 3,
    },
  ],
])('a shelf life needs no unit in %j', (table) => {
  expect(batches(table, { daysPerYear: undefined })).toBeNear({ A: 800 });
});

test.each([
  [[CAP, capWith({ Item: 'CAP' })], /Listed more than once: "CAP" \(2 rows\)/],
  [
    [20, 0.2].map((share, Item) => capWith({ Item, 'Unit cost': 5, 'Holding % per year': share }, HOLDING)),
    /has 0.2 beside 20.*may mean 20%/,
  ],
  [
    [5, 38, 410].map((cost, Item) => capWith({ Item, 'Unit cost': cost, [HOLDING]: 0.25 })),
    /may be a holding cost of 25%/,
  ],
  [capWith({ 'Unit cost': 5, [HOLDING]: 25 }), /above the unit cost.*25%/],
  [capWith({ 'Shrinkage %': 4 }), /"Shrinkage %" is read as stock that decays.*scrap/],
  [capWith({ 'Min Qty': 100 }), /"Min Qty" is read as the smallest batch/],
  [capWith({ 'Max stock Leeds': 100 }), /"Max stock Leeds" is not used, because of "leeds"/],
  [capWith({ 'Setup cost (incl. cleaning)': 45 }, SETUP), /without regard to "incl cleaning"/],
  [capWith({ 'Setup (min)': 90, 'Hourly rate': 60 }), /"Hourly rate" is not used, since "Setup cost"/],
  [capWith({ Price: 5, [HOLDING]: '20%' }), /"Price" is taken as the unit cost/],
  [capWith({ 'Annual demand (cases)': 48_000 }, DEMAND), /are in cases.*"Production per year"/],
])('%j is planned with a remark', (table, remark) => {
  expect(planOf(table).every(({ plan }) => plan)).toBe(true);
  expect(said(table)).toMatch(remark);
});

test('a plain table gets no remark', () => expect(said(CAP)).toBe(''));

test('a clock time that reaches a function as a part of a day is doubted, and can be declared', () => {
  const table = capWith({ 'Setup time (hours)': 0.75 / 24, 'Hourly rate': 60 }, SETUP);
  const [answer] = read(table, { source: 'argument' }).remarks[0].answers;
  expect(batches(table, { source: 'argument', columns: [[answer.heading, answer.readAs]] })).toBeNear({
    Cap: 2400,
  });
});

test.each([
  [{ [SETUP]: 1e-4 }, /under two hours/],
  [{ MOQ: 200_000 }, /more than two years/],
])('the result of %j is not believed', (columns, note) => {
  const rows = planOf(capWith(columns));
  expect(rows[0].note).toMatch(note);
  expect(planWarnings(rows)[0].text).toMatch(/hard to believe.*"Cap"/);
});

test('every heading that is not used is listed', () => {
  const others = [...'abcdefghij'].map((letter) => `Field ${letter}x`);
  const [{ text }] = unusedColumns(read(capWith(Object.fromEntries(others.map((heading) => [heading, 1])))));
  expect(text).toBe(`Columns not used: ${others.map((heading) => `"${heading}"`).join(', ')}.`);
});
