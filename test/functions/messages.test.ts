import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { cellError, notAvailable } from '../../src/functions/cell-error';
import { asRanges } from '../../src/functions/cells';
import { IMPLEMENTATIONS } from '../../src/functions/implementations';
import { TABLE_FUNCTIONS } from '../../src/functions/table-functions';
import { EpqError, NoAnswerError } from '../../src/model/errors';

class CellError {
  constructor(
    public code,
    public message,
  ) {}
}
Object.assign(globalThis, { CustomFunctions: { Error: CellError, ErrorCode: {} } });

const HEADINGS = ['Item', 'Annual demand', 'Production per year', 'Setup cost', 'Holding cost per year'];
const ROW = ['A', 1000, 9000, 100, 2];

async function refusalOf(name, table) {
  try {
    await TABLE_FUNCTIONS[name](asRanges([table, {}], 8), { aborted: false });
  } catch (error) {
    return cellError(error).message;
  }
}

test('no message is longer than a Mac shows, and a short one is as it was', () => {
  const word = fc.constantFrom(
    'word',
    'End.',
    'Enter',
    '"a. B"',
    '"',
    '\n',
    'or',
    'settings {"A","B"}',
    'x'.repeat(300),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 80, size: 'max' }), (words) => {
      const text = words.join(' ');
      for (const error of [
        cellError(new EpqError(text)),
        cellError(new NoAnswerError(text)),
        notAvailable(text),
      ]) {
        expect(error.message.length).toBeLessThanOrEqual(255);
        if (text.length <= 255) expect(error.message).toBe(text.replaceAll('\n', ' '));
      }
    }),
    { seed: 1 },
  );
});

test('only one file makes a cell’s error', () => {
  const source = join(__dirname, '../../src');
  const makers = readdirSync(source, { recursive: true }).filter(
    (file) =>
      /\.tsx?$/.test(file) && readFileSync(join(source, file), 'utf8').includes('new CustomFunctions.Error'),
  );
  expect(makers).toEqual([join('functions', 'cell-error.ts')]);
});

test('a long cause gives way to the remedy', () => {
  expect(
    cellError(new EpqError(`These cannot run: ${'"Item", '.repeat(60)}and more. Enter a lower demand.`))
      .message,
  ).toMatch(/^These cannot run: "Item".*… Enter a lower demand\.$/);
});

test.each(['PLAN', 'WHEEL'])('EPQ.%s tells its first question with the answer', async (name) => {
  expect(
    await refusalOf(name, [
      ['Item', 'Setup cost', 'Colour'],
      ['A', 5, 'red'],
    ]),
  ).toMatch(
    /^(?=.{1,255}$)No column was found for Demand rate\..* give settings \{"your heading","Demand per year"\}\./,
  );
});

test('choices under one heading name it once, and all stay', async () => {
  const table = [HEADINGS.with(2, 'Production per day').with(4, 'Holding cost'), ROW];
  expect(await refusalOf('PLAN', table)).toContain(
    'settings {"Holding cost","Holding cost (per year)"} or {…,"Holding cost (per month)"} or {…,"Holding cost (per day)"}.',
  );
});

test('the functions of one item never need their message cut', () => {
  const cell = fc.constantFrom(
    null,
    0,
    -1,
    0.3,
    2,
    15,
    5000,
    1e300,
    1 / 3,
    true,
    'exact',
    'fill',
    'long '.repeat(30),
  );
  const good = [100, 15, 1, 2, 2, 5, 0.3];
  let refusals = 0;
  fc.assert(
    fc.property(
      fc.array(fc.option(cell, { nil: undefined, freq: 2 }), { minLength: 13, maxLength: 13 }),
      (cells) => {
        const ranges = cells.map((each, index) => [[each ?? good[index] ?? null]]);
        for (const [name, implementation] of Object.entries(IMPLEMENTATIONS)) {
          const result = name === 'SENSITIVITY' ? 0 : implementation(ranges)[0][0];
          if (typeof result !== 'object') continue;
          refusals++;
          expect(result.message.replace(/"[^"]*"/g, '')).toMatch(/^[^…]*\.$/);
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
  expect(refusals).toBeGreaterThan(1000);
});
