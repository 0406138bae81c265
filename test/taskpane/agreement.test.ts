/** The pane, the sensitivity sheet and the plan are three ways to one batch. */
import { calculate } from '../../src/files/calculate/calculate';
import { INPUT, isInstant } from '../../src/model/inputs';
import { LIMIT_LABELS } from '../../src/model/limits';
import { planItems } from '../../src/planning/plan';
import { parseArea } from '../../src/sheets/address';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { entriesFor } from '../../src/taskpane/plant/open-row';
import { readForm } from '../../src/taskpane/lot-size/form';
import { sheetRequest } from '../../src/taskpane/lot-size/sheet-request';
import { previewOf } from '../../src/taskpane/planner/summaries';
import { EXAMPLE_ENTRIES } from '../../src/taskpane/saved';
import { typed } from '../support/entries';
import { randomRequest } from '../support/given-items';
import { randomSource } from '../support/random';
import { read } from '../support/typed-tables';

const inPercent = (share) => `${Number((100 * share).toPrecision(10))}%`;

function typedIntoPane({ given, period, calendar }, spare) {
  const { figures, percentages, lossPeriods, decayCostFollows, limits, model } = given;
  const texts = Object.keys(INPUT)
    .filter((key) => key !== 'decayCost' || !decayCostFollows)
    .map((key) => [
      key,
      percentages.includes(key)
        ? inPercent(figures[key])
        : String(figures[key]).replace('Infinity', 'instant'),
    ]);
  return typed(Object.fromEntries(texts), {
    ...EXAMPLE_ENTRIES,
    ...{
      period,
      model,
      unitCost: String(figures.unitCost || ''),
      daysPerYear: String(calendar.daysPerYear ?? ''),
    },
    ...{ decayAsLoss: lossPeriods !== undefined, lossPeriods: String(lossPeriods), reserve: String(spare) },
    limits: Object.fromEntries(Object.entries(limits).map(([key, value]) => [key, String(value || '')])),
  });
}

/** A table has no column for a loss over a time, and counts decay by the calendar. */
function typedIntoTable({ given, period, calendar }, spare) {
  const { figures, percentages, lossPeriods, decayCostFollows, limits } = given;
  const workedShare = period === 'day' ? calendar.daysPerYear / 365 : 1;
  const decay = lossPeriods
    ? -Math.log(1 - figures.decayRate) / lossPeriods
    : figures.decayRate * workedShare;
  const { shelfLife, ...others } = limits;
  const row = {
    Item: 'Yoghurt',
    'Setup cost': figures.setupCost,
    [`Production per ${period}`]: isInstant(figures) ? 'instant' : figures.productionRate,
    [`Demand per ${period}`]: figures.demandRate,
    ...(percentages.includes('defects')
      ? { 'Defects (%)': inPercent(figures.defects) }
      : { [`Defects (units per ${period})`]: figures.defects }),
    ...(percentages.includes('holdingCost')
      ? { 'Holding cost (% per year)': inPercent(figures.holdingCost), 'Unit cost': figures.unitCost }
      : { [`Holding cost per ${period}`]: figures.holdingCost * workedShare }),
    ...(!decayCostFollows && { 'Decay cost': figures.decayCost }),
    [`Decay (% per ${period})`]: { share: decay },
    'Defect cost': figures.defectCost,
    [`Shelf life (${period}s)`]: shelfLife,
    ...Object.fromEntries(Object.entries(others).map(([key, value]) => [LIMIT_LABELS[key], value])),
    'Safety stock': spare,
  };
  return read(row, { ...calendar, hoursPerDay: undefined });
}

function batchOnSheet(entries) {
  const sheet = sensitivitySheet(sheetRequest(entries, {}, '.'));
  const { top, left } = parseArea(sheet.names.find(({ name }) => name === 'batch').range);
  return calculate(sheet)(top, left);
}

test('for inputs in any of their units, the pane, its sheet, the plan and a row opened from it agree', () => {
  const random = randomSource(25);
  const limited = new Set();
  for (let round = 0; round < 80; round++) {
    const request = randomRequest(random);
    const spare = random.uniform() < 0.4 ? Math.round(request.given.figures.demandRate) : 0;
    const entries = typedIntoPane(request, spare);
    const table = typedIntoTable(request, spare);
    const rows = planItems(table, request.given.model);
    const { plan } = rows[0];
    const inPane = (some) => readForm(some, {}, '.').plan?.cycle.batch;
    if (!plan) {
      expect([rows[0].note, inPane(entries)]).toEqual([
        expect.stringMatching(/never stop|No batch fits/),
        undefined,
      ]);
      continue;
    }
    const [{ name, plan: row }] = previewOf(table, rows, '');
    const opened = { ...EXAMPLE_ENTRIES, ...entriesFor({ ...row, name }, table) };
    const batches = [inPane(entries), batchOnSheet(entries), inPane(opened), batchOnSheet(opened)];
    expect({ round, batches }).toBeNear({ round, batches: batches.map(() => plan.cycle.batch) }, 1e-7);
    limited.add(plan.limitedBy);
  }
  expect(limited).toEqual(new Set([undefined, ...Object.keys(LIMIT_LABELS)]));
});
