/** The sheet for an item in the planner's terms: percentages, limits and today's batch. */
import { writeXlsx } from '../../src/files/xlsx/write';
import { cycleAtBatch } from '../../src/model/cycle';
import { attempt, EpqError } from '../../src/model/errors';
import { bestPlan, figureOf, givenInputs, itemOf, retyped } from '../../src/model/given';
import { DEFAULT_CHANGES } from '../../src/model/sensitivity';
import { safeBatch } from '../../src/model/ranges';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { randomRequest, yoghurt } from '../support/given-items';
import { recalculate } from '../support/libreoffice';
import { randomSource } from '../support/random';
import {
  chartData,
  expectSafeBatch,
  expectToAgree,
  rangeNote,
  tableUnder,
} from '../support/sensitivity-sheet';
import { describeWith } from '../support/tools';
import { readWorkbook, validateXlsx } from '../support/workbook-file';

const fileFor = (request) => writeXlsx(sensitivitySheet(request));
const bookFor = (request) => readWorkbook(fileFor(request));
const printed = ({ rows }) =>
  rows.slice(
    0,
    rows.findIndex(([label]) => label === 'Workings'),
  );
const rowOf = (book, label) => book.rows.findIndex(([first]) => first === label) + 1;

const LIMITS = { shelfLife: 11, minBatch: 600, batchMultiple: 120 };
const limited = yoghurt({ limits: LIMITS }, { name: '=Yoghurt "150 g"', currentBatch: 3000 });
const file = fileFor(limited);
const stored = readWorkbook(file);

test('the file passes the Open XML validator', () => {
  expect(validateXlsx(file)).toEqual([]);
});

test('percentages are yellow cells, and the model’s figures keep their names', () => {
  const book = bookFor(yoghurt());
  const names = ['defect_share', 'holding_rate', 'unit_cost', 'share_lost', 'loss_time', 'decay_cost'];
  expect(names.map(book.named)).toEqual([0.02, 0.22, 6.5, 0.03, 10, 6.5]);
  expect(['defects', 'holding_cost', 'decay_rate'].map(book.named)).toBeNear([
    18,
    1.43 / 365,
    -Math.log(0.97) / 10,
  ]);
  expect(Math.round(book.named('batch'))).toBe(1746);
});

test('it leads with the item, today’s batch and the saving', () => {
  const { totalCost } = cycleAtBatch(itemOf(limited.given), 3000);
  const saving = totalCost - cycleAtBatch(itemOf(limited.given), 1440).totalCost;
  expect(['A1', 'A2', 'A3'].map(stored.value)).toEqual([
    '=Yoghurt "150 g": lot size and sensitivity',
    'Today 3,000, which breaks Shelf life; best 1,440; saves 1,682 a year.',
    'Start 1,440 units every 11.8 days; the line runs 1.60 days. It costs 35.7 per day. The batch is set by Shelf life.',
  ]);
  expect(['current_cost', 'saving', 'yearly_saving'].map(stored.named)).toBeNear([
    totalCost,
    saving,
    365 * saving,
  ]);
});

test.each([
  [{}, { currentBatch: 4000 }, 'Today 4,000; best 1,746; saves 4,654 a year.'],
  [{ limits: LIMITS }, { currentBatch: 1440 }, 'Today 1,440; best 1,440; nothing to save.'],
  [
    { limits: LIMITS },
    { currentBatch: 1800 },
    'Today 1,800, which breaks Shelf life; best 1,440; costs 233 a year more.',
  ],
  [
    { limits: LIMITS },
    { currentBatch: 1000 },
    /^Today 1,000, which breaks Batch multiple; best 1,440; saves/,
  ],
  [{ percentages: ['defects'] }, { currentBatch: 4000, calendar: {} }, /; saves [\d,.]+ per day\.$/],
])('with %j and %j it says %s', (given, rest, sentence) => {
  expect(bookFor(yoghurt(given, rest)).value('A2')).toMatch(sentence);
});

test.each([
  ['day', { daysPerYear: 365, hoursPerDay: 16 }, 'every 13.3 days; the line runs 2.91 hours.'],
  ['day', { daysPerYear: 365 }, 'the line runs 0.182 days (4.36 hours round the clock).'],
  ['week', { daysPerYear: 260, hoursPerDay: 8 }, 'the line runs 5.14 hours.'],
  ['year', { daysPerYear: 250, hoursPerDay: 8 }, 'the line runs 5.81 working days.'],
  ['year', {}, 'the line runs 0.0232 years (8.48 calendar days).'],
])('a short time per %s, with %j, is given in a smaller unit', (period, calendar, words) => {
  expect(bookFor(yoghurt({ figures: { productionRate: 9000 } }, { period, calendar })).value('A2')).toContain(
    words,
  );
});

test('the chart marks the limits, today’s batch and the best one', () => {
  const [total, ...others] = chartData(stored, stored, 'Cost against batch');
  const [limits, today, best] = others.slice(-3);
  const lasting = (900 * 120 * 11) / (882 - 120);
  expect([limits.x, today.x, today.y, best.x]).toBeNear([
    [600, 600, lasting, lasting],
    [3000],
    [stored.named('current_cost')],
    [1440],
  ]);
  expect([total.x[0], total.x.at(-1)]).toBeNear([500, 3600]);
  expect(total.y).toBeNear(total.x.map((batch) => cycleAtBatch(itemOf(limited.given), batch).totalCost));
});

test('the printed pages have no Greek letter and no word of the paper’s tables, and no cell names a file', () => {
  expect(JSON.stringify(printed(stored))).not.toMatch(/\p{Script=Greek}|Table 2/u);
  expect(JSON.stringify(stored.rows)).toMatch(/Table 2.*λ/);
  expect(JSON.stringify(stored.rows)).not.toMatch(/docs\/|\.md/);
});

test('for inputs in any of their units, every row and the safe batch are what retyping gives', () => {
  const random = randomSource(11);
  let [judged, safe] = [0, 0];
  for (let round = 0; round < 30; round++) {
    const request = randomRequest(random);
    const { given } = request;
    if (attempt(() => bestPlan(given)) instanceof EpqError) continue;
    const ranges = Object.fromEntries(
      givenInputs(given)
        .filter(() => random.uniform() < 0.3)
        .map(({ key }) => [key, { low: 0.8 * figureOf(given, key), high: 1.3 * figureOf(given, key) }]),
    );
    const book = bookFor({ ...request, ranges });
    expectToAgree(book, given, DEFAULT_CHANGES, 1e-7);
    judged++;
    if (attempt(() => safeBatch(given, ranges)) instanceof EpqError)
      expect(rangeNote(book)).toMatch(/no safe batch/);
    else {
      expectSafeBatch(book, given, ranges, 1e-6);
      safe++;
    }
  }
  expect(Math.min(judged, safe)).toBeGreaterThan(20);
});

describeWith('libreoffice')('recalculated by LibreOffice after retyping', () => {
  const plainFile = fileFor(yoghurt());
  const plain = readWorkbook(plainFile);
  const inputs = givenInputs(yoghurt().given).filter(({ key }) => key !== 'defectCost');
  const picks = {
    [`B${rowOf(plain, 'Down the side')}`]: 'Production rate',
    [`B${rowOf(plain, 'Across the top')}`]: 'Unit cost',
  };
  const jobs = {
    ...Object.fromEntries(
      inputs.map(({ key, name }) => [
        key,
        { file: plainFile, edits: { [name]: figureOf(yoghurt().given, key) / 2 } },
      ]),
    ),
    typedOver: { file: plainFile, edits: { decay_cost: 6.5 } },
    twoWay: { file: plainFile, edits: picks },
    limits: { file, edits: { shelf_life: 20, max_stock: 1300, days_per_year: 250, current_batch: null } },
    conflict: { file, edits: { min_batch: 2000 } },
    noYear: { file, edits: { days_per_year: null } },
    allLost: { file, edits: { share_lost: 3 } },
    wordy: { file, edits: { batch_multiple: 'pallet' } },
    backwards: { file, edits: { holding_rate_low: 0.25, holding_rate_high: 0.18 } },
  };
  let books;
  beforeAll(() => {
    const results = recalculate(Object.values(jobs));
    books = Object.fromEntries(Object.keys(jobs).map((name, index) => [name, results[index]]));
  });

  test.each(inputs)('halving the yellow cell of $label gives its row at -50%', ({ key, label }) => {
    const row = tableUnder(plain, 'Change in cost', 48).find(
      ({ Input, Change }) => Input === label && Change === -0.5,
    );
    expect(['batch', 'total_cost'].map(books[key].named)).toBeNear([row.Batch, row['Total cost']]);
  });

  test('a decay cost that is typed over no longer follows the unit cost in any row', () => {
    expectToAgree(books.typedOver, retyped(yoghurt().given, { decayCost: 6.5 }));
    expectToAgree(books.unitCost, retyped(yoghurt().given, { unitCost: 3.25 }));
  });

  test('the two-way table holds the percentages', () => {
    const factors = [0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.5];
    const at = (down, across) =>
      retyped(yoghurt().given, { productionRate: 900 * down, unitCost: 6.5 * across });
    const top = rowOf(plain, 'Result') + 4;
    expect(books.twoWay.range(`C${top}:I${top + 6}`)).toBeNear(
      factors.map((down) => factors.map((across) => bestPlan(at(down, across)).cycle.batch)),
    );
  });

  test('limits and the working days are live, and without today’s batch the plan leads', () => {
    const limits = { ...LIMITS, shelfLife: 20, maxStock: 1300 };
    expectToAgree(books.limits, yoghurt({ limits }, { calendar: { daysPerYear: 250 } }).given);
    expect(books.limits.value('A2')).toMatch(/^Start [\d,]+ units/);
    expect(books.limits.named('saving') ?? '').toBe('');
  });

  test.each([
    ['conflict', 'No batch fits: Min batch and Shelf life conflict.'],
    ['noYear', 'Working days per year must be a number above 0 and at most 366: days.'],
    ['allLost', 'Decay rate must be a percentage, 0 or more and under 100%.'],
    ['wordy', 'Batch multiple must be a number, 0 or more: units.'],
  ])('%s is named, and no figure or error is shown', (name, message) => {
    expect(books[name].value('A2')).toBe(message);
    expect(['batch', 'saving', 'safe_batch'].map((each) => books[name].named(each) ?? '')).toEqual([
      '',
      '',
      '',
    ]);
    expect(
      printed(books[name])
        .flat()
        .filter((value) => value?.error),
    ).toEqual([]);
  });

  test('a bad range is quoted in percent', () => {
    expect(rangeNote(books.backwards)).toMatch('Holding cost runs backwards, from 25% to 18%.');
  });
});
