/** Reads a sensitivity sheet as a person would, by its headings, and holds it to the model. */
import { bestCycle, cycleAtBatch, cycleAtPeak } from '../../src/model/cycle';
import { attempt, EpqError } from '../../src/model/errors';
import { asGiven } from '../../src/model/given';
import { INPUT, inputsOf } from '../../src/model/inputs';
import { safeBatch } from '../../src/model/ranges';
import { DEFAULT_CHANGES, sensitivity } from '../../src/model/sensitivity';
import { elements } from './workbook-file';

/** The rows under the first heading row that has this heading, as records. */
export function tableUnder(book, heading, count) {
  const top = book.rows.findIndex((row) => row.includes(heading));
  expect(top).toBeGreaterThanOrEqual(0);
  return book.rows
    .slice(top + 1, top + 1 + count)
    .map((row) => Object.fromEntries(book.rows[top].map((name, column) => [name, row[column] ?? ''])));
}

export const valueBeside = (book, label) => book.rows.find((row) => row[0] === label)?.[1];

/** Edits that retype every input. */
export const retype = (item) =>
  Object.fromEntries(inputsOf(item.model).map(({ key, name }) => [name, item[key]]));

/** Edits that type lows and highs. */
export const typeRanges = (ranges) =>
  Object.fromEntries(
    Object.entries(ranges).flatMap(([key, ends]) =>
      Object.entries(ends).map(([end, value]) => [`${INPUT[key].name}_${end}`, value]),
    ),
  );

export const rangeNote = (book) =>
  book.rows[book.rows.findIndex(([label]) => label === 'Most it can cost extra') + 1][0];

export function expectSafeBatch(book, item, ranges, tolerance = 1e-7) {
  const { least, greatest, batch, mostExtra } = safeBatch(asGiven(item), ranges);
  expect([
    ...['least_batch', 'greatest_batch', 'safe_batch'].map(book.named),
    1 + book.named('most_extra_cost'),
  ]).toBeNear([least, greatest, batch, 1 + mostExtra], tolerance);
}

/** The points of each series of a chart in `file`, with the values that the cells have in `book`. */
export function chartData(file, book, title) {
  const xml = Object.entries<string>(file.parts).find(
    ([path, part]) => path.includes('charts/') && part.includes(title),
  )[1];
  return [...elements(xml, 'c:ser')].map(({ content }) => {
    const [x, y] = [...elements(content, 'c:f')]
      .slice(-2)
      .map((reference) => book.range(reference.content.replace(/^.*!|\$/g, '')).flat());
    return { x, y };
  });
}

export function expectToAgree(book, item, changes = DEFAULT_CHANGES, tolerance = 1e-9) {
  const best = bestCycle(item);
  const { batch, peakStock, runTime, cycleTime, totalCost, decayed, costs } = best;
  const names = ['batch', 'peak_stock', 'run_time', 'cycle_time', 'total_cost'];
  expect(names.map(book.named)).toBeNear([batch, peakStock, runTime, cycleTime, totalCost], tolerance);
  const labels = ['Units decayed', 'Setup', 'Holding', 'Decay'];
  expect(labels.map((label) => valueBeside(book, label))).toBeNear(
    [decayed, costs.setup, costs.holding, costs.decay],
    tolerance,
  );

  const expected = sensitivity(item, changes);
  tableUnder(book, 'Change in cost', expected.length).forEach((row, index) => {
    const { input, change, value, outcome } = expected[index];
    expect(row).toBeNear({ Input: input.label, Change: change, Value: value });
    const figures = [
      'Run time',
      'Cycle time',
      'Peak stock',
      'Total cost',
      'Batch',
      'Change in cost',
      'Extra cost of keeping base batch',
    ].map((name) => row[name]);
    if (outcome instanceof EpqError) {
      expect(figures).toEqual(Array(7).fill(''));
      expect(row.Note).toMatch(/keep up/.test(outcome.message) ? /cannot keep up/ : /never stop/);
      return;
    }
    const kept = cycleAtBatch({ ...item, [input.key]: value }, batch).totalCost;
    expect(row.Note).toBe('');
    expect([...figures.slice(0, 5), 1 + figures[5], 1 + figures[6]]).toBeNear(
      [
        outcome.runTime,
        outcome.cycleTime,
        outcome.peakStock,
        outcome.totalCost,
        outcome.batch,
        outcome.totalCost / totalCost,
        kept / outcome.totalCost,
      ],
      tolerance,
    );
  });

  for (const row of tableUnder(book, 'Above the lowest', 13)) {
    const peak = row['Share of best peak stock'] * peakStock;
    const cycle = attempt(() => cycleAtPeak(item, peak));
    if (cycle instanceof EpqError) {
      expect(row).toMatchObject({ 'Total cost': '', Note: expect.stringMatching(/^Stock stays below/) });
      continue;
    }
    expect(row).toBeNear(
      { 'Peak stock': peak, Batch: cycle.batch, 'Total cost': cycle.totalCost, Setup: cycle.costs.setup },
      tolerance,
    );
  }
}
