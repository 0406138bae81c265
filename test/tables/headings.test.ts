import { COLUMN_KEYS, COLUMNS } from '../../src/tables/columns';
import { readHeading } from '../../src/tables/headings';

test.each(COLUMN_KEYS)('every name of %s is read as it, in any case and spacing', (key) => {
  const { label, aliases } = COLUMNS[key];
  const names = [
    label,
    label.toUpperCase().replaceAll(' ', '_'),
    ` ${label.replaceAll(' ', '\n')} * `,
    ...aliases.replaceAll('/', 'perday').replace(/[%^]/g, '').split(' '),
  ];
  expect(names.filter((name) => readHeading(name).key !== key)).toEqual([]);
});

test.each([
  ['Annual demand', 'demandRate', 'year'],
  ['ANNUAL_DEMAND', 'demandRate', 'year'],
  ['demandPerWeek', 'demandRate', 'week'],
  ['Demand [units/month]', 'demandRate', 'month'],
  ['Demand p.a.', 'demandRate', 'year'],
  ['Demand 2026', 'demandRate', undefined],
  ['Demand rate (a)', 'demandRate', undefined],
  ['Production (pcs/h)', 'productionRate', 'hour'],
  ['Throughput', 'productionRate', undefined],
  ['Daily production rate', 'productionRate', 'day'],
  ['Production per working day', 'productionRate', 'day'],
  ['Production per shift', 'productionRate', 'unclear'],
  ['Demand (000s)', 'demandRate', 'unclear'],
  ['Demand per 4 weeks', 'demandRate', 'unclear'],
  ['Holding cost (h)', 'holdingCost', undefined],
  ['Holding cost ($/unit/yr)', 'holdingCost', 'year'],
  ['Holding cost per unit per year', 'holdingCost', 'year'],
  ['Defects (d)', 'defects', undefined],
  ['Setup time (h)', 'setupTime', 'hour'],
  ['Setup time [min]', 'setupTime', 'minute'],
  ['Changeover hours', 'setupTime', 'hour'],
  ['Shelf life days', 'shelfLife', 'day'],
  ['Setup cost (€ per run)', 'setupCost', undefined],
  ['Setup cost (K)', 'setupCost', undefined],
  ['Min. order qty', 'minBatch', undefined],
  ['Max stock (units)', 'maxStock', undefined],
  ['Unit cost (EUR)', 'unitCost', undefined],
  ['Rounding value', 'batchMultiple', undefined],
  ['Product (name)', 'item', undefined],
])('%p is %s, with the period %s', (heading, key, unit) => {
  expect(readHeading(heading)).toMatchObject({ key, unit });
});

test.each([
  ['Scrap %', 'percent'],
  ['% scrap', 'percent'],
  ['scrap_pct', 'percent'],
  ['Yield (%)', 'yield'],
  ['Defect rate', 'rate'],
  ['Defect rate (units/day)', 'amount'],
  ['Scrap (fraction)', 'share'],
  ['Scrap % (points)', 'points'],
  ['Holding cost (% of unit cost per year)', 'percent'],
  ['Decay rate', 'amount'],
])('%p has the form %s', (heading, form) => {
  expect(readHeading(heading).form).toBe(form);
});

test.each([
  'Demand variance',
  'Production date',
  'Annual cost',
  'Margin %',
  'Setup',
  'Item group',
  'Safety stock',
  'Sales price',
  'Lead time',
  'Total cost',
  'Scrap cost',
  '',
])('%p is not ours', (heading) => {
  expect(readHeading(heading).key).toBeUndefined();
});
