import { safetyStock } from '../../src/library';
import { planItems } from '../../src/planning/plan';
import { hasSafety, resultTable } from '../../src/planning/results';
import { readHeading } from '../../src/tables/headings/headings';
import { readItemTable } from '../../src/tables/item-table';
import { gridOf } from '../support/plan-tables';

const BASE = {
  Item: 'A',
  'Setup cost': 45,
  'Production per year': 200_000,
  'Demand per year': 52_000,
  'Holding cost per year': 2,
};
const tableOf = (row, settings = {}) =>
  readItemTable(gridOf([Object.keys(row), Object.values(row)]), { daysPerYear: 260, ...settings });
const planOf = (more, settings = {}) => planItems(tableOf({ ...BASE, ...more }, settings), 'paper')[0];
const said = ({ remarks }) => remarks.map(({ text }) => text).join(' ');
const WEEKLY = { demandRate: 1000, demandSd: 200, leadTime: 2, serviceLevel: 0.95 };

test.each([
  [
    'demandSd',
    [
      'Demand SD',
      'Demand std',
      'Std_Dev_Daily_Demand',
      'Standard deviation of weekly demand',
      'Desvio_mensal',
      'Standardabweichung Bedarf',
    ],
  ],
  ['leadTime', ['Lead time (days)', 'Lead_time_dias', 'Supplier lead time', 'Wiederbeschaffungszeit (Tage)']],
  ['leadTimeSd', ['Lead time SD', 'Lead time std', 'Std dev of lead time (weeks)']],
  ['serviceLevel', ['Service level', 'Target service level %', 'CSL', 'Nivel de servicio']],
  ['fillRate', ['Fill rate', 'Fill rate target (%)']],
  ['safetyStock', ['Safety stock', 'Buffer stock', 'Sicherheitsbestand', 'Stock de sécurité']],
  ['safetyTime', ['Safety stock (days)', 'Safety cover (weeks)']],
  ['defectCost', ['Defect cost', 'Scrap cost', 'Rework cost per unit', 'Ausschusskosten']],
  [
    undefined,
    ['Scrap cost per year', 'Std dev of lead time demand', 'Safety cost', 'Fill rate (bottles/min)'],
  ],
])('%s is read from %j', (key, headings) => {
  expect(headings.map((heading) => readHeading(heading).key)).toEqual(headings.map(() => key));
});

test.each([
  [{ 'Demand SD per week': 200, 'Lead time (weeks)': 2, 'Service level': 95 }],
  [{ 'Demand SD per day': 200 / Math.sqrt(5), 'Lead time (days)': 10, 'Service level': '95%' }],
  [{ 'Demand SD per 4 weeks': 400, 'Lead time (calendar days)': 14, 'Service level': 0.95 }],
  [{ 'Demand SD': 200 * Math.sqrt(52), 'Lead time (weeks)': 2, 'Service level %': 95 }],
])('each input has its own period in %j', (more) => {
  const stock = safetyStock(WEEKLY);
  expect(planOf(more).plan).toBeNear({
    safetyStock: stock,
    reorderPoint: 2000 + stock,
    safetyCost: 2 * stock,
  });
});

test('settings serve as columns, and with both promises the dearer counts', () => {
  const values = [
    ['Demand SD per week', '200'],
    ['Lead time (weeks)', '2'],
    ['Lead time SD', '0.5'],
    ['Fill rate', '99.9%'],
    ['Service level', '80'],
  ];
  const { plan } = planOf({}, { values });
  expect(plan.safetyStock).toBeNear(
    safetyStock({ ...WEEKLY, leadTimeSd: 0.5, serviceLevel: 0.999, measure: 'fill', batch: plan.goodUnits }),
  );
});

test('a level of 100% gives no safety stock, and the Note has the remedy', () => {
  expect(planOf({ 'Demand SD per week': 200, 'Lead time (weeks)': 2, 'Service level': 100 }).note).toMatch(
    /100% or more.*99.9%/,
  );
});

test.each([
  [[90, 110, 80, 120, 100, 100, 90, 110, 80, 120, 100, 100], /^$/],
  [[90, 110, 80, 120], /4 figures is too short/],
  [[0, 0, 500, 0, 0, 0, 300, 0, 0, 0, 400, 0], /too lumpy/],
])('the history %j gives the deviation', (figures, note) => {
  const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const row = { ...BASE, ...Object.fromEntries(figures.map((figure, index) => [months[index], figure])) };
  delete row['Demand per year'];
  const [planned] = planItems(
    tableOf(row, {
      values: [
        ['Service level', '95'],
        ['Lead time (months)', '1'],
      ],
    }),
    'paper',
  );
  const mean = figures.reduce((sum, figure) => sum + figure) / figures.length;
  const variance = figures.reduce((sum, figure) => sum + (figure - mean) ** 2, 0) / (figures.length - 1);
  expect(planned.plan.safetyStock).toBeNear(1.6448536269514722 * Math.sqrt(variance));
  expect(planned.note).toMatch(note);
});

test('the new columns come last, and only with their inputs', () => {
  const headingsOf = (more) => {
    const table = tableOf({ ...BASE, ...more });
    return resultTable(planItems(table, 'paper'), hasSafety(table))[0].slice(12);
  };
  expect(headingsOf({ 'Lead time': 'soon', 'Service level': 95 })).toEqual(['Note']);
  expect(headingsOf({ 'Safety stock (days)': 5 })).toEqual([
    'Note',
    'Safety stock',
    'Reorder point',
    'Safety cost',
  ]);
  expect(said(tableOf({ ...BASE, 'Service level': 95 }))).toMatch(
    /"Service level" is not used.*Demand SD and Lead time/,
  );
});

test.each([14, '2-3 weeks'])(
  'a lead time of %j that cannot be read does not hold up a ready safety stock',
  (lead) => {
    const table = tableOf({ ...BASE, 'Safety stock': 300, 'Lead time': lead });
    expect(planItems(table, 'paper')[0].plan).toMatchObject({ safetyStock: 300, reorderPoint: undefined });
    expect(said(table)).toMatch(/no reorder point.*Lead time/);
  },
);

test('a scrap cost prices the defects, and a unit cost does not', () => {
  const costOf = (more) => planOf({ 'Scrap %': '20%', ...more }).plan.cycle.costs.defects;
  expect([costOf({ 'Scrap cost': 3 }), costOf({ 'Unit cost': 3 })]).toBeNear([3 * 13_000, 0]);
});
