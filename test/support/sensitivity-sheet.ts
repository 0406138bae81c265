/** Reads a sensitivity sheet as a person would, by its headings, and holds it to the model. */
import { cycleAtBatch } from '../../src/model/cycle';
import { attempt, EpqError } from '../../src/model/errors';
import { asGiven, bestPlan, figureOf, givenInputs, itemOf, limitsOf, retyped } from '../../src/model/given';
import { INPUT, inputsOf, PAPER_INPUTS } from '../../src/model/inputs';
import { LIMIT_LABELS, limitBrokenBy } from '../../src/model/limits';
import { safeBatch } from '../../src/model/ranges';
import { DEFAULT_CHANGES } from '../../src/model/sensitivity';
import { elements } from './workbook-file';

/** An item in the model's units, or in the planner's terms. */
const givenOf = (item) => (item.figures ? item : asGiven(item));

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
export const typeRanges = (ranges, item?) =>
  Object.fromEntries(
    Object.entries(ranges).flatMap(([key, ends]) =>
      Object.entries(ends).map(([end, value]) => [
        `${(item ? givenInputs(givenOf(item)).find((input) => input.key === key) : INPUT[key]).name}_${end}`,
        value,
      ]),
    ),
  );

export const rangeNote = (book) =>
  book.rows[book.rows.findIndex(([label]) => label === 'Most it can cost extra') + 1][0];

export function expectSafeBatch(book, item, ranges, tolerance = 1e-7) {
  const { least, greatest, batch, mostExtra } = safeBatch(givenOf(item), ranges);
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

/** The inputs that have rows: the paper's seven, and any other that has an effect. */
const variedIn = (given) =>
  givenInputs(given).filter(({ key }) =>
    key === 'unitCost'
      ? given.percentages.includes('holdingCost') || given.decayCostFollows
      : PAPER_INPUTS.includes(INPUT[key]) || given.figures[key] !== 0,
  );

const noteOn = ({ message }) =>
  [
    [/keep up/, /cannot keep up/],
    [/No batch fits/, /^No batch fits$/],
    [/less than 100%/, /out of range|cannot keep up/],
  ].find(([cause]) => cause.test(message))?.[1] ?? /never stop/;

export function expectToAgree(book, item, changes = DEFAULT_CHANGES, tolerance = 1e-9) {
  const given = givenOf(item);
  const best = bestPlan(given).cycle;
  const { batch, peakStock, runTime, cycleTime, totalCost, decayed, costs } = best;
  const names = ['batch', 'peak_stock', 'run_time', 'cycle_time', 'total_cost'];
  expect(names.map(book.named)).toBeNear([batch, peakStock, runTime, cycleTime, totalCost], tolerance);
  const labels = ['Units decayed', 'Setup', 'Holding', 'Decay'];
  expect(labels.map((label) => valueBeside(book, label))).toBeNear(
    [decayed, costs.setup, costs.holding, costs.decay],
    tolerance,
  );

  const expected = variedIn(given).flatMap((input) => changes.map((change) => ({ input, change })));
  tableUnder(book, 'Change in cost', expected.length).forEach((row, index) => {
    const { input, change } = expected[index];
    const value = figureOf(given, input.key) * (1 + change);
    const there = retyped(given, { [input.key]: value });
    const plan = attempt(() => bestPlan(there));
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
    if (plan instanceof EpqError) {
      expect(figures).toEqual(Array(7).fill(''));
      expect(row.Note).toMatch(noteOn(plan));
      return;
    }
    const outcome = plan.cycle;
    const excess = (cost, over) => (cost - over) / Math.abs(over);
    const broken = limitBrokenBy(batch, itemOf(there), limitsOf(there), there.reserve);
    const kept = cycleAtBatch(itemOf(there), batch).totalCost;
    if (broken) expect(row.Note).toBe(`Base batch breaks ${LIMIT_LABELS[broken]}`);
    else expect(row.Note).toBe(plan.limitedBy ? `Set by ${LIMIT_LABELS[plan.limitedBy]}` : '');
    expect([...figures.slice(0, 5), 1 + figures[5], broken ? figures[6] : 1 + figures[6]]).toBeNear(
      [
        outcome.runTime,
        outcome.cycleTime,
        outcome.peakStock,
        outcome.totalCost,
        outcome.batch,
        1 + excess(outcome.totalCost, totalCost),
        broken ? '' : 1 + excess(kept, outcome.totalCost),
      ],
      tolerance,
    );
  });

  for (const row of tableUnder(book, 'Against the best', 13)) {
    const cycle = cycleAtBatch(itemOf(given), row['Share of best batch'] * batch);
    expect(row).toBeNear(
      {
        Batch: cycle.batch,
        'Cycle time': cycle.cycleTime,
        'Total cost': cycle.totalCost,
        Setup: cycle.costs.setup,
      },
      tolerance,
    );
  }
}
