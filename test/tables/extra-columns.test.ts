import fc from 'fast-check';
import { asked, batches, CAP, capWith, planOf, read, said } from '../support/typed-tables';

const [DEMAND, RATE] = Object.keys(CAP).slice(1);
const NO_CALENDAR = { daysPerYear: undefined, hoursPerDay: undefined };
const MONTHS = { Jan: 3100, Feb: 2900, Mar: 3300 };

/** Takes one answer of the remark that matches. */
function taking(table, remark, index = 0) {
  const { heading, readAs } = read(table).remarks.find(({ text }) => remark.test(text)).answers[index];
  return { columns: [[heading, readAs]] };
}

test('a table that plans gives the same batches with any columns added that supply nothing it lacks', () => {
  const one = (...options) => fc.constantFrom(...options);
  const needed = fc.tuple(
    one({ 'Annual demand': 48_000 }, { 'Usage per year': 48_000 }, { 'Demand rate (per year)': 48_000 }),
    one({ 'Production per year': 192_000 }, { 'Annual output': 192_000 }),
    one({ 'Setup cost': 45 }, { 'Changeover cost': 45 }),
    one({ 'Holding cost per year': 1 }, { 'Standard cost': 5, 'Carrying cost % per year': 20 }),
  );
  const headings = `Safety stock, Safety stock (days), Safety stock (pallets), Lead time, Lead time (days),
    Service level %, Fill rate, Std dev, Lead time SD, Sales YTD, Demand YTD, Shipments, Units sold, Revenue,
    Average weekly demand, Landed cost, Purchase price, Price, Interest rate, WACC %, Storage cost per pallet,
    Cycle time (s), Cycle time (hours), Cavities, Actual output, Speed, Hourly rate, Best before, Expiry,
    Write-off, Waste, Waste %, Wastage per year, Rework cost, Lot size, On hand, Cases per Pallet, Date, Notes`;
  const cell = fc.oneof(
    fc.integer({ min: -5, max: 60_000 }),
    one(0, 0.5, 7, 95, 100, '8%', '$4', 'TBD', '2027-03-05', '2 pallets', '#N/A', null),
  );
  const added = fc.uniqueArray(fc.tuple(one(...headings.split(/,\s+/)), cell, cell), {
    selector: ([heading]) => heading,
    minLength: 1,
    maxLength: 5,
  });
  fc.assert(
    fc.property(
      needed,
      added,
      one({}, MONTHS),
      one({}, NO_CALENDAR),
      fc.boolean(),
      (parts, columns, months, settings, isFirst) => {
        const own = Object.assign({}, ...parts);
        const table = ['Cap', 'Lid'].map((Item, row) => {
          const more = {
            ...months,
            ...Object.fromEntries(columns.map(([heading, ...cells]) => [heading, cells[row]])),
          };
          return isFirst ? { Item, ...more, ...own } : { Item, ...own, ...more };
        });
        expect(batches(table, settings)).toBeNear({ Cap: 2400, Lid: 2400 });
      },
    ),
  );
});

test.each([
  [{ Shipments: 47_100 }, /"Shipments" is not used, since "Annual demand"/],
  [MONTHS, /"Jan to Mar" is not used, since "Annual demand"/],
  [{ 'Cycle time (s)': 30 }, /"Cycle time \(s\)" is not used, since "Production per year"/],
  [{ 'Write-off': 200 }, /"Write-off" is not used: it may be a count/],
  [{ Spoilage: 200 }, /"Spoilage" is not used: it may be a count/],
  [{ 'Max pallets': 12 }, /"Max pallets" is not used: .* is in pallets/],
  [{ 'Best before': '2027-03-05' }, /"Best before" is not used.*2027-03-05/],
  [{ OEE: 400 }, /"OEE" is not used.*above 150%/],
  [{ 'Safety stock (days)': 5 }, /no safety stock: .*working days per year/],
  [{ 'Lead time (days)': 7, 'Service level %': 95, 'Std dev': 300 }, /no safety stock: "Lead time \(days\)"/],
])('%j is passed over with the reason', (columns, remark) => {
  expect(batches(capWith(columns), NO_CALENDAR)).toBeNear({ Cap: 2400 });
  expect(said(capWith(columns), NO_CALENDAR)).toMatch(remark);
});

test.each([
  [{ MOQ: 3000 }, 3000],
  [{ OEE: '50%' }, Math.sqrt((2 * 45 * 48_000) / 0.5)],
  [{ 'Warehouse capacity': 900 }, 1200],
])('%j supplies what the table lacks, beside a column that cannot be read', (columns, batch) => {
  expect(batches(capWith({ ...columns, 'Safety stock (pallets)': 2 }))).toBeNear({ Cap: batch });
});

test.each([
  [{ 'Safety stock': 'TBD' }, /Safety stock in cell F3 is "TBD"/],
  [{ 'Safety stock': -5 }, /cannot be negative/],
  [{ 'Lead time SD': '?' }, /Lead time SD in cell/],
  [{ 'Service level %': 100 }, /100% or more/],
])('%j leaves only that row’s safety results empty', (bad, note) => {
  const good = capWith({
    'Safety stock': null,
    'Lead time (weeks)': 1,
    'Lead time SD': 0,
    'Demand SD per week': 100,
    'Service level %': 95,
  });
  const [cap, lid] = planOf([good, { ...good, Item: 'Lid', ...bad }]);
  expect([cap.plan.safetyStock, lid.plan.cycle.batch]).toBeNear([164.48536269514722, 2400]);
  expect(lid.plan).toMatchObject({ safetyStock: undefined, reorderPoint: undefined, safetyCost: undefined });
  expect(lid.note).toMatch(note);
});

test('a schedule still asks about its safety stock', () => {
  const table = capWith({ 'On hand': 900, 'Safety stock (pallets)': 2 });
  expect(asked(table, { purpose: 'schedule' })).toMatch(/is in pallets/);
});

test('a question about a needed input comes without those about extras', () => {
  expect(asked(capWith({ 'Safety stock (pallets)': 2 }, 'Setup cost'))).toMatch(
    /^No column.*Setup cost[^\n]*$/,
  );
});

test('a beaten column fills the gaps of the better one', () => {
  const table = [
    capWith({ 'Cycle time (s)': 5 }),
    capWith({ Item: 'Lid', [RATE]: null, 'Cycle time (s)': 36 }),
  ];
  expect(batches(table)).toBeNear({ Cap: 2400, Lid: 2400 });
});

test('gaps that only unreadable columns could fill hold up no other row', () => {
  const more = { 'Demand YTD': 5, 'Sales YTD': 7, 'Usage (pallets)': 3 };
  expect(batches([capWith(more), capWith({ ...more, Item: 'Lid', [DEMAND]: null })]).Cap).toBeNear(2400);
});

test('a beaten history still gives the deviation', () => {
  const [{ plan }] = planOf(capWith({ ...MONTHS, 'Lead time (months)': 1, 'Service level %': 95 }));
  expect([plan.cycle.batch, plan.safetyStock]).toBeNear([2400, 1.6448536269514722 * 200]);
});

test('the column that the user names beats what would be derived', () => {
  const table = capWith({ 'Machine cycle time (minutes)': 30, Lot: 100, Cavities: 4 }, RATE);
  expect(batches(table, { columns: [['Lot', 'Production rate (per hour)']] })).toBeNear({ Cap: 2400 });
});

test('a remark’s answer makes a beaten interest rate a part of the holding cost', () => {
  const table = capWith({ 'Holding cost per year': 0.4, 'Unit cost': 5, 'Interest rate % per year': 12 });
  expect(batches(table, taking(table, /Interest rate/, 1))).toBeNear({ Cap: 2400 });
});

test('a remark’s answer makes waste a decay rate', () => {
  const table = capWith({ 'Unit cost': 5, 'Waste %': 4 });
  expect(planOf(table, taking(table, /Waste/, 1))[0].plan.inputs.item.decayRate).toBeNear(0.04);
});

test('the size of a pallet is offered as the multiple', () => {
  const table = capWith({ 'Cases per Pallet': 70 });
  expect(batches(table)).toBeNear({ Cap: 2400 });
  expect(batches(table, taking(table, /whole pallets/))).toBeNear({ Cap: 2380 });
});

test('a cycle of hours gives the production rate only with its units', () => {
  expect(batches(capWith({ 'Cycle time (hours)': 2, 'Units per cycle': 200 }, RATE))).toBeNear({ Cap: 2400 });
  expect(asked(capWith({ 'Cycle time (hours)': 2 }, RATE))).toMatch(
    /No column was found for Production rate/,
  );
});

test('a pivot table’s "Values" is no money', () => {
  const headings = Object.keys(CAP).map((heading) => (heading === DEMAND ? 'Sum of Annual demand' : heading));
  expect(batches([['', 'Values', '', '', ''], headings, Object.values(CAP)])).toBeNear({ Cap: 2400 });
});
