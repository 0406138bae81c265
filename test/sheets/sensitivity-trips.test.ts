import { writeSheet } from '../../src/excel/write-sheet';
import { asGiven } from '../../src/model/given';
import { PAPER_EXAMPLE } from '../../src/model/inputs';
import { DEFAULT_CHANGES } from '../../src/model/sensitivity';
import { sensitivitySheet } from '../../src/sheets/sensitivity/sheet';
import { Host } from '../host';
import { connectOffice } from '../support/office';

let office;
beforeAll(async () => (office = await connectOffice(new Host())));
afterAll(() => office.close());

test.each([
  ['paper', {}],
  ['exact', { stockEffect: 0.1, margin: 5, defectCost: 1 }],
])('the %s sheet with ranges is written in at most five round trips', async (model, more) => {
  const host = new Host();
  await office.use(host);
  const item = { ...PAPER_EXAMPLE, ...more, model };
  const ranges = { setupCost: { low: 50, high: 150 } };
  await writeSheet(
    sensitivitySheet({ given: asGiven(item), changes: DEFAULT_CHANGES, period: 'day', ranges }),
  );
  expect(host.values('Sensitivity!B5:D5')).toEqual([[100, 50, 150]]);
  expect(host.requests.length).toBeLessThanOrEqual(5);
});
